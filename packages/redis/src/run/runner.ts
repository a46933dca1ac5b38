import { go, type Job, type M, m, type Pool, type Site, site } from "@chymyst/core";
import { defaultPool } from "@chymyst/core/seams";
import type { Plan, Rule } from "../match/plan.ts";
import type { Settings } from "../options.ts";
import type { Taken } from "../server/protocol.ts";
import { Delivery, type Workplace } from "./delivery.ts";
import { Match } from "./match.ts";
import type { Outbox } from "./outbox.ts";

/** A pool that makes a job wait longer than this has been given too many. */
const PROMPT_MS = 20;

/** How one rule's matches get to its pool. */
interface Feed {
  readonly deliver: M<Delivery>;
  /** Taken, and not yet on their way back. */
  held: number;
  /** Not yet started by the pool. */
  queued: number;
  /** How many to take at once. It follows what the pool gets through, so that others get what it would leave waiting. */
  window: number;
}

/** Runs the bodies of the matches that this process takes. A local site gives them their pools, retries and turns. */
export class Runner {
  /** False from `close()` on. */
  taking: boolean;
  readonly #plan: Plan;
  readonly #settings: Settings;
  readonly #workplace: Workplace;
  readonly #outbox: Outbox;
  readonly #onRoom: () => void;
  readonly #feeds: Feed[];
  readonly #local: Site | undefined;
  /** The entries of the matches that the server has not yet given its verdict on. */
  readonly #entries = new Set<string>();
  #suspects = 0;

  constructor(plan: Plan, settings: Settings, workplace: Workplace, outbox: Outbox, onRoom: () => void) {
    this.taking = !settings.emitOnly;
    this.#plan = plan;
    this.#settings = settings;
    this.#workplace = workplace;
    this.#outbox = outbox;
    this.#onRoom = onRoom;
    this.#feeds = plan.rules.map((rule) => ({
      deliver: m<Delivery>(`match ${rule.number}`),
      held: 0,
      queued: 0,
      window: (rule.reaction.pool ?? settings.pool) === defaultPool ? Infinity : 1,
    }));
    if (settings.emitOnly || plan.rules.length === 0) return;
    this.#local = site(
      {
        name: settings.name,
        onError: ({ inputs: [delivery], cause }) => {
          if (delivery instanceof Delivery) delivery.failure = { error: cause };
          else workplace.reporter.failed("A listener", cause, []);
        },
      },
      ...plan.rules.map((rule) => {
        const { name, retry } = rule.reaction;
        const pool = { submit: (job: Job) => this.#submit(job, rule) };
        return go([this.#feed(rule).deliver], { name, retry, pool }, (delivery) => delivery.attempt());
      }),
    );
  }

  /** Whether any match has yet to be committed. */
  get busy(): boolean {
    return this.#entries.size > 0;
  }

  /** How many of its matches have so often lost their lease that they may be the cause. */
  get suspects(): number {
    return this.#suspects;
  }

  /** How many more matches it would take, by rule. */
  room(): number[] {
    return this.#feeds.map(({ held, queued, window }) =>
      this.taking && queued === 0 ? Math.min(window, this.#settings.concurrency - held) : 0,
    );
  }

  /** The result of a step that was sent twice also tells of matches that are already here. */
  receive(taken: Taken): void {
    if (this.#entries.has(taken.match)) return;
    const match = new Match(taken, this.#plan, this.#settings.name);
    const feed = this.#feed(match.rule);
    this.#entries.add(match.entry);
    if (this.#isSuspect(match)) this.#suspects++;
    feed.held++;
    feed.deliver(new Delivery(match, this.#workplace));
  }

  /** Resolves when no body is left running. */
  async close(): Promise<void> {
    await this.#local?.close();
  }

  #feed({ number }: Rule): Feed {
    return this.#feeds[number - 1]!;
  }

  #isSuspect({ delivery }: Match): boolean {
    return delivery > 2 && 2 * (delivery - 1) >= this.#settings.deliveries;
  }

  /** The user's pool sees the user's reaction and values. */
  #submit(job: Job, rule: Rule): void {
    const delivery = job.inputs[0] as Delivery;
    const pool: Pool = rule.reaction.pool ?? this.#settings.pool;
    if (pool === defaultPool) {
      job.start({ onEnd: () => this.#end(delivery) });
      return;
    }
    const feed = this.#feed(rule);
    const submitted = performance.now();
    let decided = false;
    const decide = (): void => {
      decided = true;
      const prompt = performance.now() - submitted < PROMPT_MS;
      feed.window = prompt ? Math.min(feed.window + 1, this.#settings.concurrency) : Math.ceil(feed.window / 2);
      if (--feed.queued === 0) this.#onRoom();
    };
    const refuse = (error: unknown): void => {
      // The local job succeeds without its body, so that nothing is retried.
      job.start({ around: () => {}, onEnd: () => this.#end(delivery) });
      delivery.failure = { error };
      decide();
    };
    feed.queued++;
    try {
      pool.submit({
        reaction: rule.reaction,
        get inputs() {
          return delivery.match.inputs;
        },
        pool,
        start: (options) => {
          const onEnd = (): void => {
            this.#end(delivery);
            if (options?.onEnd) this.#workplace.reporter.notify(options.onEnd);
          };
          job.start({ around: options?.around, onEnd });
          decide();
        },
        refuse,
      });
    } catch (error) {
      if (decided) this.#workplace.reporter.failed("A pool", error, delivery.match.inputs);
      else refuse(error);
    }
  }

  #end(delivery: Delivery): void {
    const { match } = delivery;
    const { body, size, onDone } = delivery.outcome();
    this.#outbox.add({
      body,
      size,
      onSend: () => {
        this.#feed(match.rule).held--;
        if (this.#isSuspect(match)) this.#suspects--;
      },
      onDone: (verdict) => {
        this.#entries.delete(match.entry);
        onDone(verdict);
      },
    });
  }
}
