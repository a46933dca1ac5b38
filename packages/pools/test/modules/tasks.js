// What the tests' workers run.
import { threadId } from "node:worker_threads";
import { currentMatch } from "@chymyst/core";
import { transferring } from "@chymyst/pools";

export const notAFunction = 1;
export const add = (a, b) => a + b;
export const echo = (value) => value;
export const whoAmI = () => threadId;
export const later = (value) => new Promise((resolve) => setImmediate(resolve, value));
export const bump = (counter) => ++counter.n;
export const bumpInner = ({ inner }) => bump(inner.deep ?? inner);
export const uncloneable = () => ({ method() {} });
export const evaluate = (code, ...args) => new Function("args", code)(args);

/** Counts its runs in shared memory, where a death cannot hide them. */
export function tally(runs, index, then) {
  Atomics.add(runs, index, 1);
  if (then === "exit") process.exit(3);
  if (then === "throw") throw new Error("thrown");
  if (then === "crash") return new Promise(() => setImmediate(() => evaluate("throw new Error('stray')")));
  if (then === "hog") for (const hoard = []; ; ) hoard.push(new Array(100_000).fill(index));
  if (then === "spin") for (;;);
  return index;
}

/** Says that it has begun, and holds its worker until the gate is opened. */
export function block(gate) {
  Atomics.add(gate, 1, 1);
  Atomics.wait(gate, 0, 0);
  return threadId;
}

export function open(gate) {
  Atomics.store(gate, 0, 1);
  Atomics.notify(gate, 0);
}

let kept;
export function double(bytes) {
  kept = bytes.map((byte) => 2 * byte);
  return transferring(kept, [kept.buffer]);
}
export const keptLength = () => kept.length;

export function count(n, { found }) {
  for (let i = 0; i < n; i++) found(i);
}

export const square = ({ value, reply }) => reply(value * value);

export async function relay(call, { ask }) {
  call.reply(await ask(call.value));
}

const deferred = [];
export function park(call) {
  call.defer();
  deferred.push(call);
}
export const unpark = (result) => deferred.shift().reply(result);

export function failTwice({ reply }) {
  const { attempt, signal } = currentMatch();
  if (attempt < 3) throw new Error("not yet");
  reply([attempt, signal.aborted]);
}

export async function outlast(how, { begun }) {
  const { signal } = currentMatch();
  begun();
  if (how === "poll") while (!signal.aborted);
  if (how === "listen") await new Promise((resolve) => signal.addEventListener("abort", resolve));
  signal.throwIfAborted();
}

export async function askLate() {
  await null;
  currentMatch();
}
