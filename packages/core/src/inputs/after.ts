import type { Has, Input, InputDescription, Lacks } from "../api/input.ts";
import { checkArgument, checkCondition, checkDelay, checkOptions } from "../base/arguments.ts";
import type { Blame } from "../base/now.ts";
import { alike, sameOrder } from "../declare/pattern.ts";
import type { Slot } from "../match/slot.ts";
import { Alarm } from "../site/alarm.ts";
import { plainly } from "../site/compile.ts";
import type { Inlet } from "../site/inlet.ts";
import type { Installed } from "../site/reactor.ts";
import { EventualLane } from "../soup/eventual-lane.ts";
import type { Lane } from "../soup/lane.ts";
import { RipeningLane } from "../soup/ripening-lane.ts";
import type { Source } from "../soup/source.ts";
import { nest, type One } from "./nest.ts";

/**
 * A copy that has been in the soup for `delay` milliseconds, and never sooner. A function is asked once per copy.
 *
 * While time alone would let the reaction fire, its site is not `idle()` and keeps the process alive. With `background`
 * it does neither, which suits expiry and housekeeping.
 */
export function after<Seen, Got, Traits extends Lacks<"after" | "none" | "orElse">>(
  input: Input<Seen, Got, Traits>,
  delay: number | NoInfer<(value: One<Seen, Traits>) => number>,
  options: { background?: boolean | undefined } = {},
): Input<Seen, Got, Traits & Has<"after">> {
  (typeof delay === "function" ? checkCondition : checkDelay)(delay, "The delay of after()");
  checkOptions(options, "after()", ["background"]);
  const { background = false } = options;
  checkArgument(typeof background === "boolean", "background", background, "true or false");
  const detail = `${typeof delay === "function" ? delay.name || "…" : delay}${background ? ", background" : ""}`;
  const after = Object.freeze({ delay: delay as number, background });
  return nest(input, { name: "after", detail, lane, fit }, { after }, { orElse: "Put after() inside orElse()" });
}

function alarmOf({ host }: Inlet): Alarm {
  host.timekeeper ??= new Alarm(host);
  return host.timekeeper as Alarm;
}

function lane(input: InputDescription, inlet: Inlet, blame: Blame): Lane {
  const alarm = alarmOf(inlet);
  const lane = new RipeningLane(inlet.store, input, blame, () => alarm.now());
  alarm.lanes.push(lane);
  return lane;
}

/** Lets the alarm ask whether time alone would let the reaction fire. The first input that waits does that for all. */
function fit(slot: Slot, inlet: Inlet, installed: Installed): void {
  const { slots, guards, blame } = installed;
  const timed = slots.filter(({ input, max }) => input.after && max > 0);
  if (slot !== timed[0] || slots.some(({ input }) => input.after?.background)) return;
  const eventual: Source[] = [];
  for (const { source, store, input, max, position } of slots) {
    const isTwin = (other: Slot): boolean =>
      other.store === store && other.max > 0 && alike(other.input, input) && sameOrder(other.input, input);
    const twin = eventual[slots.findIndex(isTwin)];
    if (max === 0) eventual.push(source);
    else if (twin) eventual.push(twin);
    else if (input.after)
      eventual.push(store.laneFor(input, blame, false, () => new EventualLane(store, input, blame)));
    // The lane of a guarded input has the notes of a search that knows only what is ripe.
    else if (guards.some(({ inputs }) => inputs.includes(position)))
      eventual.push(store.laneFor(plainly(input), blame, true));
    else eventual.push(source);
  }
  alarmOf(inlet).expectations.push({ lanes: timed.map(({ source }) => source as RipeningLane), installed, eventual });
}
