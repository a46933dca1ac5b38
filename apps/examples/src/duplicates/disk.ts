import { createHash } from "node:crypto";
import { constants, lstat, open, readdir } from "node:fs/promises";
import { sep } from "node:path";

/** Bytes, since a file's name need not be valid text. */
export type Path = Buffer;

export interface File {
  readonly path: Path;
  readonly size: number;
  /** The same for all hard links to one file. */
  readonly id: string;
}

export interface Disk {
  list(folder: Path): Promise<Path[]>;
  /** Undefined for symbolic links, which are not followed, and for pipes, sockets and devices. */
  inspect(path: Path): Promise<File | "folder" | undefined>;
  hash(file: Path): Promise<string>;
}

const SEPARATOR = Buffer.from(sep);

export const disk: Disk = {
  async list(folder) {
    const prefix = folder.at(-1) === SEPARATOR[0] ? [folder] : [folder, SEPARATOR];
    return (await readdir(folder, "buffer")).map((name) => Buffer.concat([...prefix, name]));
  },

  async inspect(path) {
    const stats = await lstat(path, { bigint: true });
    if (stats.isDirectory()) return "folder";
    if (!stats.isFile()) return undefined;
    // Some file systems number no files.
    const id = stats.ino ? `${stats.dev}:${stats.ino}` : path.toString("latin1");
    return { path, size: Number(stats.size), id };
  },

  async hash(file) {
    // If a pipe or a link has taken the file's place since it was inspected, this neither hangs nor follows it.
    const handle = await open(file, constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOFOLLOW);
    try {
      const hash = createHash("sha256");
      for await (const chunk of handle.createReadStream({ autoClose: false })) hash.update(chunk);
      return hash.digest("hex");
    } finally {
      await handle.close();
    }
  },
};
