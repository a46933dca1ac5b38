// The built site, served on loopback, and a visitor to it.

import { preview } from "vite";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "../../../scripts/chromium.js";

let server;
let browser;

beforeAll(async () => {
  server = await preview({ preview: { host: "127.0.0.1", port: 0 }, logLevel: "silent" });
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

/**
 * Opens a preset. The visitor prefers reduced motion, so each run starts paused. The test fails if the page throws,
 * or asks any other server for anything.
 */
export async function visit(preset, options = {}) {
  const [home] = server.resolvedUrls.local;
  const page = await browser.newPage({ viewport: { width: 1440, height: 860 }, reducedMotion: "reduce", ...options });
  const faults = [];
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("request", (request) => request.url().startsWith(home) || faults.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(preset ? `${home}#${preset}` : home);

  const button = (name) => page.getByRole("button", { name, exact: true });
  const status = (text) => page.getByRole("status").filter({ hasText: text }).waitFor();
  return {
    page,
    button,
    status,
    press: (name) => button(name).click(),
    /** Waits for a node of the graph, by all that it tells a screen reader. */
    node: (label) => page.getByLabel(label, { exact: true }).waitFor(),
    /** Waits until that row of the timeline is the one on show. */
    at: (text) => page.locator(".timeline [aria-selected=true]").getByText(text, { exact: true }).waitFor(),
    timeline: () => page.locator(".timeline .text").allTextContents(),
    problem: () => page.locator(".problem").innerText(),
    /** Types over the open file, and runs it. */
    async write(code) {
      await page.getByRole("textbox", { name: /^Code/ }).press("ControlOrMeta+a");
      await page.keyboard.insertText(code);
      await page.keyboard.press("Control+Enter");
    },
    async playOut(until = /^At rest/) {
      await page.getByLabel("Speed").selectOption("64");
      await button("Play").click();
      await status(until);
    },
  };
}

export const CORE = 'import { b, go, inlinePool, m, site } from "@chymyst/core";\n';
