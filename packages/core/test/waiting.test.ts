// What the engine says of a call that has no reply.
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { after, b, borrow, choose, go, m, none, offer, site } from "../src/index.ts";
import { explain } from "../src/inspect.ts";
import { gate, outcome, turn } from "./watch.ts";

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] }));
afterEach(() => void vi.useRealTimers());

const answer = (...got) => got.find((one) => one?.reply).reply();
const id = (value) => value;
const wait = { timeout: 10 };

/** What the timeout of a call says, after its first sentence. */
async function reason(call) {
  const seen = outcome(call);
  await turn();
  await vi.advanceTimersByTimeAsync(10);
  expect(seen.error).toMatchObject({ name: "TimeoutError", code: "TIMEOUT" });
  return seen.error.message.split("within 10 ms. ")[1];
}

test("a timeout names the input that each reaction lacks", async () => {
  const [permit, spare, open, acquire] = [m("permit"), m("spare"), m("open"), b("acquire")];
  site(go([permit, acquire], { name: "grant" }, answer), go([spare.times(2), open, acquire], { name: "lend" }, answer));
  permit();
  spare();
  await acquire();
  expect(await reason(acquire(undefined, wait))).toBe('"grant" lacks permit. "lend" lacks spare × 2 and open.');
});

test("it says how many of that input bodies hold", async () => {
  const [permit, job, acquire] = [m("permit"), m("job"), b("acquire")];
  site(go([borrow(permit), job], gate), go([permit, acquire], { name: "grant" }, answer));
  permit();
  job();
  expect(await reason(acquire(undefined, wait))).toBe('"grant" lacks permit (1 held by bodies).');
});

test("it names the body that has the call, or that deferred it", async () => {
  const [slow, later] = [b("slow"), b("later")];
  site(
    go([slow], { name: "work" }, gate),
    go([later], { name: "park" }, ({ defer }) => defer()),
  );
  expect(await reason(slow(undefined, wait))).toBe('The body of "work" has it, and has not ended.');
  expect(await reason(later(undefined, wait))).toBe('The body of "park" deferred it, and nothing has answered.');
});

test("it looks under the call's own key, and tells a guard and a pattern from a missing input", async () => {
  const [row, get, bid, picky] = [m("row"), b("get"), b("bid"), b("picky")];
  site(
    go([row.by(id), get.by(id)], { name: "read" }, answer),
    go([row, bid], { name: "sell", when: (a, c) => a === c }, answer),
    go([picky.is(1)], answer),
  );
  row("a");
  expect(await reason(get("b", wait))).toBe('"read" lacks row(by id).');
  expect(await reason(bid("b", wait))).toBe('"sell" lacks copies that its conditions allow together.');
  expect(await reason(picky(2, wait))).toBe("No reaction takes its value.");
});

test("it names an absence, a copy that is not ripe, and what each offer of a choice lacks", async () => {
  const [job, ticket, done, pass] = [m("job"), m("ticket"), b("done"), b("pass")];
  site(go([done, none(job)], { name: "end" }, answer), go([after(ticket, 500), pass], { name: "admit" }, answer));
  job();
  ticket();
  expect(await reason(choose({ done: offer(done), pass: offer(pass) }, wait))).toBe(
    '"end" lacks none(job). "admit" lacks after(ticket, 500).',
  );
});

test("explain() gives a line for each waiting call, oldest first", () => {
  const [left, right, eat, look] = [m("left"), m("right"), b("eat"), b("look")];
  const made = site(
    { name: "table" },
    go([left, right, eat], { name: "dine" }, answer),
    go([right, look], { name: "peek" }, answer),
  );
  expect(explain(made)).toBe('No call is waiting in the soup of "table".');
  left();
  look();
  eat("Plato");
  expect(explain(made)).toBe('look: "peek" lacks right.\neat("Plato"): "dine" lacks right.');
});
