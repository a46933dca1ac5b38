import { crawl } from "./chemistry.ts";
import { startWeb } from "./web.ts";

const web = await startWeb(5, 179);
const pages = await crawl(web.home, { read: web.read });
web.close();

const broken = pages.filter((page) => "error" in page);
console.log(`Read ${pages.length - broken.length} pages`);
for (const { url, error } of broken) console.log(`Gave up on ${new URL(url).pathname}: ${error}`);
