import { go, m } from "@chymyst/core";
import { expect, onTestFinished, test } from "vitest";
import { serverOf } from "../src/server/options.ts";
import { Visit } from "../src/visit.ts";
import * as release from "./format-1.release.min.js";
import { gate, patiently, sharedRedis, siteOn } from "./sites.ts";

const redis = sharedRedis();

function visit(name) {
  const visit = new Visit(serverOf({ url: redis.url }), name);
  onTestFinished(() => visit.close());
  return visit;
}

function chemistry(body = () => {}) {
  const [job, note] = [m("job"), m("note")];
  return { job, note, reactions: [go([job.where((n) => n > 0)], { name: "work" }, body), go([note.times(5)], body)] };
}

test.each([1, 2])(
  "a site of format %i can be read, and its dead letters handled, with none of its code",
  async (format) => {
    const join = siteOn(redis, chemistry);
    const [begun, end] = [gate(), gate()];
    const role = (n) => (n < 3 ? Promise.reject(`no ${n}`) : end.then(() => {}, begun.open()));
    const first = await join({ role, ...(format === 1 && { open: release.redisSite }) });
    for (const n of [1, 2, 3]) first.job(n);
    first.note();
    const site = visit(first.site.name);
    await begun;
    await expect.poll(() => site.deadLetters(), patiently).toMatchObject([{ error: "no 1" }, { error: "no 2" }]);
    expect(await site.overview()).toMatchObject({
      format,
      dead: 2,
      molecules: [
        { name: "job", kind: "plain", waiting: 0, held: 1, age: undefined },
        { name: "note", waiting: 1, held: 0, age: expect.any(Number) },
      ],
      reactions: [{ name: "work", inputs: [{ name: "job" }] }, { inputs: [{ name: "note", count: 5 }] }],
    });
    end.open();
    await first.site.close();

    const [one, two] = await site.deadLetters();
    expect(await Promise.all([site.replay(one.id), site.replay(one.id), site.discard(two.id)])).toEqual([
      true,
      false,
      true,
    ]);
    const ran = [];
    await (await join({ role: (n) => ran.push(n) })).site.idle();
    expect([ran, await site.deadLetters()]).toEqual([[1], []]);
  },
);

test("a site that is not there is named", () =>
  expect(visit("nowhere").overview()).rejects.toThrow(/^BAD_ARGUMENT: .*no site "nowhere"/));
