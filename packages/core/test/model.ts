// A site over time, on top of the oracle.
import { nextMatch } from "./oracle.ts";

/** What a site should do, in steps. `pick` says which match comes next. */
export class Model {
  soup = [];
  running = [];
  /** The bodies that should have begun since the engine's were last looked at. */
  begun = [];
  outcomes = [];
  errors = 0;
  now = 0;
  open = true;

  constructor(reactions, kinds, pick) {
    Object.assign(this, { reactions, kinds, pick });
  }

  get world() {
    return { now: this.now, held: this.running.flatMap(({ copies }) => copies.flat()) };
  }

  put({ molecule, value, ...call }) {
    const copy = { ...call, molecule, value, since: this.now };
    this.soup.push(copy);
    for (const { emitted } of this.running) emitted.push(copy);
    return copy;
  }

  react() {
    for (let match; this.open && (match = this.pick(this)); ) {
      const taken = match.copies.flat();
      this.soup = this.soup.filter(
        (copy) => !taken.some((one) => one === copy || (one.choice && one.choice === copy.choice)),
      );
      for (const copy of taken) copy.until = this.now;
      this.running.push({ ...match, attempt: 1, emitted: [] });
      this.begun.push(this.running.at(-1));
    }
  }

  arrive(copy) {
    this.put(copy);
    this.react();
  }

  settle({ call, name }, outcome) {
    if (call === undefined || this.outcomes[call] !== "waiting") return false;
    this.outcomes[call] = outcome === "replied" && name ? name : outcome;
    return true;
  }

  leave(leaves, outcome) {
    for (const copy of [...this.soup, ...this.world.held]) if (leaves(copy)) this.settle(copy, outcome);
    this.soup = this.soup.filter((copy) => !leaves(copy));
    this.react();
  }

  fail(run) {
    const { attempts } = this.reactions[run.index];
    if (run.attempt++ < attempts) return this.begun.push(run);
    if (run.copies.flat().filter((copy) => this.settle(copy, "failed")).length === 0) this.errors++;
    this.end(run, true);
  }

  /** Static molecules are emitted one by one, and then all else happens in one step. */
  end(run, failed, newValue) {
    for (const { molecule, value } of run.copies.flat()) {
      if (this.kinds[molecule] === "static") this.arrive({ molecule, value: newValue ?? value });
    }
    for (const [i, { borrow, make, max, key }] of this.reactions[run.index].inputs.entries()) {
      for (const { molecule, value, made } of run.copies[i]) {
        const replaced = run.emitted.some(
          (copy) => copy.molecule === molecule && (!key || key(copy.value) === key(value)),
        );
        if (borrow || (failed && make && max === 1 && !made && !replaced)) this.put({ molecule, value });
      }
    }
    this.running.splice(this.running.indexOf(run), 1);
    this.react();
  }

  /** Whether time alone would let a reaction fire. `none` is taken as it stands. */
  expects(withGuards) {
    return (
      this.open &&
      this.reactions.some(({ inputs, guards, background }) => {
        const timed = inputs.filter(({ delay, none }) => delay && !none);
        const later = inputs.map((input) =>
          timed.includes(input) ? { ...input, delay: (n) => (input.delay(n) < Infinity ? 0 : Infinity) } : input,
        );
        const ripening = timed.some(({ molecule, delay }) =>
          this.soup.some(
            (copy) =>
              copy.molecule === molecule && delay(copy.value) < Infinity && this.now - copy.since < delay(copy.value),
          ),
        );
        return (
          !background &&
          ripening &&
          nextMatch([{ inputs: later, guards: withGuards ? guards : [] }], this.soup, this.world)
        );
      })
    );
  }
}
