import { batch, computed, signal } from "@preact/signals";
import { type Files, MAIN } from "../protocol.ts";
import { type Preset, presetById } from "./presets.ts";

/** The program in the editor. Edits are kept for each preset, across reloads, until they are undone. */
export class Workspace {
  readonly preset = signal<Preset>(presetById(""));
  readonly file = signal(MAIN);
  readonly #edits = signal<Readonly<Record<string, string>>>(stored());

  readonly files = computed<Files>(() => {
    const originals = Object.entries(this.preset.value.files);
    return Object.fromEntries(originals.map(([file, text]) => [file, this.#edits.value[this.#keyOf(file)] ?? text]));
  });

  readonly edited = computed(() =>
    Object.entries(this.preset.value.files).some(([file, text]) => this.files.value[file] !== text),
  );

  constructor() {
    // Or else the next edit here would wipe out those made in another tab.
    addEventListener("storage", () => (this.#edits.value = stored()));
  }

  /** It opens on the chemistry, which is the last file. */
  open(id: string): void {
    batch(() => {
      this.preset.value = presetById(id);
      this.file.value = Object.keys(this.preset.value.files).at(-1)!;
    });
  }

  edit(file: string, text: string): void {
    const { [this.#keyOf(file)]: _old, ...others } = this.#edits.value;
    this.#edits.value = text === this.preset.value.files[file] ? others : { ...others, [this.#keyOf(file)]: text };
    try {
      localStorage.setItem(STORE, JSON.stringify(this.#edits.value));
    } catch {
      // Storage is full or forbidden, so the edit lasts as long as the page.
    }
  }

  revert(): void {
    batch(() => {
      for (const [file, text] of Object.entries(this.preset.value.files)) this.edit(file, text);
    });
  }

  #keyOf(file: string): string {
    return `${this.preset.value.id} ${file}`;
  }
}

const STORE = "chymyst playground edits";

function stored(): Record<string, string> {
  try {
    const entries = Object.entries(JSON.parse(localStorage.getItem(STORE) ?? "{}"));
    return Object.fromEntries(entries.filter((entry): entry is [string, string] => typeof entry[1] === "string"));
  } catch {
    return {};
  }
}
