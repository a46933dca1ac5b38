// Tints the reaction that acts in the step on show.
import { ensureSyntaxTree } from "@codemirror/language";
import { type EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";

/** Takes the line on which the reaction's `go` is, or nothing. */
export const shineOn = StateEffect.define<number | undefined>();

const LIT = Decoration.line({ class: "acting" });

export const spotlight = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(lit, { effects, changes, state }) {
    const effect = effects.find((one) => one.is(shineOn));
    return effect ? linesOf(state, effect.value) : lit.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

function linesOf(state: EditorState, number: number | undefined): DecorationSet {
  const { doc } = state;
  if (number === undefined || number > doc.lines) return Decoration.none;
  const { from, to } = doc.line(number);
  let end = to;
  ensureSyntaxTree(state, doc.length)?.iterate({
    from,
    to,
    enter(node) {
      const isGo = node.name === "CallExpression" && doc.sliceString(node.from, node.from + 3) === "go(";
      if (isGo && node.from >= from) end = Math.max(end, node.to);
    },
  });
  const length = doc.lineAt(end).number - number + 1;
  return Decoration.set(Array.from({ length }, (_, index) => LIT.range(doc.line(number + index).from)));
}
