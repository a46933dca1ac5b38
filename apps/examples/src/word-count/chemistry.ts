import { go, m, type ReactionError, site } from "@chymyst/core";
import { FixedPool, type WorkerPool } from "@chymyst/pools";
import type { Problem } from "../duplicates/chemistry.ts";
import { disk, type Path } from "../duplicates/disk.ts";
import { add, type Counts } from "./words.ts";
import type * as worker from "./worker.ts";

const OPEN_FOLDERS = 8;

export interface Tally {
  readonly files: number;
  readonly counts: Counts;
}

/**
 * Counts the words in the files at or below `root`.
 *
 *     entry           → an entry for each thing in it, or a document     a few at a time, on this thread
 *     document        → counted                                          in the workers
 *     tally + counted → tally                                            on this thread
 */
export async function countWordsBelow(
  root: Path,
  encoding: string,
  workers: WorkerPool<typeof worker>,
): Promise<Tally & { problems: Problem[] }> {
  const entry = m<Path>("entry");
  const document = m<worker.Document>("document");
  const counted = m<Counts>("counted");
  const tally = m.static<Tally>({ files: 0, counts: new Map() }, "tally");

  // A failure comes with its reaction's inputs, which say what could not be read.
  const problems: Problem[] = [];
  const onError = ({ inputs: [input], cause }: ReactionError): void => {
    problems.push({ path: (Buffer.isBuffer(input) ? input : (input as worker.Document).path) as Path, error: cause });
  };

  const counting = site(
    { name: "word count", onError },
    go([entry], { pool: new FixedPool(OPEN_FOLDERS) }, async (path) => {
      const found = await disk.inspect(path);
      if (found === "folder") for (const child of await disk.list(path)) entry(child);
      else if (found) document({ path, encoding });
    }),
    go([document], workers.body("count", { counted })),
    go([tally, counted], ({ files, counts }, more) => {
      for (const [word, times] of more) add(counts, word, times);
      tally({ files: files + 1, counts });
    }),
  );

  entry(root);
  await counting.idle();
  return { ...tally.value, problems };
}
