import { once } from "node:events";
import { request } from "node:http";
import { go, m } from "@chymyst/core";
import axe from "axe-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../../scripts/chromium.js";
import { bounce, start, troubled } from "./command.ts";
import { ownRedis, patiently, siteOn } from "./sites.ts";

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

async function serve({ url }, ...flags) {
  const ui = start([url, "ui", ...flags]);
  await once(ui.child.stdout, "data");
  return { ...ui, home: ui.printed.stdout.split("\n")[0] };
}

/** The test fails if the page throws, or asks any other server for anything. */
async function open(home, options) {
  const page = await browser.newPage(options);
  const faults = [];
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("request", (asked) => asked.url().startsWith(home) || faults.push(asked.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(home);
  return page;
}

test("the page follows the counts and the dead letters, keeps what is open, and says when it is out of date", async () => {
  const redis = await ownRedis();
  const { site, paid, letter } = await (await troubled(redis, "mail"))({ role: bounce });
  const ui = await serve(redis);
  const page = await open(ui.home, { colorScheme: "dark", viewport: { width: 380, height: 740 } });
  await page.getByRole("img", { name: /^paid: 2 waiting, oldest \d+s$/ }).waitFor();
  expect(await page.locator(".wire").count()).toBe(6);
  const first = page.getByRole("article").first();
  expect(await first.innerText()).toMatch(
    /2 attempts.*could not send to ann.*ECONNREFUSED.*\{ to: 'ann', size: 7n \}/s,
  );
  expect(await page.getByRole("button").allInnerTexts()).toEqual(["Filter"]);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run()");
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(380);

  await first.getByText("Stack").click();
  paid({ order: 9 });
  letter({ to: "cy" });
  await site.idle();
  await page.getByRole("img", { name: /^paid: 3 waiting/ }).waitFor();
  await page.getByRole("article").nth(3).waitFor();
  expect(await first.locator("pre").isVisible()).toBe(true);

  ui.child.kill("SIGTERM");
  expect((await ui.ended).status).toBe(0);
  await page.getByText("The command has stopped").waitFor();
});

test("with --allow-writes it filters, pages, replays, and discards once that is confirmed", async () => {
  const redis = await ownRedis();
  const join = await troubled(
    redis,
    "mail",
    Array.from({ length: 22 }, (_, n) => `user${n}`),
  );
  const sent = [];
  const { site } = await join({ role: ({ to }) => sent.push(to) });
  const page = await open((await serve(redis, "--allow-writes")).home);
  const letters = page.getByRole("article");
  await page.getByLabel("Reaction", { exact: true }).selectOption("send");
  await page.getByPlaceholder("Text in").fill("REFUSED");
  await page.getByRole("button", { name: "Filter" }).click();
  await page.waitForURL(/match=REFUSED/);
  expect(await letters.count()).toBe(20);
  await page.getByRole("link", { name: "Later ones" }).click();
  await page.waitForURL(/after=/);
  expect(await letters.count()).toBe(2);

  await letters.first().getByRole("button", { name: "Replay" }).click();
  await expect.poll(() => letters.count(), patiently).toBe(1);
  for (const answer of ["dismiss", "accept"]) {
    page.once("dialog", (dialog) => dialog[answer]());
    await letters.getByRole("button", { name: "Discard" }).click();
  }
  await page.getByText("None passes the filter.").waitFor();
  await site.idle();
  expect([sent, (await site.deadLetters()).length]).toEqual([["user20"], 21]);
});

test("names, values and errors are shown as text", async () => {
  const redis = await ownRedis();
  const markup = `"'></title></script><i id=injected>&amp;`;
  const { site, odd } = await siteOn(redis, () => {
    const odd = m(markup);
    return {
      odd,
      reactions: [go([odd], { name: markup }, () => Promise.reject(new Error(markup, { cause: markup })))],
    };
  })({ name: markup });
  odd({ [markup]: markup });
  await site.idle();
  const { home } = await serve(redis, "--allow-writes");
  const page = await open(home);
  await page.goto(`${home}?${new URLSearchParams({ site: markup, reaction: markup, match: markup })}`);
  expect(await page.locator("#injected").count()).toBe(0);
  expect(await page.getByRole("heading", { name: markup, exact: true }).count()).toBe(2);
  expect(await page.locator(".error").innerText()).toBe(`Error: ${markup}`);
  expect(await page.getByPlaceholder("Text in").inputValue()).toBe(markup);
  expect(await page.getByRole("img", { name: `${markup}: 0 waiting` }).count()).toBe(1);
});

test("it listens on loopback, answers only its own host and origin, and writes only if it was allowed to", async () => {
  const redis = await ownRedis();
  const { site } = await (await troubled(redis, "mail"))({ role: bounce });
  const [{ id }] = await site.deadLetters();
  const [locked, { home }] = await Promise.all([serve(redis), serve(redis, "--allow-writes")]);
  const status = async (base, path, method, headers) => {
    const [response] = await once(request(new URL(path, base), { method, headers }).end(), "response");
    return response.resume().statusCode;
  };
  const [discard, own] = [`/discard/${id}?site=mail`, { origin: new URL(home).origin }];
  const cases = [
    [200, home, "/metrics", "GET", {}],
    [200, home, "/", "GET", { host: "localhost:9000" }],
    [403, home, "/", "GET", { host: "example.test" }],
    [403, home, "/", "GET", { host: "localhost.example.test" }],
    [403, home, "/", "GET", { origin: "http://example.test" }],
    [403, home, "/", "GET", { "sec-fetch-site": "same-site" }],
    [403, home, discard, "POST", {}],
    [403, home, discard, "POST", { origin: "null" }],
    [403, home, discard, "POST", { origin: new URL(locked.home).origin }],
    [405, home, discard, "GET", own],
    [403, locked.home, discard, "POST", { origin: new URL(locked.home).origin }],
    [400, home, "/discard/7?site=mail", "POST", own],
    [404, home, "/nothing", "GET", {}],
  ];
  expect(home).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await Promise.all(cases.map(([, ...asked]) => status(...asked)))).toEqual(cases.map(([wanted]) => wanted));
  expect(await site.deadLetters()).toHaveLength(3);
  expect([await status(home, discard, "POST", own), await status(home, discard, "POST", own)]).toEqual([303, 404]);
  const taken = await start([redis.url, "ui", "--port", new URL(home).port]).ended;
  expect(taken.stderr).toMatch(/^BAD_ARGUMENT: Port \d+ cannot be used \(EADDRINUSE\)/);
});
