import { expect } from "vitest";
import { test } from "./visit.ts";

const IMPORTS = `import * as core from "@chymyst/core"; import { sleep } from "playground";
  const { after, b, borrow, choose, go, lowestFirst, m, none, offer, orElse, site, tryEmit, upTo } = core;`;

test("a copy is shown as made, held, ripening and ripe", async ({ visit }) => {
  const { page, write, playOut, node, timeline } = await visit("counter");
  await write(`${IMPORTS}
    const [ticket, job] = [m("ticket"), m("job")];
    site(go([borrow(orElse(after(ticket, 50), () => {}, { max: 2 })), job], { name: "work" }, () => sleep(10)));
    job(1);
    await sleep(20);
    job(2);
    job(3);`);
  await playOut();
  expect(await timeline()).toEqual([
    ...["site", "job(1)", "work: new ticket + job(1)", "work → ticket"],
    // The ticket that waits is like the one that is made, but it is not ripe.
    ...["job(2)", "work: new ticket + job(2)", "job(3)", "work → ticket"],
    ...["ticket", "work: ticket + job(3)", "work → ticket", "ticket", "ticket"],
  ]);
  await node("ticket: 2 in the soup");
  await page.locator("#step-6").click();
  await node("ticket: 1 ripening; 1 held; 1 in the soup");
  await page.locator("#step-8").click();
  await node("ticket: 2 ripening; 2 in the soup");
  await page.locator("#step-9").click();
  await node("ticket: 1 ripening; 2 in the soup");
  expect(await page.locator(".label").allTextContents()).toEqual(["orElse ≤2\nafter 50ms"]);
  expect(await page.locator(".arrow").evaluateAll((all) => all.map(({ classList }) => classList[1]))).toEqual([
    "borrows",
    "takes",
  ]);
});

test("none takes nothing, upTo takes what there is, and lowestFirst takes the lowest", async ({ visit }) => {
  const { page, write, playOut, node, timeline } = await visit("counter");
  await write(`${IMPORTS}
    const [job, extra, paused, start] = [m("job"), m("extra"), m("paused"), m("start")];
    const inputs = [start, upTo(lowestFirst(job, (n) => n), 2), upTo(extra, 9, { min: 0 }), none(paused.is(true))];
    site(go(inputs, { name: "work" }, () => {}));
    paused();
    for (const n of [3, 1, 2]) job(n);
    start();`);
  await playOut();
  expect(await timeline()).toContain("work: start + job(1) + job(2) + no paused");
  await node("job: 3; 1 in the soup");
  await node("paused: 1 in the soup");
  expect(await page.locator(".label").allTextContents()).toEqual(["upTo 2\nlowestFirst", "upTo 9", "none"]);
});

test("no caller is left waiting by a choice, or by a try", async ({ visit }) => {
  const { page, write, playOut, timeline } = await visit("counter");
  await write(`${IMPORTS}
    const [left, right, ready] = [b("left"), b("right"), m("ready")];
    site(go([left, m("never")], () => {}), go([right, ready], ({ reply }) => reply(1)));
    const offers = { left: offer(left), right: offer(right) };
    tryEmit(right);
    setTimeout(ready, 5);
    await choose(offers);
    await choose(offers, { timeout: 5 }).catch(() => {});
    ready();
    await tryEmit(right);`);
  await playOut();
  expect(await page.locator("[role=status]").innerText()).toBe("At rest");
  expect(await timeline()).toEqual(
    expect.arrayContaining(['choose returns {name: "right", value: 1}', "right returns 1"]),
  );
});
