import { go, m, site } from "@chymyst/core";
import type { Disk, File, Path } from "./disk.ts";

/** Files with the same content. */
export interface Group {
  readonly hash: string;
  readonly files: File[];
}

/** Something that could not be read. */
export interface Problem {
  readonly path: Path;
  readonly error: unknown;
}

export interface Progress {
  readonly files: number;
  readonly hashed: number;
}

export interface Findings extends Progress {
  readonly groups: readonly Group[];
  readonly problems: readonly Problem[];
}

const size = (sized: { size: number }): number => sized.size;
const hash = (group: Group): string => group.hash;

/**
 * Groups the files below `root` by content, with at most `width` files or folders open.
 *
 *     token + folder     → token + an entry for each thing in it
 *     token + entry      → token + a folder or a sized
 *     sized + sized      → sized + a suspect for each that is not one yet       of one size
 *     token + suspect    → token + group
 *     group + group      → group, with the files of both                        of one hash
 *     tally + done       → tally
 *     problems + problem → problems
 *
 * A file whose size is unique waits as `sized` for ever, and so is never opened. When the site is idle nothing can
 * fire any more, so the search is over, and the soup is the answer.
 */
export function findDuplicates(
  root: Path,
  disk: Disk,
  width: number,
): { findings: Promise<Findings>; progress: () => Progress } {
  const token = m("token");
  const folder = m<Path>("folder");
  const entry = m<Path>("entry");
  /** `lone` is the one file of this size, until there is a second. */
  const sized = m<{ size: number; lone?: File }>("sized");
  const suspect = m<File>("suspect");
  const group = m<Group>("group");
  const problem = m<Problem>("problem");
  const done = m<keyof Progress>("done");
  const tally = m.static<Progress>({ files: 0, hashed: 0 }, "tally");
  const problems = m.static<Problem[]>([], "problems");

  /** Does something on the disk, and gives the token back however it goes. */
  const withToken = (path: Path, work: () => Promise<void>): Promise<void> =>
    work()
      .catch((error) => problem({ path, error }))
      .finally(token);

  const search = site(
    { name: "duplicates" },
    go([token, folder], (_, path) =>
      withToken(path, async () => {
        for (const child of await disk.list(path)) entry(child);
      }),
    ),
    go([token, entry], (_, path) =>
      withToken(path, async () => {
        const found = await disk.inspect(path);
        if (found === "folder") folder(path);
        else if (found) {
          done("files");
          if (found.size > 0) sized({ size: found.size, lone: found });
        }
      }),
    ),
    go([sized.by(size), sized.by(size)], (a, b) => {
      // Two hard links to one file prove nothing.
      if (a.lone && a.lone.id === b.lone?.id) return sized(a);
      for (const { lone } of [a, b]) if (lone) suspect(lone);
      sized({ size: a.size });
    }),
    go([token, suspect], (_, file) =>
      withToken(file.path, async () => {
        group({ hash: await disk.hash(file.path), files: [file] });
        done("hashed");
      }),
    ),
    // A body owns what it has consumed, so it may change it.
    go([group.by(hash), group.by(hash)], (a, b) => {
      const [small, large] = a.files.length < b.files.length ? [a, b] : [b, a];
      for (const file of small.files) large.files.push(file);
      group(large);
    }),
    go([tally, done], (counts, what) => tally({ ...counts, [what]: counts[what] + 1 })),
    go([problems, problem], (list, next) => {
      list.push(next);
      problems(list);
    }),
  );

  for (let count = 0; count < width; count++) token();
  folder(root);
  return {
    findings: search.idle().then(() => ({ ...tally.value, groups: search.soup(group), problems: problems.value })),
    progress: () => tally.value,
  };
}
