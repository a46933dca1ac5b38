import { go, type Job, type M, m, type Pool, type Site, site } from "@chymyst/core";
import { defaultPool } from "@chymyst/core/seams";
import type { Fit } from "../deploy/fit.ts";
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
  /** The edition in which it was given a match that its own conditions refuse. */
  shunnedIn?: string;
}

/** Runs the bodies of the matches that this process takes. A local site gives them their pools and turns. */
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
  /** By entry, the matches that the server has not yet given its verdict on. Those that have ended have no delivery. */
  readonly #held = new Map<string, Delivery | undefined>();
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
        const pool = { submit: (job: Job) => this.#submit(job, rule) };
        return go([this.#feed(rule).deliver], { name: rule.reaction.name, pool }, (delivery) => delivery.run());
      }),
    );
  }

  /** Whether any match has yet to be committed. */
  get busy(): boolean {
    return this.#held.size > 0;
  }

  /** How many of its matches have so often lost their lease that they may be the cause. */
  get suspects(): number {
    return this.#suspects;
  }

  /** Whether it leaves some rule to the processes of another version, whose conditions are not its own. */
  get shunning(): boolean {
    return this.#feeds.some(({ shunnedIn }) => shunnedIn === this.#workplace.session.fit.edition);
  }

  /** How many more matches it would take, by the server's names for the rules. */
  room({ rules, edition }: Fit): Record<string, number> {
    const room: Record<string, number> = {};
    for (const [index, { held, queued, window, shunnedIn }] of this.#feeds.entries()) {
      const name = rules[index];
      if (!name || shunnedIn === edition) continue;
      room[name] = this.taking && queued === 0 ? Math.min(window, this.#settings.concurrency - held) : 0;
    }
    return room;
  }

  /** `unsorted`: some copies of the site may be filed under the conditions of another version. */
  receive(taken: Taken, fit: Fit, unsorted: boolean): void {
    const { match: entry } = taken;
    // The result of a step that was sent twice also tells of matches that are already here.
    if (this.#held.has(entry)) return;
    const rule = this.#plan.rules[fit.rules.indexOf(entry.split(" ", 2)[1])];
    const match = rule && new Match(taken, rule, this.#settings.name);
    if (!match) this.#send(entry, { back: entry });
    else if ((unsorted || fit.revised) && !fits(match, fit, unsorted)) this.#dissolve(match, fit);
    else this.#begin(match, unsorted);
  }

  #begin(match: Match, unsorted: boolean): void {
    const delivery = new Delivery(match, this.#workplace);
    const feed = this.#feed(match.rule);
    this.#held.set(match.entry, delivery);
    if (match.copies.some(({ made, record }) => made && (unsorted || isUncounted(record)))) this.#file(delivery);
    if (this.#isSuspect(match)) this.#suspects++;
    feed.held++;
    feed.deliver(delivery);
  }

  /** The site has other reactions, which may count the copies that its matches have made. */
  fileMade(): void {
    for (const delivery of this.#held.values()) if (delivery) this.#file(delivery);
  }

  /** Tells the bodies that the lease is over, but for those of the matches that the server still gives this process. */
  loseLease(kept: readonly Taken[] = []): void {
    const entries = new Set(kept.map(({ match }) => match));
    for (const [entry, delivery] of this.#held) if (!entries.has(entry)) delivery?.loseLease();
  }

  /** Begins no more bodies, and asks those that run to stop. Resolves when they have. */
  async close(reason: Error): Promise<void> {
    this.taking = false;
    for (const delivery of this.#held.values()) delivery?.lose(reason);
    this.#held.clear();
    await this.#local?.close();
  }

  #file(delivery: Delivery): void {
    delivery.make();
    for (const op of delivery.filings()) this.#outbox.add(op);
  }

  #send(entry: string, body: object): void {
    this.#held.set(entry, undefined);
    this.#outbox.add({ body, size: entry.length, overtakes: true, onDone: () => this.#held.delete(entry) });
  }

  /** A process that has the stored reactions says where the copies belong. Any other would only be given them again. */
  #dissolve({ entry, rule, copies }: Match, fit: Fit): void {
    this.#send(entry, { dissolve: entry });
    if (fit.guest) this.#feed(rule).shunnedIn = fit.edition;
    for (const { id, record, made } of fit.guest ? [] : copies) {
      if (made) continue;
      const body = { file: id, records: [this.#workplace.session.refile(record)] };
      this.#outbox.add({ body, size: record.length, overtakes: true });
    }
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
      job.start({ around: () => {}, onEnd: () => this.#end(delivery) });
      delivery.failure = { error, final: true };
      decide();
    };
    feed.queued++;
    try {
      pool.submit({
        reaction: rule.reaction,
        get inputs() {
          delivery.make();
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
    if (!this.#held.has(match.entry)) return;
    this.#held.set(match.entry, undefined);
    // The server may need them: to return one that was borrowed, or to count it while the match waits for a retry.
    if (delivery.failure) for (const op of delivery.filings()) this.#outbox.add(op);
    const { body, size, mails, onDone } = delivery.ending();
    this.#outbox.add({
      body,
      size,
      mails,
      overtakes: true,
      onSend: () => {
        this.#feed(match.rule).held--;
        if (this.#isSuspect(match)) this.#suspects--;
      },
      onDone: (verdict) => {
        this.#held.delete(match.entry);
        onDone(verdict);
      },
    });
  }
}

/** A process need not check a match that has just been made of copies filed under its own conditions. */
function fits(match: Match, { guest }: Fit, unsorted: boolean): boolean {
  try {
    return (!guest && !unsorted && match.delivery === 1 && match.attempt === 1) || match.fits();
  } catch {
    return false;
  }
}

/** Whether a made copy keeps rules waiting, until it is known whether their tallies count it. */
function isUncounted(record: string): boolean {
  return / \?[\t\n]/.test(record);
}
