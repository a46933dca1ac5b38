import type { Range } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";

/** In a comment: up to the arrow of a reaction, or else up to the text. */
const COMMENT = /^\s*\* {4}.*? → |^\s*(?:\*|\/\*\*|\/\/) +/;

/** Wraps long lines so that the rest hangs under the text that it goes on from. Recipes are wider than the editor. */
export const hanging = [
  EditorView.lineWrapping,
  EditorView.decorations.compute(["doc"], ({ doc }) => {
    const lines: Range<Decoration>[] = [];
    let start = 0;
    for (const text of doc.iterLines()) {
      const columns = text.match(COMMENT)?.[0].length ?? text.search(/\S|$/) + 4;
      lines.push(Decoration.line({ attributes: { style: `--hang: ${columns}ch` } }).range(start));
      start += text.length + 1;
    }
    return Decoration.set(lines);
  }),
];
