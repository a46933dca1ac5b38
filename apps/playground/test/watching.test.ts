import { expect } from "vitest";
import { CORE, test } from "./visit.ts";

test("it opens on the dining philosophers, who play by themselves", async ({ visit }) => {
  const { page, node, button } = await visit(undefined, { reducedMotion: "no-preference" });
  expect(await page.getByLabel("Preset").inputValue()).toBe("philosophers");
  await button("Pause").waitFor();
  await page.getByText("go([hungry, borrow(left), borrow(right)]").waitFor();
  await page.getByRole("option", { name: /think0: thinking0\(5\)/ }).click();
  await button("Play").waitFor();
  await node("think0: 1 running");
  const acting = await page.locator(".acting").allTextContents();
  expect(acting.join("").trim()).toMatch(/^go\(\[thinking\].*hungry\(n\);\s*\}\),$/);
});

test("each step shows counts, values, waiting callers and running bodies, forwards and back", async ({ visit }) => {
  const { press, node, at, playOut, timeline } = await visit("counter");
  await at("counter");
  await press("Step");
  await at("counter(0) + incr");
  await node("counter: 0; 1 in the soup");
  await press("Step");
  await node("counter + incr: 1 running");
  await node("counter: 0 in the soup");
  await press("Step");
  await node("get: 1 waiting; 1 in the soup");
  await playOut();
  await node("counter: 2; 1 in the soup");
  await node("get: 0 in the soup");
  expect((await timeline()).slice(-3)).toEqual(["counter + get → counter(2)", "get returns 2", "The count is 2"]);
  await press("Back");
  await press("Back");
  await node("get: 1 waiting; 0 in the soup");
});

test("the timeline is the same step by step as at full speed", async ({ visit }) => {
  const { page, press, status, playOut, timeline } = await visit("all-done");
  await playOut();
  const fast = await timeline();
  await press("Run");
  for (let step = 1; step < fast.length; step++) {
    await page.locator(`#step-${step}[aria-selected=true]`).waitFor({ state: "attached" });
    await page.locator("#step").dispatchEvent("click");
  }
  await status("At rest");
  expect(await timeline()).toEqual(fast);
});

test("an emit by hand reacts, and a bad one says why", async ({ visit }) => {
  const { page, press, node, playOut, at } = await visit("counter");
  await playOut();
  await page.getByRole("button", { name: /^get:/ }).click();
  await page.getByLabel("Value").fill("{ why: [1 + 1] }");
  await press("Emit");
  await at("get({why: [2]}) returns 2");
  await page.getByLabel("Value").fill("oops(");
  await press("Emit");
  await page.getByRole("alert").getByText("SyntaxError").waitFor();
  await page.getByLabel("Molecule", { exact: true }).selectOption("counter");
  await page.getByLabel("Value").fill("9");
  await press("Emit");
  await page.getByRole("alert").getByText("STATIC_MISUSE").waitFor();
  await node("counter: 2; 1 in the soup");
});

test("an emit after an await is its body's, and a caller's is not", async ({ visit }) => {
  const { write, playOut, timeline } = await visit("counter");
  await write(`${CORE}import { sleep } from "playground";
    const [ask, late, other, risk] = [b("ask"), m("late"), m("other"), m("risk")];
    site(
      go([ask], { name: "serve" }, async (call) => { await sleep(5); call.reply(); await sleep(5); late(); }),
      go([late, other], () => {}),
      go([risk], { name: "fall" }, async () => { try{await Promise.reject()}catch{try{await 0}finally{late()}}await 0 }),
    );
    risk();
    await ask();
    other();`);
  await playOut();
  expect(await timeline()).toEqual(expect.arrayContaining(["other", "serve → late", "fall → late"]));
});

test("timeouts and timers run in virtual time", async ({ visit }) => {
  const { page, write, playOut, timeline } = await visit("counter");
  await write(`${CORE}const [ask, never] = [b("ask"), m("never")];
    site(go([ask, never], () => {}));
    clearTimeout(setTimeout(() => console.log("cancelled"), 1));
    let ticks = 0;
    const id = setInterval(() => ++ticks === 3 && clearInterval(id), 1000);
    await ask(undefined, { timeout: 3_600_000 }).catch((error) => console.log(error.name, ticks));
    ask();`);
  await playOut(/^At rest, with 1 caller waiting/);
  expect(await timeline()).toEqual(expect.arrayContaining(["ask leaves the soup", "TimeoutError 3"]));
  expect(await timeline()).not.toContain("cancelled");
  expect(await page.locator(".timeline .time").last().innerText()).toBe("3600.00s");
});

test("the harness passes the philosophers, and steps through the deadlock of those who take one fork", async ({
  visit,
}) => {
  const { page, press, node, at } = await visit("philosophers");
  await press("Find a deadlock");
  await page.getByText("No deadlock in 300 schedules").waitFor();
  await press("Try philosophers who take one fork at a time");
  expect(await page.locator(".finding.failed").innerText()).toMatch(/A deadlock.*finish waits for .*fed/s);
  for (const name of ["Kant", "Laozi", "Hypatia"]) await node(`${name} holds one: 1 in the soup`);
  await press("Step through it");
  await at("table");
  await node("Kant holds one: 0 in the soup");
  await page.keyboard.press("Enter");
  await node("fork0: 1 in the soup");
  await press("Play");
  await node("Kant holds one: 1 in the soup");
});

test("the harness shows the line of a check that only some schedules fail", async ({ visit }) => {
  const { page, write, press, problem } = await visit("counter");
  await write(`import { pause } from "playground";
    const order = [];
    await Promise.all([1, 2].map(async (n) => { await pause(); order.push(n); }));
    if (order[0] === 2) throw new Error("overtaken");`);
  await press("Find a deadlock");
  await page.getByText("A failure (FAILED)").waitFor();
  expect(await problem()).toMatch(/main.ts, line 4\s+Error: overtaken/);
});

test("an edit to a recipe takes effect, outlasts a reload, and can be undone", async ({ visit }) => {
  const { page, write, press, at, playOut } = await visit("barrier");
  await write('export function barrier() { throw new Error("edited"); }');
  await page.getByText("barrier.ts, line 1").waitFor();
  await page.reload();
  await page.getByText("barrier.ts, line 1").waitFor();
  await press("Undo edits");
  await page.getByText("Lets callers through").waitFor();
  await playOut();
  await at(/has ended lap 2/);
});

test("an edit in another window shows here, so that neither wipes out the other's", async ({ visit }) => {
  const { page } = await visit("counter");
  await page.evaluate(() => {
    const frame = document.body.appendChild(document.createElement("iframe"));
    frame.contentWindow.localStorage.setItem("chymyst playground edits", '{"counter main.ts": "// from afar"}');
    frame.remove();
  });
  await page.getByText("// from afar").waitFor();
});
