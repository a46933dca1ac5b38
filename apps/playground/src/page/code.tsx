import { useEffect } from "preact/hooks";
import { Editor } from "./editor.tsx";
import type { Player } from "./player.ts";
import type { Workspace } from "./workspace.ts";

/** The program's files, and what is wrong with them. */
export function Code({ workspace, player }: { workspace: Workspace; player: Player }) {
  const problem = player.problem.value;
  const { file, files } = workspace;
  const names = Object.keys(files.value);
  const stale = Object.entries(files.value).some(([name, text]) => player.files.value[name] !== text);
  // After an edit, the lines of the run are no longer those of the editor.
  const acting = stale ? undefined : player.history.value.shot.value?.frame.place;
  useEffect(() => {
    if (problem?.place && problem.place.file in files.value) file.value = problem.place.file;
  }, [problem]);

  function revert(): void {
    workspace.revert();
    player.run(files.value);
  }

  return (
    <section class="code" aria-label="Code">
      <div class="tabs">
        {names.map((name) => (
          <button
            key={name}
            type="button"
            class="tab"
            aria-pressed={name === file.value}
            onClick={() => (file.value = name)}
          >
            {names.length > 2 ? name.split("/").at(-1) : name}
          </button>
        ))}
        {workspace.edited.value && (
          <button type="button" onClick={revert}>
            Undo edits
          </button>
        )}
        {stale && (
          <button type="button" class="rerun" onClick={() => player.run(files.value)}>
            Run edits
          </button>
        )}
      </div>
      <Editor workspace={workspace} problem={problem} acting={acting} />
      {problem && (
        <div class="problem" role="alert">
          {problem.place && (
            <strong>
              {problem.place.file}, line {problem.place.line}
            </strong>
          )}
          <p>{problem.message}</p>
        </div>
      )}
    </section>
  );
}
