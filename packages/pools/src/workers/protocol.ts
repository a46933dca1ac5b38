// What a pool and its workers say to each other. Both sides import this file, so it imports nothing of the core.
import type { Parcel } from "./parcel.ts";

/** The first and only message on a worker's public channel. All the rest go by the port, which its module cannot see. */
export interface Setup<Port> {
  readonly url: string;
  readonly port: Port;
  readonly memory: SharedArrayBuffer | undefined;
  /** For a Web Worker. Node has its own way. */
  readonly workerData?: unknown;
}

/** Each task sent to a worker has the next ticket. They count from 1, and begin again before 32 bits overflow. */
export const LAST_TICKET = 2 ** 30;

/** A body's match, as it was when the body was sent. */
export interface MatchState {
  readonly attempt: number;
  /** The reason of its signal, if that has aborted. */
  readonly lost: Parcel | undefined;
}

/** How a worker makes a body's arguments from the plain values that it was sent. */
export interface Script {
  readonly name: string;
  /** The blocking inputs: where each is among the arguments, and within the array if it came by `times` or `upTo`. */
  readonly calls: readonly { position: number; index: number | undefined; waiting: boolean }[];
  /** The emitters, and whether each is blocking. */
  readonly outputs: readonly (readonly [key: string, blocking: boolean])[] | undefined;
  readonly match: MatchState | undefined;
}

export type ToWorker =
  /** Tasks with consecutive tickets. It is flat, which clones far faster: name or script, count, arguments, name… */
  | [type: "tasks", firstTicket: number, ...fields: unknown[]]
  | [type: "left", ticket: number, call: number]
  | [type: "lost", ticket: number, reason: Parcel]
  | [type: "answered", ask: number, value: unknown]
  | [type: "refused", ask: number, error: Parcel];

/** What a body does before it ends. */
export type Act =
  | [type: "emit", ticket: number, key: string, value: unknown]
  | [type: "ask", ticket: number, key: string, value: unknown, ask: number, timeout: number | undefined]
  /** It has the signal of its match, and wants to hear if that aborts. */
  | [type: "watch", ticket: number]
  | [type: "withdraw", ticket: number, ask: number]
  | [type: "reply", ticket: number, call: number, value: unknown]
  | [type: "fail", ticket: number, call: number, error: Parcel]
  | [type: "defer", ticket: number, call: number];

/**
 * Tasks end in the order sent, so an outcome needs no ticket. Each is posted or put on the board as soon as it is known,
 * so that it neither waits behind a long task nor dies with the worker. A message that is not an array is a result.
 */
export type FromWorker =
  | Act
  | [type: "ready"]
  /** There are results on the board. */
  | [type: "bell"]
  | [type: "returned", value: unknown]
  | [type: "threw", error: Parcel]
  | [type: "died", error: Parcel];
