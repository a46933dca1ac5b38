// Processes with different reactions on one site.
import { after, b, go, m, none, orElse } from "@chymyst/core";
import { expect, test } from "vitest";
import { matchId } from "../src/index.ts";
import { caughtUp, failure, primaryAndReplica } from "./servers.ts";
import { gate, patiently, sharedRedis, siteOn, wireTo } from "./sites.ts";

const redis = sharedRedis();
const id = (value) => value;

/** The role chooses the inputs of the reactions, and a body for all. */
function changing([pick, body = () => {}]) {
  const molecules = { a: m("a"), c: m("c"), d: m("d"), ask: b("ask"), state: m.static("new", "state") };
  const reactions = pick(molecules).map((inputs, index) => go(inputs, (...got) => body(index, ...got)));
  return { ...molecules, reactions };
}

/** A role that notes what it runs. */
const noting = (pick, log, who) => [pick, (_, ...got) => log.push([who, ...got])];
const refusal = (opening) => failure(opening).then(({ message }) => message);

test("other inputs or conditions are refused with what differs, but other bodies are not", async () => {
  const join = siteOn(redis, changing);
  const first = ({ a, c }) => [[a.where((n) => n > 1), c]];
  await join({ role: [first] });
  await join({ role: [first, () => "another body"] });
  const others = [
    [({ a, c }) => [[a.where((n) => n > 2), c]], /another condition or limit in "a\b.* \+ c"/],
    [({ a, c }) => [[a.where((n) => n > 1), c.times(2)]], /it has "a.*2.*" in place of "a.* \+ c"/],
    [({ a, ask }) => [[a, ask]], /adds the reaction "a \+ ask".*adds the blocking molecule "ask".*lacks .* "c"/],
  ];
  for (const [other, difference] of others) {
    const message = await refusal(join({ role: [other] }));
    expect(message).toMatch(/^CONFLICT: .*version: 1/);
    expect(message).toMatch(difference);
  }
});

const plain = ({ a, c }) => [[a.by(id), c.by(id)]];
const extended = ({ a, c, d }) => [[d], [a.by(id), c.by(id)]];

test.each([
  [1, 2],
  [1, 1],
  [undefined, undefined],
])("from version %s to %s, a new kind of job runs beside the old processes, and can be rolled back", async (v1, v2) => {
  const join = siteOn(redis, changing);
  const log = [];
  const old = await join({ version: v1, role: noting(plain, log, "old") });
  old.a(1);
  await old.site.flush();
  const emitter = await join({ version: v2, role: [extended], emitOnly: true });
  emitter.d("waits");
  emitter.c(1);
  await expect.poll(() => log, patiently).toEqual([["old", 1, 1]]);
  const next = await join({ version: v2, role: noting(extended, log, "next") });
  await next.site.idle();
  expect(log.splice(0)).toContainEqual(["next", "waits"]);

  // One old process comes while the new are there, and one when they have gone.
  const back = await join({ version: v1, role: noting(plain, log, "old") });
  await next.site.close();
  emitter.d("kept");
  await emitter.site.close();
  for (const emit of [old.a, back.c]) emit(2);
  await Promise.all([old.site.flush(), back.site.flush()]);
  await back.site.idle();
  const last = await join({ version: v1, role: noting(plain, log, "old") });
  for (const emit of [old.a, last.c]) emit(3);
  await old.site.flush();
  await last.site.idle();
  expect(log.splice(0)).toEqual([2, 3].map((n) => ["old", n, n]));

  const again = await join({ version: v2, role: noting(extended, log, "next") });
  await again.site.idle();
  expect([log, [old, next, back, last, again].flatMap(({ errors }) => errors)]).toEqual([[["next", "kept"]], []]);
});

test("a new reaction finds the copies that old processes have emitted, before and since", async () => {
  const join = siteOn(redis, changing);
  const before = ({ a, d }) => [[a.is(-1)], [d.is(-1)]];
  const more = ({ a, c, d }) => [[a.is(-1)], [d.is(-1)], [after(a.by(Math.abs), 1), c.by(id), none(d)]];
  const log = [];
  const old = await join({ version: 1, role: [before] });
  for (let n = 0; n < 700; n++) old.a(n);
  old.d("blocks");
  await old.site.flush();
  const next = await join({ version: 2, role: noting(more, log, "next") });
  next.c(699);
  await next.site.idle();
  expect([log, await next.site.count(next.a)]).toEqual([[], 700]);

  const last = await join({
    version: 3,
    role: noting(({ a, c, d }) => [...more({ a, c, d }), [d.is("blocks")]], log, 3),
  });
  await last.site.idle();
  old.a(-5000);
  next.c(5000);
  await Promise.all([old.site.flush(), next.site.flush()]);
  await old.site.idle();
  expect(log.map(([, value]) => value)).toEqual(["blocks", 699, -5000]);
});

const upToLimit =
  (limit) =>
  ({ a, ask }) => [[a.where((n) => n <= limit)], [ask.where((n) => n <= limit)]];

test("after a change of condition, old processes go on emitting and calling, under the new condition", async () => {
  const join = siteOn(redis, changing);
  const log = [];
  const role = (limit) => [upToLimit(limit), (index, got) => (index ? got.reply(limit) : log.push([limit, got]))];
  const old = await join({ version: 1, role: role(100) });
  old.a(250);
  const waiting = old.ask(300);
  await old.site.flush();
  const next = await join({ version: 2, role: role(500) });
  const restarted = await join({ version: 1, role: role(100), emitOnly: true });
  for (const n of [50, 400, 900]) old.a(n);
  await old.site.flush();
  restarted.a(450);
  expect([await waiting, await restarted.ask(200)]).toEqual([500, 500]);
  await old.site.idle();
  expect(log).toEqual([250, 50, 400, 450].map((n) => [500, n]));
  expect([await old.site.soup(old.a), old.errors, next.errors]).toEqual([[900], [], []]);
  expect(await refusal(join({ version: 1, role: role(100) }))).toMatch(/^CONFLICT: .* is at version 2.*version: 3/);
});

test("an emitter that was cut off during a change loses nothing, even of a molecule that the new version lacks", async () => {
  const wire = await wireTo(redis);
  const join = siteOn(redis, changing);
  const both = ({ a, c }) => [[a.by(id), c.by(id)]];
  const old = await join({ url: wire.url, version: 1, role: [both], emitOnly: true });
  await old.site.idle();
  wire.unplug();
  const log = [];
  const next = await join({ version: 2, role: noting(({ a }) => [[a.where((n) => n > 0)]], log, 2) });
  old.a(1);
  old.c(2);
  wire.plugIn();
  await old.site.flush();
  await next.site.idle();
  const last = await join({ version: 3, role: noting(({ a, c }) => [[a.is(0)], [c.is(2)]], log, 3) });
  await last.site.idle();
  expect(log).toEqual([2, 3].map((version) => [version, version - 1]));
});

test("an idle emitter loses nothing when a new version opens after a failover", async () => {
  const { primary, replica } = await primaryAndReplica();
  const join = siteOn({ url: [primary.url, replica.url] }, changing);
  const log = [];
  const old = await join({ version: 1, role: [upToLimit(1)], emitOnly: true });
  await old.site.idle();
  await caughtUp(primary, replica);
  await primary.freeze();
  await replica.use((client) => client.replicaof("NO", "ONE"));
  const next = await join({ url: replica.url, version: 2, role: noting(upToLimit(5), log, "next") });
  old.a(3);
  await primary.kill();
  await old.site.flush();
  await next.site.idle();
  expect(log).toEqual([["next", 3]]);
});

test("a match of a reaction that has changed is committed by its old process, or else goes back with its id", async () => {
  const wire = await wireTo(redis);
  const join = siteOn(redis, changing);
  const before = ({ a, c, state }) => [[a.where((n) => n < 10)], [c.is(0), state]];
  const release = gate();
  const ids = new Map();
  const holding = (_, n) => ids.set(n, matchId()) && release;
  const staying = await join({ version: 1, concurrency: 1, role: [before, holding] });
  for (const n of [1, 2]) staying.a(n);
  await expect.poll(() => ids.size, patiently).toBe(1);
  await join({ url: wire.url, version: 1, lease: 1000, role: [before, holding] });
  await expect.poll(() => ids.size, patiently).toBe(2);
  wire.unplug();

  expect(await refusal(join({ version: 2, role: [({ c }) => [[c]]] }))).toMatch(/still has copies of "a"/);
  const ran = gate();
  const next = await join({ version: 2, role: [({ a }) => [[a.by(id)]], (_, n) => ran.open([n, matchId()])] });
  expect(await ran).toEqual([2, ids.get(2)]);
  release.open();
  await next.site.idle();
  expect([await next.site.counts(next.a), staying.errors]).toEqual([{ waiting: 0, held: 0 }, []]);
  expect(await redis.use((client) => client.exists(`chymyst:{${next.site.name}}:copies`))).toBe(0);
});

test("a limit counts the copies that old processes have made", async () => {
  const join = siteOn(redis, changing);
  const limited = ({ a, c }) => [[a.by(Math.abs), orElse(c.by(id), id)]];
  const release = gate();
  const log = [];
  const old = await join({ version: 1, role: [limited, (_, n) => log.push(n) && release] });
  old.a(1);
  await expect.poll(() => log, patiently).toEqual([1]);
  const next = await join({ version: 2, role: [limited, (_, n) => log.push(n)] });
  for (const n of [-1, 2]) next.a(n);
  await expect.poll(() => log, patiently).toEqual([1, 2]);
  release.open();
  await next.site.idle();
  expect(log).toEqual([1, 2, -1]);
});

test("a body never gets a copy that its own condition refuses, though the text of the conditions is alike", async () => {
  const join = siteOn(redis, changing);
  const log = [];
  const kinds = (list, who) => [
    ({ a }) => list.map((kind) => [a.where((job) => job === kind)]),
    (index, job) => log.push([who, list[index], job]),
  ];
  const old = await join({ version: 1, role: kinds(["mail"], "old") });
  const next = await join({ version: 2, role: kinds(["text", "mail"], "next"), emitOnly: true });
  for (const job of ["text", "mail"]) next.a(job);
  await next.site.flush();
  await expect.poll(() => next.site.counts(next.a), patiently).toEqual({ waiting: 2, held: 0 });
  await next.site.close();
  await expect.poll(() => log, patiently).toEqual([["old", "mail", "mail"]]);
  expect([await old.site.soup(old.a), old.errors]).toEqual([["text"], []]);
});

test("a name changes its kind only when nobody has it open", async () => {
  const join = siteOn(redis, (kind) => {
    const x = kind("x");
    return { x, reactions: [go([x], (got) => got.reply?.("replied"))] };
  });
  const old = await join({ version: 1, role: m });
  expect(await refusal(join({ version: 2, role: b }))).toMatch(/has "x" as a plain molecule/);
  await old.site.close();
  expect(await (await join({ version: 2, role: b })).x()).toBe("replied");
});
