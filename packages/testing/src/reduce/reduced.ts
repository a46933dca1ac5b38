// Dynamic partial-order reduction with sleep sets (Flanagan and Godefroid, 2005): depth first, where a choice gets
// another option to try only once a run has shown a race that the option would reverse.
import type { Freedom } from "../freedom.ts";
import { type Action, type Chooser, isAction, type Option } from "../run/choice.ts";
import type { Run } from "../run/run.ts";
import type { Systematic } from "../search/systematic.ts";
import { worthOf, worthTrying } from "../search/worth.ts";
import { Footprints, isTimed, type Turn } from "./footprints.ts";
import { Hopes } from "./hopes.ts";
import { Marks } from "./marks.ts";
import { Races } from "./races.ts";

/** The steps that need not be taken next, by birth, since all that follows from taking them sooner has been tried. */
type Sleepers = Map<number, Sleeper>;

interface Sleeper {
  /** Of its turn, in every run in which it had that to itself. */
  readonly marks: Marks;
  /** Set if it may overlap with others to some effect. For that it is still taken, since there may be new ones. */
  overlaps: boolean;
}

/** A choice on the path of the current run. */
interface Fork {
  index: number;
  /** As the latest run met them. */
  options: readonly Option[];
  /** The options to try, with those that have been. */
  readonly wanted: Set<number>;
  readonly tried: Set<number>;
  /** The steps that some run has shown to race with one that another may cut into. */
  readonly splitting: Set<number>;
  /** How many callbacks had run when it was made. */
  callbacks: number;
  readonly sleepers: Sleepers;
  /** For a choice of a step: what is known so far of the one that is being tried. */
  step: Sleeper;
}

export class ReducedSearch implements Systematic {
  more = true;
  plain = 0;
  observer: Footprints;
  readonly #freedom: Freedom;
  readonly #path: Fork[] = [];
  readonly #hopes = new Hopes();
  #repeats = true;

  constructor(freedom: Freedom) {
    this.#freedom = freedom;
    this.observer = new Footprints(freedom, this.#hopes);
  }

  get bound(): number | undefined {
    return this.more ? undefined : Infinity;
  }

  chooser(): Chooser {
    const prints = new Footprints(this.#freedom, this.#hopes, this.observer);
    this.observer = prints;
    const path = this.#path;
    let depth = 0;
    let lastStep: Fork | undefined;
    return (offered) => {
      // The agenda goes on to change its list.
      const options = [...offered];
      const isStep = isAction(options[0]!);
      if (depth === path.length) {
        const sleepers: Sleepers = isStep && lastStep ? stillAsleep(lastStep.sleepers, prints) : new Map();
        const fork = forkOf(options, sleepers);
        // If every step sleeps, the rest of the run is one that has been seen. It goes on, but nothing branches off.
        if (fork) path.push(fork);
      }
      const fork = path[depth++];
      if (!fork) return 0;
      if (fork.options.length !== options.length || fork.options[fork.index]!.key !== options[fork.index]!.key) {
        this.#repeats = false;
        return 0;
      }
      Object.assign(fork, { options, callbacks: prints.callbacks.all.length });
      if (isStep) lastStep = fork;
      return fork.index;
    };
  }

  repeats({ decisions }: Run): boolean {
    return this.#repeats && decisions.length >= this.#path.length;
  }

  learn(run: Run): void {
    const races = new Races(this.observer, this.#freedom);
    for (const hope of races.refuted) this.#hopes.lose(hope);
    if (this.#hopes.areDashed) this.#beginAgain();
    else this.#goOn(run, races);
  }

  #goOn({ decisions }: Run, races: Races): void {
    const { turns } = this.observer;
    // After steps that overlapped to no effect, all is as after the same steps taken one by one.
    const asleep = new Set(
      this.#path.flatMap(({ options, index, sleepers }, depth) =>
        sleeperOf(options[index]!, sleepers) ? decisions[depth]!.turn : [],
      ),
    );
    const serial = turns.findIndex(({ actions }, turn) =>
      actions.length > 1 ? races.isSerial(turn) : asleep.has(turn),
    );
    if (serial < 0) this.plain++;
    const end = serial < 0 ? -1 : decisions.findIndex(({ turn }) => turn > serial);
    if (end >= 0) this.#path.splice(end);
    const steps = new Map<number, Fork>();
    for (const [depth, fork] of this.#path.entries())
      if (isAction(fork.options[0]!)) steps.set(decisions[depth]!.turn, fork);

    for (const race of races.all) {
      const fork = steps.get(race.earlier.turn);
      if (fork)
        reverse(
          fork,
          races.wayTo(race).map((turn) => turns[turn]!),
        );
    }

    // To overlap with a step is more than to come before or after it only if it has two callbacks that are in races.
    const splits = (turn: number): boolean => races.racersIn(turn).some(({ isVague }, index) => isVague || index > 0);
    const splitting = new Set(
      [...turns.keys()].filter((turn) => turn > 0 && splits(turn)).map((turn) => races.groupOf(turn)),
    );
    const involved = turns.flatMap(({ actions }, turn) => (splitting.has(races.groupOf(turn)) ? actions : []));
    for (const [turn, fork] of steps) {
      for (const action of involved) noteSplitting(fork, action);
      if (fork.splitting.has(fork.index)) splitting.add(races.groupOf(turn));
    }
    for (const [depth, fork] of this.#path.entries()) {
      const { turn, option } = decisions[depth]!;
      const group = races.groupOf(turn);
      const racesAfter = (count: number): boolean => races.racersIn(turn).some(({ index }) => index >= count);
      if (isAction(option)) {
        if (splitting.has(group) || racesAfter(turns[turn]!.starts[0]! + (option.kind === "pause" ? 2 : 1)))
          fork.step.overlaps = true;
        if (turns[turn]!.actions.length === 1) fork.step.marks.add(turns[turn]!.marks);
      } else if (worthOf(decisions, depth) !== "nothing") {
        for (const index of worthTrying(fork.options)) {
          const other = fork.options[index]!;
          const joins =
            other.kind === "join" && splitting.has(group) && races.groupOf(races.turnOf(other.pause) ?? turn) === group;
          // Otherwise, a body that could as well have gone before the whole step need not cut into it.
          const rushes =
            other.kind === "rush" &&
            !races.isCalm(other.body) &&
            racesAfter(fork.callbacks) &&
            (splitting.has(group) || !steps.get(turn)?.options.includes(other.body));
          if (joins || rushes) fork.wanted.add(index);
        }
      }
    }
    this.#backtrack();
  }

  #beginAgain(): void {
    this.#hopes.areDashed = false;
    this.#path.length = this.plain = 0;
  }

  #backtrack(): void {
    for (let fork = this.#path.at(-1); fork; this.#path.pop(), fork = this.#path.at(-1)) {
      const { options, wanted, tried, sleepers, step } = fork;
      const done = options[fork.index]!;
      if (isAction(done)) sleepers.set(done.birth, step);
      const index = [...wanted].find(
        (index) => !tried.has(index) && sleeperOf(options[index]!, sleepers)?.overlaps !== false,
      );
      if (index === undefined) continue;
      tried.add(index);
      Object.assign(fork, { index, step: unknownStep() });
      return;
    }
    this.more = false;
  }
}

function unknownStep(): Sleeper {
  return { marks: new Marks(), overlaps: false };
}

/** What a step races with may depend on what goes before it. So a choice that has tried it whole tries it again. */
function noteSplitting({ options, index: current, sleepers, splitting, tried, wanted }: Fork, action: Action): void {
  const index = options.indexOf(action);
  if (index < 0 || splitting.has(index)) return;
  splitting.add(index);
  if (index === current || !tried.delete(index)) return;
  sleepers.get(action.birth)!.overlaps = true;
  wanted.add(index);
}

function sleeperOf(option: Option, sleepers: Sleepers): Sleeper | undefined {
  return isAction(option) ? sleepers.get(option.birth) : undefined;
}

function forkOf(options: readonly Option[], sleepers: Sleepers): Fork | undefined {
  const index = options.findIndex((option) => !sleeperOf(option, sleepers));
  if (index < 0) return undefined;
  const isAlwaysWanted = (option: Option): boolean => {
    // A timer or an immediate may be cancelled before it has been in any race.
    if (isAction(option)) return isTimed(option);
    return option.kind !== "rush" && option.kind !== "join";
  };
  const wanted = new Set(worthTrying(options).filter((index) => isAlwaysWanted(options[index]!)));
  return {
    index,
    options,
    wanted,
    tried: new Set([index]),
    splitting: new Set(),
    callbacks: 0,
    sleepers,
    step: unknownStep(),
  };
}

/** A step wakes when one that it might conflict with is taken. */
function stillAsleep(sleepers: Sleepers, { turns, isTangled }: Footprints): Sleepers {
  const { marks } = turns.at(-1)!;
  return new Map(isTangled ? [] : [...sleepers].filter(([, theirs]) => !marks.conflictWith(theirs.marks)));
}

/** Has a choice try the first step of a way. If that could not be taken there, it tries all of the way that could. */
function reverse({ options, wanted }: Fork, way: readonly Turn[]): void {
  const indexOf = (action: Action): number => options.indexOf(action);
  const isOpen = way[0]?.actions.every((action) => indexOf(action) >= 0);
  for (const { actions } of isOpen ? way.slice(0, 1) : way) {
    for (const index of actions.map(indexOf)) if (index >= 0) wanted.add(index);
  }
}
