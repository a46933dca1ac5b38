import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState, type SelectionRange } from "@codemirror/state";
import { EditorView, type EditorViewConfig, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Place, Problem } from "../protocol.ts";
import { hanging } from "./hanging.ts";
import { shineOn, spotlight } from "./spotlight.ts";
import type { Workspace } from "./workspace.ts";

/** Tab is not bound, so that it moves the focus on. Mod-Enter is the page's. */
const KEYS = [...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap];

/** CodeMirror, on the open file. Each file keeps its place and its undo history. */
export function Editor(props: { workspace: Workspace; problem: Problem | undefined; acting: Place | undefined }) {
  const { workspace, problem, acting } = props;
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>();
  const leftAs = useRef(new Map<string, EditorViewConfig>());
  const file = workspace.file.value;
  const key = `${workspace.preset.value.id} ${file}`;
  const text = workspace.files.value[file]!;

  useLayoutEffect(() => {
    const left = leftAs.current.get(key) ?? firstSightOf(file, text, workspace);
    const opened = new EditorView({ ...left, parent: parent.current! });
    view.current = opened;
    return () => {
      leftAs.current.set(key, { state: opened.state, scrollTo: opened.scrollSnapshot() });
      opened.destroy();
    };
  }, [key]);

  useLayoutEffect(() => {
    const { doc } = view.current!.state;
    if (doc.toString() !== text) view.current!.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
  }, [key, text]);

  useLayoutEffect(() => {
    const { state } = view.current!;
    if (problem?.place?.file !== file) return view.current!.dispatch(setDiagnostics(state, []));
    const { from, to, text } = state.doc.line(Math.min(problem.place.line, state.doc.lines));
    const start = from + Math.max(text.search(/\S/), 0);
    view.current!.dispatch(setDiagnostics(state, [{ from: start, to, severity: "error", message: problem.message }]), {
      effects: EditorView.scrollIntoView(start, { yMargin: 60 }),
    });
  }, [key, problem]);

  const lit = acting?.file === file ? acting.line : undefined;
  useLayoutEffect(() => view.current!.dispatch({ effects: shineOn.of(lit) }), [key, lit]);

  return <div class="editor" ref={parent} />;
}

/** A recipe or puzzle opens at the comment that states its chemistry. */
function firstSightOf(file: string, doc: string, workspace: Workspace): EditorViewConfig {
  const state = EditorState.create({
    doc,
    extensions: [
      lineNumbers(),
      hanging,
      spotlight,
      history(),
      indentOnInput(),
      bracketMatching(),
      javascript({ typescript: true }),
      syntaxHighlighting(classHighlighter),
      keymap.of(KEYS),
      EditorView.scrollHandler.of(scrollEditorOnly),
      EditorView.contentAttributes.of({ "aria-label": `Code of ${file}`, tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && workspace.edit(file, state.doc.toString())),
    ],
  });
  const chemistry = doc.search(/^\/\*\*$/m);
  return chemistry < 0 ? { state } : { state, scrollTo: EditorView.scrollIntoView(chemistry, { y: "start" }) };
}

/** To bring a line to the top, CodeMirror would scroll the page too, and on a phone the header would go out of sight. */
function scrollEditorOnly(view: EditorView, { head }: SelectionRange, { y }: { y: string }): boolean {
  if (y === "start") view.scrollDOM.scrollTop = view.lineBlockAt(head).top + view.documentPadding.top;
  return y === "start";
}
