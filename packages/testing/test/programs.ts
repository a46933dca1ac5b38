// Small programs as data. They run under a schedule or on the real event loop, and write down what they see.
// released.json holds some, so a move that exists must keep its meaning.
import { b, go, m, site } from "@chymyst/core";

export const MOVES = [
  ...["pause", "await", "tick", "sleep 2", "sleep 5", "sleep 9", "timer", "emit", "call", "timed call", "retried call"],
  ...["abort", "abortable call", "abortable sleep", "reject", "handle"],
];

/** Each task is a list of moves. Resolves once they, and all that they began, are done. */
export async function perform(tasks, { pause, sleep, clock }, log) {
  const controller = new AbortController();
  const { signal } = controller;
  const [note, ask, flaky] = [m("note"), b("ask"), b("flaky")];
  const tried = new Set();
  const chemistry = site(
    go([note], async (task) => {
      log(`n${task}`);
      await null;
      log(`N${task}`);
    }),
    go([ask], async ({ value, reply }) => reply(value ? await pause() : undefined)),
    go([flaky], { retry: { attempts: 2, delay: 3 } }, ({ value, reply }) => {
      if (tried.size < tried.add(value).size) throw new Error("at first");
      reply();
    }),
  );
  const timers = [];
  const run = async (moves, task) => {
    const rejections = [];
    const missed = () => log(`x${task}`);
    const handle = () => Promise.allSettled(rejections.splice(0));
    const fire = (done) => {
      Promise.resolve().then(() => log(`p${task}`));
      process.nextTick(() => done(log(`t${task}`)));
    };
    for (const move of moves) {
      if (move === "pause") await pause();
      else if (move === "await") await null;
      else if (move === "tick") await new Promise((resolve) => process.nextTick(resolve));
      else if (move.startsWith("sleep")) await sleep(Number(move.slice(6)));
      else if (move === "timer") timers.push(new Promise((done) => clock.after(4, () => fire(done))));
      else if (move === "emit") note(task);
      else if (move === "call") await ask(false);
      else if (move === "timed call") await ask(true, { timeout: 3 }).catch(missed);
      else if (move === "retried call") await flaky(task);
      else if (move === "abort") controller.abort();
      else if (move === "abortable call") await ask(true, { signal }).catch(missed);
      else if (move === "abortable sleep") await sleep(6, { signal }).catch(missed);
      else if (move === "reject") rejections.push(pause().then(() => Promise.reject(new Error("rejected"))));
      else await handle();
      log(String(task));
    }
    await handle();
  };
  await Promise.all(tasks.map(run));
  await Promise.all([...timers, chemistry.idle()]);
}

/** A scenario that fails for some of the program's orders, with the order and the time as its message. */
export const failing = (tasks) => async (controls) => {
  const log = [];
  await perform(tasks, controls, (entry) => void log.push(entry));
  const order = log.join(" ");
  const hash = [...order].reduce((sum, letter) => (31 * sum + letter.charCodeAt(0)) % 1009, 0);
  if (hash % 5 === 0) throw new Error(`${order} at ${controls.clock.now()}`);
};
