import { describe, expect, test } from "vitest";
import { explore } from "../src/index.ts";
import { knownBugs } from "./known-bugs.ts";

const seeds = Array.from({ length: 20 }, (_, index) => index + 1);

describe.each(knownBugs)("$name", ({ program, code, options, vast }) => {
  const buggy = (controls) => program(controls, false);
  const mended = (controls) => program(controls, true);

  test("is found from each of 20 seeds, and its replay tells the same story", async () => {
    for (const seed of seeds) {
      const error = await explore(buggy, { ...options, seed }).catch((error) => error);
      expect(error.code, `seed ${seed}`).toBe(code);
      const again = await explore(buggy, { replay: error.replay }).catch((error) => error);
      expect([again.message, again.trace]).toEqual([error.message, error.trace]);
    }
  });

  test("has a twin that passes", async () => {
    expect(await explore(mended, options)).toEqual({ runs: 1000, complete: false });
  });

  if (vast) return;
  test("is found by the exhaustive search, which clears the twin", async () => {
    await expect(explore(buggy, { ...options, exhaustive: true })).rejects.toMatchObject({ code });
    expect(await explore(mended, { ...options, exhaustive: true })).toMatchObject({ complete: true });
  });
});
