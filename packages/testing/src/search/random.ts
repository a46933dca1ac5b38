// Random schedules. A coin at each step all but never holds one task back for long, so most runs go by priorities.
import { type Action, type Chooser, isAction, mix } from "../run/choice.ts";
import type { Run } from "../run/run.ts";

type Random = () => number;
type Pick = (actions: readonly Action[]) => number;

/** Makes a chooser for each run of one search. */
export class RandomSearch {
  readonly #random: Random;
  /** The most steps with a rival that any run has had. */
  #longest = 0;

  /** Each `branch` of a seed has schedules of its own. */
  constructor(seed: number, branch: number) {
    const stream = mix(mix(branch, seed | 0), Math.floor(seed / 2 ** 32));
    let count = 0;
    this.#random = () => (mix(mix(stream, count++), stream) >>> 0) / 2 ** 32;
  }

  chooser(): Chooser {
    const random = this.#random;
    const style = random();
    const length = this.#longest || 2 ** (2 + 5 * random());
    const pick = style < 0.55 ? byTask(random, length) : style < 0.8 ? byAction(random) : undefined;
    // A run that always rushes is what the event loop itself does.
    const haste = [0, 0, 0, 0, 0.2, 0.5, 0.8, 1][Math.floor(8 * random())]!;
    // How often a pause joins another, a call fails, and so on. Drawn at first need, so that other runs keep their seeds.
    const rates: Partial<Record<string, number>> = {};
    return (options) => {
      const { kind } = options[0]!;
      if (kind === "alone" || kind === "fault" || kind === "lapse") {
        rates[kind] ??= [0.05, 0.2, 0.5, 0.9][Math.floor(4 * random())]!;
        return random() < rates[kind] ? 1 + Math.floor(random() * (options.length - 1)) : 0;
      }
      if (kind === "settle") return random() < haste ? 1 + Math.floor(random() * (options.length - 1)) : 0;
      return pick && isAction(options[0]!) ? pick(options as Action[]) : Math.floor(random() * options.length);
    };
  }

  learn({ decisions, asked }: Run): void {
    // A run that came to its fair half was polling, and its length says nothing.
    if (asked < decisions.length) return;
    let length = 0;
    for (const { count, option } of decisions) if (count > 1 && isAction(option)) length++;
    this.#longest = Math.max(this.#longest, length);
  }
}

/**
 * PCT (Burckhardt, Kothari, Musuvathi and Nagarakatte, 2010): the task with the highest priority runs, and at a few
 * random steps it drops below all others. JavaScript has no tasks to see, so a step hands its priority on to one of
 * the actions that it made.
 */
function byTask(random: Random, length: number): Pick {
  const drops = Array.from({ length: Math.floor(4.5 * random()) }, () => Math.floor(random() * length));
  let inherited = random();
  let step = 0;
  return (actions) => {
    let heir: Action | undefined;
    for (const action of actions) {
      if (action.priority !== undefined) continue;
      action.priority = random();
      if (!heir || claim(action) > claim(heir)) heir = action;
    }
    if (heir && claim(heir) > 0) heir.priority = inherited;
    if (actions.length > 1 && drops.includes(step++)) actions[highest(actions)]!.priority = -step;
    const index = highest(actions);
    inherited = actions[index]!.priority!;
    return index;
  };
}

/** How likely it is that the task which made this action goes on with it. */
function claim(action: Action): number {
  return action.kind === "pause" ? 3 : action.kind === "body" ? 2 : action.timeoutOf ? 0 : 1;
}

/** Each action has a priority of its own, so it waits for `n` steps once in `n + 1` runs, whoever takes those steps. */
function byAction(random: Random): Pick {
  return (actions) => {
    for (const action of actions) action.priority ??= random();
    return highest(actions);
  };
}

function highest(actions: readonly Action[]): number {
  let best = 0;
  for (let index = 1; index < actions.length; index++) {
    if (actions[index]!.priority! > actions[best]!.priority!) best = index;
  }
  return best;
}
