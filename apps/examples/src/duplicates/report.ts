import { isUtf8 } from "node:buffer";
import { getSystemErrorMap } from "node:util";
import type { Findings, Group } from "./chemistry.ts";
import type { Path } from "./disk.ts";

export interface Duplicates {
  readonly size: number;
  readonly paths: readonly Path[];
  readonly wasted: number;
}

/** The groups that waste space, worst first. Hard links to one file waste none, so one of them stands for all. */
export function duplicatesIn(groups: readonly Group[]): Duplicates[] {
  return groups
    .map(({ files }) => {
      const lastFirst = files.toSorted((a, b) => b.path.compare(a.path));
      const paths = [...new Map(lastFirst.map(({ id, path }) => [id, path])).values()].sort(Buffer.compare);
      const { size } = files[0]!;
      return { size, paths, wasted: size * (paths.length - 1) };
    })
    .filter(({ wasted }) => wasted > 0)
    .sort((a, b) => b.wasted - a.wasted || a.paths[0]!.compare(b.paths[0]!));
}

export function report({ groups, files, hashed }: Findings): string {
  const duplicates = duplicatesIn(groups);
  const total = duplicates.reduce((sum, { wasted }) => sum + wasted, 0);
  return [
    ...duplicates.flatMap(({ size, paths, wasted }) => [
      `${paths.length} copies of ${some(size, "byte")}, ${some(wasted, "byte")} wasted`,
      ...paths.map((path) => `  ${showPath(path)}`),
      "",
    ]),
    `${some(files, "file")}, ${hashed.toLocaleString("en")} hashed: ` +
      `${some(duplicates.length, "group")} of duplicates, ${some(total, "byte")} wasted`,
  ].join("\n");
}

/** A path on one line, with nothing in it that a terminal would obey. */
export function showPath(path: Path): string {
  const text = isUtf8(path);
  const unsafe = text ? /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu : /[^ -~]/g;
  return path.toString(text ? "utf8" : "latin1").replace(unsafe, (char) => {
    const code = char.charCodeAt(0);
    return code > 0xff ? `\\u${code.toString(16).padStart(4, "0")}` : `\\x${code.toString(16).padStart(2, "0")}`;
  });
}

/** "permission denied". Node's own message would repeat the path, unescaped. */
export function showCause(error: unknown): string {
  const { errno = 0, code = "unknown error" } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? code;
}

function some(count: number, thing: string): string {
  return `${count.toLocaleString("en")} ${thing}${count === 1 ? "" : "s"}`;
}
