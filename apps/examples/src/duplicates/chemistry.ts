import { b, go, m, none, orElse, site, upTo } from "@chymyst/core";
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

/** What is known of the files of one size. */
interface Sized {
  readonly size: number;
  readonly first?: File;
  readonly shared?: boolean;
}

const sizeOf = ({ size }: { size: number }): number => size;
const hashOf = ({ hash }: { hash: string }): string => hash;

/**
 * Groups the files below `root` by content, with at most `width` files or folders open.
 *
 *     folder + token  → an entry for each thing in it
 *     entry + token   → a folder or a file
 *     file + sized    → sized, and suspects once there are two     of one size
 *     suspect + token → hashed
 *     hashed + group  → group, with that file                      of one hash
 *     finish + all groups + all problems + no work → reply
 *
 * A file whose size is unique never becomes a suspect, and so is never opened.
 */
export function findDuplicates(
  root: Path,
  disk: Disk,
  width: number,
): { findings: Promise<Findings>; progress: () => Progress } {
  const folder = m<Path>("folder");
  const entry = m<Path>("entry");
  const file = m<File>("file");
  const sized = m<Sized>("sized");
  const suspect = m<File>("suspect");
  const hashed = m<{ hash: string; file: File }>("hashed");
  const group = m<Group>("group");
  const problem = m<Problem>("problem");
  const token = m("token");
  const finish = b<void, Findings>("finish");
  // No reaction waits for these, so they need not be molecules.
  const progress = { files: 0, hashed: 0 };

  const access = orElse(token, () => {}, { max: width });
  const noWork = [none(folder), none(entry), none(file), none(suspect), none(hashed)] as const;
  const skip = (path: Path) => (error: unknown) => problem({ path, error });

  site(
    { name: "duplicates" },
    go([folder, access], async (path) => {
      for (const child of (await disk.list(path).catch(skip(path))) ?? []) entry(child);
    }),
    go([entry, access], async (path) => {
      const found = await disk.inspect(path).catch(skip(path));
      if (found === "folder") folder(path);
      else if (found) {
        progress.files++;
        if (found.size > 0) file(found);
      }
    }),
    go([file.by(sizeOf), orElse(sized.by(sizeOf), (size) => ({ size }))], (next, { size, first = next, shared }) => {
      // Two hard links to one file prove nothing.
      const isShared = shared || first.id !== next.id;
      if (isShared && !shared) suspect(first);
      if (isShared) suspect(next);
      sized({ size, first, shared: isShared });
    }),
    go([suspect, access], async (next) => {
      const hash = await disk.hash(next.path).catch(skip(next.path));
      if (!hash) return;
      progress.hashed++;
      hashed({ hash, file: next });
    }),
    go([hashed.by(hashOf), orElse(group.by(hashOf), (hash) => ({ hash, files: [] }))], (next, same) => {
      same.files.push(next.file); // a body owns what it has consumed, so it may change it
      group(same);
    }),
    go(
      [finish, upTo(group, Infinity, { min: 0 }), upTo(problem, Infinity, { min: 0 }), ...noWork],
      ({ reply }, groups, problems) => reply({ ...progress, groups, problems }),
    ),
  );

  folder(root);
  return { findings: finish(), progress: () => progress };
}
