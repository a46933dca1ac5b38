import assert from "node:assert/strict";
import { batch, channel, debounce, mailbox, select } from "@chymyst/patterns";
import { CANCELLED, parties, underEverySchedule } from "./cancellation.ts";

const unlessClosed = (error) => assert.equal(error.code, "CLOSED") ?? CANCELLED;

async function drain(source) {
  const values = [];
  for await (const value of source) values.push(value);
  return values;
}

for (const capacity of [0, 1]) {
  underEverySchedule(
    `channel(${capacity}) delivers just what was sent, in order`,
    async ({ pause, limit, outcome }) => {
      const pipe = channel(capacity);
      const [offered, received] = [[], []];
      const send = (options) => (party) =>
        offered.push(party) && outcome(pipe.send(party, options)).catch(unlessClosed);
      const receive = async () => {
        const value = await outcome(pipe.receive(limit)).catch(unlessClosed);
        if (value !== CANCELLED) received.push(value);
      };
      const results = await parties(pause, send(limit), send({}), receive, pipe.close);
      assert.deepEqual(
        [...received, ...(await drain(pipe))],
        offered.filter((party) => results[party] !== CANCELLED),
      );
    },
  );

  underEverySchedule(
    `select takes one value from one channel(${capacity}), or none`,
    async ({ pause, limit, outcome }) => {
      const pipes = [channel(capacity), channel(capacity)];
      const send = (party) => outcome(pipes[party].send(party, party === 0 ? limit : {})).catch(unlessClosed);
      const taken = [];
      const choose = async () => {
        const chosen = await outcome(select(pipes, limit));
        if (chosen === CANCELLED) return;
        assert.equal(chosen.channel, pipes[chosen.value]);
        taken.push(chosen.value);
      };
      const sends = parties(pause, send, send);
      await parties(pause, choose);
      const rest = Promise.all(pipes.map(drain));
      const results = await sends;
      for (const pipe of pipes) pipe.close();
      assert.deepEqual(
        [...taken, ...(await rest).flat()].sort(),
        [0, 1].filter((party) => results[party] !== CANCELLED),
      );
    },
  );
}

underEverySchedule(
  "two selects over the same channels never take the same value",
  async ({ pause, limit, outcome }) => {
    const pipes = [channel(), channel()];
    const send = (party) => pipes[party].send(party);
    const chosen = async (options) => {
      const result = await outcome(select(pipes.toReversed(), options));
      return (result === CANCELLED ? await select(pipes) : result).value;
    };
    const results = await parties(
      pause,
      send,
      send,
      () => chosen(limit),
      () => chosen({}),
    );
    assert.deepEqual(results.slice(2).sort(), [0, 1]);
  },
);

underEverySchedule("mailbox hands each letter to one receiver that wants it", async ({ pause, limit, outcome }) => {
  const box = mailbox();
  const delivered = [];
  const serve = async (wants, options) => {
    const letter = await outcome(box.receive(wants, options));
    if (letter === CANCELLED) return serve(wants, {});
    assert.ok(wants(letter.value));
    await pause("think");
    if (letter.reply(letter.value * 10)) delivered.push(letter.value);
  };
  serve((n) => n === 1, {});
  const [first, second] = await parties(
    pause,
    () => outcome(box.ask(1, limit)),
    () => box.ask(2),
    () => serve((n) => n === 2, limit),
  );
  assert.deepEqual([first, second], [delivered.includes(1) ? 10 : CANCELLED, 20]);
});

underEverySchedule("batch handles each value once, and none that was taken back", async ({ pause, limit, outcome }) => {
  const [handled, gone] = [[], []];
  const handle = (values) => {
    assert.ok(values.length >= 1 && values.length <= 2 && !values.some((value) => gone.includes(value)));
    handled.push(...values);
    return values.map((value) => value * 10);
  };
  const batcher = batch(handle, { size: 2, delay: 50 });
  const add = (options) => async (party) => {
    const result = await outcome(batcher.add(party, options));
    if (result === CANCELLED) gone.push(party);
    else assert.equal(result, party * 10);
  };
  await parties(pause, add({}), add(limit), add({}));
  assert.equal(new Set(handled).size, handled.length);
});

underEverySchedule(
  "a select that may send or receive does one of them, or neither",
  async ({ pause, limit, outcome }) => {
    const [inbox, outbox] = [channel(), channel()];
    const [sent, received] = [pause().then(() => inbox.send("in")), pause().then(() => outbox.receive())];
    pause("meanwhile");
    const { name } = await outcome(select({ got: inbox, put: outbox.sending("out") }, limit));
    if (name !== "got") assert.equal(await inbox.receive(), "in");
    if (name !== "put") await outbox.send("other");
    assert.deepEqual([await sent, await received], [undefined, name === "put" ? "out" : "other"]);
  },
);

underEverySchedule("flush of a batch comes after the value that stayed", async ({ pause, limit, outcome }) => {
  const written = [];
  const log = batch((lines) => pause("write").then(() => void written.push(...lines)), { size: 9 });
  const added = outcome(log.add("line", limit));
  await pause();
  await log.flush();
  const before = [...written];
  if ((await added) !== CANCELLED) assert.deepEqual(before, ["line"]);
});

underEverySchedule("debounce runs the last task that stayed, and gives its result to its burst", async (controls) => {
  const { pause, limit, outcome } = controls;
  const saves = debounce({ delay: 2000 });
  const [arrived, ran] = [[], []];
  const save = (options) => (party) =>
    arrived.push(party) && outcome(saves.run("key", () => ran.push(party) && party, options));
  const results = await parties(pause, save({}), save(limit), () => saves.flush());
  const stayed = arrived.filter((party) => results[party] !== CANCELLED);
  assert.deepEqual([ran, ran.at(-1)], [stayed.filter((party) => ran.includes(party)), stayed.at(-1)]);
  for (const party of stayed) assert.equal(results[party], ran.includes(party) ? party : ran.at(-1));
});
