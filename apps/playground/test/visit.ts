// The built site, served on loopback, and a visitor to it. A new tab costs more than most tests do, so all share one.

import { preview } from "vite";
import { test as base, expect } from "vitest";
import { launchChromium } from "../../../scripts/chromium.js";

const LAPTOP = { width: 1280, height: 720 };

/** A test fails if the page throws, or asks any other server for anything. */
export const test = base.extend({
  tab: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      const headers = { "Cache-Control": "max-age=3600" }; // each run loads the worker again
      const server = await preview({ preview: { host: "127.0.0.1", port: 0, headers }, logLevel: "silent" });
      const browser = await launchChromium();
      const [home] = server.resolvedUrls.local;
      const page = await browser.newPage({ viewport: LAPTOP });
      const faults = [];
      page.setDefaultTimeout(60_000);
      page.on("pageerror", (error) => faults.push(error.stack));
      page.on("request", (request) => request.url().startsWith(home) || faults.push(request.url()));
      await use({ page, home, faults });
      await browser.close();
      await server.close();
    },
    { scope: "worker" },
  ],
  async visit({ tab }, use) {
    await use((preset, options) => visit(tab, preset, options));
    const undo = tab.page.locator(".tabs").getByText("Undo edits");
    if (await undo.isVisible()) await undo.click();
    expect(tab.faults.splice(0)).toEqual([]);
  },
});

/**
 * Opens a preset; with none, the page is loaded anew. Unless the options say otherwise the
 * visitor prefers reduced motion, so each run starts paused.
 */
async function visit({ page, home }, preset, { viewport = LAPTOP, ...media } = {}) {
  await page.setViewportSize(viewport);
  await page.emulateMedia({ colorScheme: "light", reducedMotion: "reduce", ...media });
  if (!preset || !page.url().startsWith(home)) {
    await page.goto("about:blank");
    await page.goto(preset ? `${home}#${preset}` : home);
  } else await page.locator("header select").selectOption(preset);
  return visitorTo(page);
}

/** The steps that every test takes use CSS selectors, since a search by role computes the name of each element. */
function visitorTo(page) {
  const button = (name) => page.getByRole("button", { name, exact: true });
  const status = (text) => page.locator("[role=status]", { hasText: text }).waitFor();
  /**
   * Plays at full speed. It uses the keyboard, since a click first waits for frames in which nothing moves.
   * A run that has come to rest is still playing, and Space would pause it.
   */
  async function play() {
    await page.locator("[aria-label=Speed]").selectOption("Max");
    if ((await page.locator("button.play").textContent()) === "Play")
      await page.locator("[role=listbox]").press("Space");
  }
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
      await page.locator(".cm-content").press("ControlOrMeta+a");
      await page.keyboard.insertText(code);
      await page.keyboard.press("Control+Enter");
    },
    play,
    async playOut(until = /^At rest/) {
      await play();
      await status(until);
    },
  };
}

export const CORE = 'import { b, go, inlinePool, m, site } from "@chymyst/core";\n';
