import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import webpack from "webpack";
import { launchChromium } from "../../../scripts/chromium.js";
import { node } from "./harness.ts";
import { project, promisedOutput, readme, scratch, serve } from "./project.ts";

const entriesIn = (folder) => ["main.ts", "tasks.ts"].map((name) => join(folder, name));

test.each([
  ["compiled", { packages: "external" }],
  ["bundled by esbuild", {}],
  [
    "minified, with names kept and async lowered",
    { minify: true, keepNames: true, supported: { "async-generator": false, "class-field": false } },
  ],
])("the README's program runs on Node when %s", async (_, options) => {
  const source = project(readme);
  // A bundle runs far from any node_modules.
  const outdir = options.packages ? source : project({});
  await esbuild.build({
    entryPoints: entriesIn(source),
    outdir,
    bundle: true,
    format: "esm",
    target: "es2022",
    ...options,
  });
  expect(await node(join(outdir, "main.js"))).toEqual({ status: 0, stdout: promisedOutput, stderr: "" });
});

test("the README's program runs on Node when bundled by Vite", async () => {
  const root = project(readme);
  await vite.build({
    root,
    configFile: false,
    logLevel: "error",
    ssr: { noExternal: true },
    build: { ssr: true, target: "es2022", rollupOptions: { input: entriesIn(root) } },
  });
  expect(await node(join(root, "dist/main.js"))).toEqual({ status: 0, stdout: promisedOutput, stderr: "" });
});

/** The README's configuration, on its program compiled to JavaScript, with a worker's module that imports another. */
async function builtByWebpack(target, main) {
  const compiled = (code) => esbuild.transformSync(code, { loader: "ts", target: "es2022" }).code;
  const context = project({
    "webpack.config.js": readme["webpack.config.js"],
    "main.js": compiled(main),
    "tasks.js": 'export * from "./primes.js";',
    "primes.js": compiled(readme["tasks.ts"]),
  });
  const { default: config } = await import(pathToFileURL(join(context, "webpack.config.js")).href);
  const dist = project({ "index.html": '<script type="module" src="./main.js"></script>' });
  const output = { ...config.output, path: dist };
  // Minifying takes most of the time, and has its own test above. Without it, hints about size mean nothing.
  const unminified = { mode: "production", optimization: { minimize: false }, performance: false };
  const stats = await promisify(webpack)({ ...config, ...unminified, context, target, output });
  expect(stats.toString("errors-warnings")).toBe("webpack compiled successfully");
  return dist;
}

test("the README's program runs on Node when bundled by webpack", async () => {
  const dist = await builtByWebpack("node20", readme["main.ts"]);
  expect(await node(join(dist, "main.js"))).toEqual({ status: 0, stdout: promisedOutput, stderr: "" });
});

test("a CommonJS bundle, which has no import.meta, runs too", async () => {
  const outfile = join(scratch(), "main.cjs");
  const contents = `require("@chymyst/pools").withPool(
    new (require("@chymyst/pools").WorkerPool)("data:text/javascript,export const f = () => 'ran'"),
    (pool) => pool.run("f").then(console.log))`;
  await esbuild.build({ stdin: { contents, resolveDir: project({}) }, outfile, bundle: true, platform: "node" });
  expect(await node(outfile)).toEqual({ status: 0, stdout: "ran\n", stderr: "" });
});

test("a bundle has only the pools that it uses", async () => {
  const bundleOf = async (name) => {
    const stdin = { contents: `export { ${name} } from "@chymyst/pools"`, resolveDir: project({}) };
    const { outputFiles } = await esbuild.build({ stdin, bundle: true, minify: true, format: "esm", write: false });
    return ["AsyncLocalStorage", "worker_threads"].filter((word) => outputFiles[0].text.includes(word));
  };
  expect(await bundleOf("FixedPool")).toEqual([]);
  expect(await bundleOf("BlockingPool")).toEqual(["AsyncLocalStorage"]);
});

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

const html = { "index.html": '<script type="module" src="./page.ts"></script>' };

async function titleAt(url) {
  const page = await browser.newPage();
  const failed = new Promise((_, reject) => page.on("pageerror", reject));
  await page.goto(url, { timeout: 0 });
  await Promise.race([failed, page.waitForFunction(() => document.title, undefined, { timeout: 0 })]);
  return page.title();
}

test("the README's page runs in a browser when built by Vite", async () => {
  const root = project({ ...readme, ...html });
  await vite.build({ root, logLevel: "error" });
  expect(await titleAt(await serve(join(root, "dist")))).toBe("97 is prime: true");
});

test("the README's page runs from Vite's development server", async () => {
  const root = project({ ...readme, ...html });
  const server = await vite.createServer({
    root,
    logLevel: "error",
    server: { host: "127.0.0.1", port: 0, watch: null },
  });
  onTestFinished(() => server.close());
  await server.listen();
  expect(await titleAt(server.resolvedUrls.local[0])).toBe("97 is prime: true");
});

test("the README's program runs in a browser when bundled by webpack", async () => {
  const dist = await builtByWebpack(["web", "es2022"], `${readme["main.ts"]}\ndocument.title = sum.value;`);
  expect(await titleAt(await serve(dist))).toBe("1060");
});
