// A small web on loopback, and the way to read it.
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";

export interface Web {
  readonly home: string;
  /** Gives the links of a page that stay within this web. */
  read(url: string): Promise<string[]>;
  close(): void;
}

/**
 * Page n is on host n mod `hosts`, and links to pages 2n + 1, 2n + 2 and 0. Every seventh is busy when first asked for,
 * and the last has a link that leads nowhere.
 */
export async function startWeb(hosts: number, pages: number): Promise<Web> {
  const asked = new Set<number>();
  const servers = Array.from({ length: hosts }, () =>
    createServer((request, response) => {
      const n = Number(request.url?.slice(1));
      if (!(n < pages)) response.statusCode = 404;
      else if (n % 7 === 6 && !asked.has(n)) response.statusCode = 503;
      else response.write(linksOf(n).reduce((html, to) => `${html}<a href="${addressOf(to)}">${to}</a>`, ""));
      asked.add(n);
      response.end();
    }),
  );
  const origins = await Promise.all(servers.map(listen));
  const addressOf = (n: number): string => `${origins[n % hosts]}/${n}`;
  const linksOf = (n: number): number[] =>
    n === pages - 1 ? [pages] : [2 * n + 1, 2 * n + 2, 0].filter((to) => to < pages);

  return {
    home: addressOf(0),
    async read(url) {
      const response = await fetch(url, { redirect: "error", signal: AbortSignal.timeout(30_000) });
      const html = await response.text();
      if (!response.ok) throw new Error(`${response.status} ${response.statusText}`);
      const links = [...html.matchAll(/href="([^"]*)"/g)].map(([, href]) => new URL(href!, url));
      return links.filter(({ origin }) => origins.includes(origin)).map(({ href }) => href);
    },
    close() {
      for (const server of servers) server.close();
    },
  };
}

async function listen(server: Server): Promise<string> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
