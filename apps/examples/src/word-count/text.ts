import { closeSync, constants, openSync, readSync } from "node:fs";

const PIECE_BYTES = 1 << 16;

const MARKS = { efbbbf: "utf-8", fffe: "utf-16le", feff: "utf-16be" };

/** A file that cannot be read as text. The message gives the cause and the cure. */
class NotText extends Error {
  override name = "NotText";
}

/**
 * A file's text, piece by piece, so that its size does not matter. A byte-order mark decides its encoding; with none it
 * is `encoding`. The reads block, which in a worker holds up nobody.
 */
export function* readText(path: Buffer, encoding: string): Generator<string> {
  const file = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const buffer = Buffer.allocUnsafe(PIECE_BYTES);
    let length = readSync(file, buffer);
    const start = buffer.toString("hex", 0, Math.min(3, length));
    const marked = Object.entries(MARKS).find(([mark]) => start.startsWith(mark))?.[1];
    const decoder = new TextDecoder(marked ?? encoding, { fatal: true });
    for (; length > 0; length = readSync(file, buffer)) yield decode(decoder, buffer.subarray(0, length));
    yield decode(decoder);
  } finally {
    closeSync(file);
  }
}

function decode(decoder: TextDecoder, bytes?: Buffer): string {
  let text: string | undefined;
  try {
    text = decoder.decode(bytes, { stream: bytes !== undefined });
  } catch {
    if (!bytes?.includes(0)) {
      throw new NotText(
        `it is not ${decoder.encoding}. If it is text, name its encoding, as in --encoding windows-1252`,
      );
    }
  }
  if (text === undefined || text.includes("\0")) {
    throw new NotText("it is not text. If it is UTF-16 with no byte-order mark, pass --encoding utf-16le or utf-16be");
  }
  return text;
}
