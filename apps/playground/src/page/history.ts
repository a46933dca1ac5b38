import { batch, computed, signal } from "@preact/signals";
import { type Arrow, type Frame, LIMITS, type NodeState, type SiteShape, type Sketch } from "../protocol.ts";

/** A frame, and how every node stood after it. */
export interface Shot {
  /** From 1. */
  readonly number: number;
  readonly frame: Frame;
  readonly states: Readonly<Record<string, NodeState>>;
}

/** The last frames of one run, and which of them is on show. */
export class History {
  readonly shots = signal<readonly Shot[]>([]);
  readonly sites = signal<readonly SiteShape[]>([]);
  readonly room = signal<Sketch["room"]>({});
  readonly stirred = signal<ReadonlySet<string>>(new Set());
  /** Every arrow that is known, by its ends. */
  readonly arrows = signal<ReadonlyMap<string, Arrow>>(new Map());
  /** The highest number that has been on show. The timeline ends there. */
  readonly reached = signal(0);
  readonly #wanted = signal(0);

  readonly shot = computed<Shot | undefined>(() => {
    const shots = this.shots.value;
    return shots[Math.max(this.#wanted.value - (shots[0]?.number ?? 0), 0)];
  });

  get number(): number {
    return this.shot.value?.number ?? 0;
  }

  get last(): number {
    return this.shots.value.at(-1)?.number ?? 0;
  }

  show(number: number): void {
    batch(() => {
      this.#wanted.value = Math.min(number, this.last);
      this.reached.value = Math.max(this.reached.value, this.number);
    });
  }

  sketch({ arrows, stirred, room }: Sketch): void {
    this.room.value = room;
    this.stirred.value = new Set(stirred);
    this.#learn(arrows);
  }

  add(frames: readonly Frame[]): void {
    const shots = [...this.shots.value];
    for (const frame of frames) {
      const { number = 0, states = {} } = shots.at(-1) ?? {};
      shots.push({ number: number + 1, frame, states: { ...states, ...frame.states } });
    }
    const sites = frames.flatMap((frame) => frame.sites);
    const room = frames
      .flatMap((frame) => Object.entries(frame.states))
      .flatMap(([id, { values }]) => (values[0] && !(id in this.room.value) ? [[id, values[0].length] as const] : []));
    const known = this.stirred.value;
    const inLargeSites = [...this.sites.value, ...sites].flatMap(({ nodes }) =>
      nodes.length > LIMITS.whole ? nodes : [],
    );
    const stirred = inLargeSites.map(({ id }) => id).filter((id) => !known.has(id) && shots.at(-1)?.states[id]);
    batch(() => {
      this.shots.value = shots.slice(-LIMITS.history);
      if (stirred.length > 0) this.stirred.value = new Set([...known, ...stirred]);
      if (sites.length > 0) this.sites.value = [...this.sites.value, ...sites];
      if (room.length > 0) this.room.value = { ...this.room.value, ...Object.fromEntries(room) };
      this.#learn([...sites.flatMap((site) => site.arrows), ...frames.flatMap((frame) => frame.moves)]);
      this.show(this.number);
    });
  }

  #learn(arrows: readonly Arrow[]): void {
    const known = new Map(this.arrows.value);
    for (const arrow of arrows) if (!known.has(keyOf(arrow))) known.set(keyOf(arrow), arrow);
    if (known.size > this.arrows.value.size) this.arrows.value = known;
  }
}

export function keyOf({ from, to }: Arrow): string {
  return `${from}\n${to}`;
}
