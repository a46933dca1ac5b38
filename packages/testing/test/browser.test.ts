import { build } from "esbuild";
import { expect, test } from "vitest";
import { launchChromium } from "../../../scripts/chromium.js";
import { explore } from "../src/index.ts";
import { knownBugs } from "./known-bugs.ts";

const worker = `
  import { explore } from "../dist/index.js";
  import { knownBugs } from "./known-bugs.ts";
  const search = async ({ program, options }) => {
    const { code, replay, trace } = await explore((controls) => program(controls, false), options).catch((error) => error);
    return { code, replay, steps: trace.steps, twin: await explore((controls) => program(controls, true), { ...options, runs: 10 }) };
  };
  Promise.all(knownBugs.filter(({ vast }) => !vast).map(search)).then(postMessage, reportError);
`;

test("in a browser's worker, with no part of Node or fast-check, searches find just what they find on Node", async () => {
  const { outputFiles, metafile } = await build({
    stdin: { contents: worker, resolveDir: import.meta.dirname },
    alias: { "node:assert/strict": "./test/browser-assert.ts" },
    bundle: true,
    write: false,
    metafile: true,
  });
  expect(Object.keys(Object.values(metafile.outputs)[0].inputs).filter((file) => file.includes("fast-check"))).toEqual(
    [],
  );

  const browser = await launchChromium();
  const found = await browser
    .newPage()
    .then((page) =>
      page.evaluate(
        (code) =>
          new Promise((resolve, reject) => {
            const worker = new Worker(URL.createObjectURL(new Blob([code])));
            worker.onmessage = ({ data }) => resolve(data);
            worker.onerror = ({ message }) => reject(new Error(message));
          }),
        outputFiles[0].text,
      ),
    )
    .finally(() => browser.close());

  const expected = [];
  for (const { program, options } of knownBugs.filter(({ vast }) => !vast)) {
    const { code, replay, trace } = await explore((controls) => program(controls, false), options).catch(
      (error) => error,
    );
    expected.push({ code, replay, steps: trace.steps, twin: { runs: 10, complete: false } });
  }
  expect(found).toEqual(expected);
});
