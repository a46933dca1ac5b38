import { stripVTControlCharacters } from "node:util";

export type Counts = Map<string, number>;

/** Letters and digits, with apostrophes inside. */
const WORD = /[\p{L}\p{N}][\p{L}\p{M}\p{N}]*(?:'\p{L}[\p{L}\p{M}\p{N}]*)*/gu;
/** Scripts that put no space between words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
/** The segmenter's time grows with the square of its input, so it gets no more than this. */
const STRETCH = /.{1,500}/gsu;
/** Soft hyphens, joiners, and marks of byte order or direction. */
const INVISIBLE = /(?!\u200b)\p{Cf}/gu;
/** How far back to look for a gap between words. A longer run with none is cut where the piece ends. */
const LONGEST_RUN = 4096;

const segmenter = new Intl.Segmenter("en", { granularity: "word" });

export function add(counts: Counts, word: string, times: number): void {
  counts.set(word, (counts.get(word) ?? 0) + times);
}

/** Counts the words of a text that comes in pieces. Spellings that differ only in case or Unicode form are one word. */
export function countWords(pieces: Iterable<string>): Counts {
  const counts: Counts = new Map();
  let unfinished = "";
  for (const piece of pieces) {
    const text = unfinished + piece;
    const gap = lastGap(text);
    addWords(counts, text.slice(0, gap));
    unfinished = text.slice(gap);
  }
  addWords(counts, unfinished);
  return counts;
}

function lastGap(text: string): number {
  for (let at = text.length; at > text.length - LONGEST_RUN; at--) {
    if (at === 0 || /[\t\n\r ,。、]/.test(text[at - 1]!)) return at;
  }
  return text.length;
}

function addWords(counts: Counts, text: string): void {
  const plain = stripVTControlCharacters(text)
    .replace(INVISIBLE, "")
    .normalize("NFKC")
    .toLowerCase()
    .replaceAll("’", "'");
  const mixed = UNSPACED.test(plain);
  for (const run of plain.match(WORD) ?? []) {
    if (!mixed || !UNSPACED.test(run)) add(counts, run, 1);
    else {
      for (const stretch of run.match(STRETCH)!) {
        for (const { segment, isWordLike } of segmenter.segment(stretch)) if (isWordLike) add(counts, segment, 1);
      }
    }
  }
}
