import type { InputDescription } from "../api/input.ts";
import type { Blame } from "../base/now.ts";
import type { Form } from "../declare/pattern.ts";
import type { Slot } from "../match/slot.ts";
import type { Lane } from "../soup/lane.ts";
import type { Inlet } from "./inlet.ts";
import type { Installed } from "./reactor.ts";

/**
 * The engine's half of a form. A molecule under any form always waits in lanes, and the reactions that consume it
 * keep off the direct path. The rest is up to these two.
 */
export interface Plug extends Form {
  /** Where the input's copies wait, if not in an ordinary lane. Of nested forms, the first to give one decides. */
  lane?(input: InputDescription, inlet: Inlet, blame: Blame): Lane | undefined;
  /** Changes how a slot is met, or what happens to its copies. Called once all the site's slots exist. */
  fit?(slot: Slot<Lane>, inlet: Inlet, installed: Installed): void;
}
