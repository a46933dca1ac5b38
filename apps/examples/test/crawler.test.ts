import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { explore } from "@chymyst/testing";
import { expect, test } from "vitest";
import { crawl } from "../src/crawler/chemistry.ts";

const at = (name) => `http://${name[0]}.test/${name}`;
const nameOf = (url) => url.split("/").at(-1);

test("it reads every page of a web on loopback, the busy ones too, and reports the broken link", async () => {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, ["dist/crawler/main.js"]);
  expect([stdout, stderr]).toEqual(["Read 179 pages\nGave up on /179: Error: 404 Not Found\n", ""]);
});

test("on any schedule it reads each page once, fills its limits and no more, and ends only at the end", async () => {
  const links = { a0: ["a1", "a2", "a3", "b0", "b1"], a1: ["b0", "a0"], a2: ["b2"], b2: ["c0", "a3"] };
  const most = { all: 0, a: 0 };
  await explore(
    async ({ pause }) => {
      const reads = [];
      const open = new Set();
      async function read(url) {
        const name = nameOf(url);
        const isBusy = name === "b2" && !reads.includes(name);
        reads.push(name);
        open.add(name);
        most.all = Math.max(most.all, open.size);
        most.a = Math.max(most.a, [...open].filter(([host]) => host === "a").length);
        await pause();
        open.delete(name);
        if (isBusy) throw new Error("busy");
        return (links[name] ?? []).map(at);
      }
      const pages = await crawl(at("a0"), { read, width: 3, perHost: 2 });
      const names = ["a0", "a1", "a2", "a3", "b0", "b1", "b2", "c0"];
      expect(pages.toSorted((a, b) => a.url.localeCompare(b.url))).toEqual(names.map((name) => ({ url: at(name) })));
      expect(reads.sort()).toEqual([...names, "b2"].sort());
    },
    { runs: 100 },
  );
  expect(most).toEqual({ all: 3, a: 2 });
});

test("a page that fails backs off without a slot, and is given up with its last error", () =>
  explore(
    async ({ clock }) => {
      const began = clock.now();
      const reads = [];
      async function read(url) {
        reads.push(`${nameOf(url)} at ${clock.now() - began}`);
        if (url === at("a1")) throw reads.length;
        return url === at("a0") ? [at("a1"), at("a2")] : [];
      }
      const pages = await crawl(at("a0"), { read, width: 1, backoff: [10, 50] });
      expect(reads.sort()).toEqual(["a0 at 0", "a1 at 0", "a1 at 10", "a1 at 60", "a2 at 0"]);
      expect(pages.at(-1)).toEqual({ url: at("a1"), error: 5 });
    },
    { runs: 10, timers: "idle" },
  ));

test("what is not a URL is reported, and not read", async () => {
  const pages = await crawl("nowhere", { read: () => expect.unreachable() });
  expect(pages).toEqual([{ url: "nowhere", error: new TypeError("It is not a URL") }]);
});
