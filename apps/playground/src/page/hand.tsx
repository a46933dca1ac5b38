import type { Player } from "./player.ts";

/** Shows the copies of one molecule, and emits another. */
export function Hand({ player }: { player: Player }) {
  const history = player.history.value;
  const sites = history.sites.value.map(({ name, nodes }) => ({
    name,
    molecules: nodes.filter(({ kind }) => kind !== "reaction"),
  }));
  const molecules = sites.flatMap((site) => site.molecules);
  const molecule =
    molecules.find(({ id }) => id === player.chosen.value) ?? molecules.find(({ kind }) => kind !== "static");
  const { count = 0, values = [], waiting = 0 } = (molecule && history.shot.value?.states[molecule.id]) ?? {};

  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    const expression = new FormData(event.currentTarget as HTMLFormElement).get("value");
    if (molecule) player.emit(molecule.id, String(expression));
  }

  return (
    <form class="hand" onSubmit={onSubmit}>
      <h2>Emit by hand</h2>
      <select
        aria-label="Molecule"
        value={molecule?.id}
        onChange={(event) => (player.chosen.value = event.currentTarget.value)}
      >
        {sites.map(({ name, molecules }) => (
          <optgroup key={molecules[0]?.id} label={name}>
            {molecules.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
      <div class="row">
        <input
          name="value"
          aria-label="Value"
          placeholder="value, if any"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
        />
        <button type="submit" disabled={!molecule || player.mode.value !== "live"}>
          Emit
        </button>
      </div>
      {player.refusal.value && <p role="alert">{player.refusal.value}</p>}
      {molecule && (
        <p>
          {count.toLocaleString("en")} in the soup
          {waiting > 0 && `, ${waiting.toLocaleString("en")} waiting for a reply`}
        </p>
      )}
      {values.length > 0 && <pre>{[...values, ...(count > values.length ? ["…"] : [])].join("\n")}</pre>}
    </form>
  );
}
