// Work list: a crawl that visits each page once, and knows when it is over.
import { pause } from "playground";
import { workList } from "./work-list.ts";

const links: Record<string, string[]> = {
  home: ["news", "shop"],
  news: ["home", "shop"],
  shop: ["cart"],
};

const pages = await workList(["home"], {
  concurrency: 2,
  async work(page, add) {
    await pause();
    for (const link of links[page] ?? []) add(link);
  },
});
console.log("Visited", [...pages.keys()]);
