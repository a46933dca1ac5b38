// What runs on the other cores. A worker reads the file itself, so only its name and its counts cross between threads.
import { readText } from "./text.ts";
import { type Counts, countWords } from "./words.ts";

export interface Document {
  readonly path: Uint8Array;
  readonly encoding: string;
}

export function count({ path, encoding }: Document, { counted }: { counted: (counts: Counts) => void }): void {
  counted(countWords(readText(Buffer.from(path), encoding)));
}
