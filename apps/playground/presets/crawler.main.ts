// Crawler: three pages at once, two from one host, with backoff, and an end.
import { pause } from "playground";
import { crawl } from "./crawler/chemistry.ts";

const web: Record<string, string[]> = {
  "http://a/": ["http://a/1", "http://a/2", "http://a/3", "http://b/"],
  "http://a/1": ["http://a/", "http://b/1"],
  "http://b/": ["http://b/1"],
};
const busy = new Set(["http://a/2", "http://b/"]);

async function read(url: string): Promise<string[]> {
  await pause();
  if (busy.delete(url)) throw new Error("503");
  return web[url] ?? [];
}

const pages = await crawl("http://a/", {
  read,
  width: 3,
  perHost: 2,
  backoff: [1000],
});
console.log(`Read ${pages.length} pages.`);
