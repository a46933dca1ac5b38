import { after, b, go, m, none, orElse, site, upTo } from "@chymyst/core";

export interface Crawl {
  /** Gives the addresses that a page links to. */
  read(url: string): Promise<Iterable<string>>;
  /** The most requests at once, in all and to one host. */
  width?: number;
  perHost?: number;
  /** The milliseconds to wait before each further attempt at a page. */
  backoff?: readonly number[];
}

/** A page that was read, or its last error. */
export interface Page {
  readonly url: string;
  readonly error?: unknown;
}

interface Visit {
  readonly url: string;
  readonly host: string;
  readonly failures: number;
}

/**
 * Reads each page that can be reached from `start`, once.
 *
 *     link + seen             → seen, and a visit if it is new
 *     visit + hostSlot + slot → links + page, or a later visit
 *     finish + no link + no visit + all pages → reply
 *
 * A visit waits out its backoff in the soup, so it holds no slot.
 */
export function crawl(start: string, { read, width = 8, perHost = 2, backoff = [100, 400] }: Crawl): Promise<Page[]> {
  const link = m<string>("link");
  const seen = m<{ url: string; before: boolean }>("seen");
  const visit = m<Visit>("visit");
  const hostSlot = m<string>("hostSlot");
  const slot = m("slot");
  const page = m<Page>("page");
  const finish = b<void, Page[]>("finish");

  const record = orElse(seen.by(urlOf), (url) => ({ url, before: false }));
  const dueVisit = after(visit.by(hostOf), ({ failures }) => backoff[failures - 1] ?? 0);
  const hostsTurn = orElse(hostSlot.by(itself), itself, { max: perHost });

  site(
    { name: "crawler" },
    go([link.by(itself), record], { name: "sift" }, (url, { before }) => {
      seen({ url, before: true });
      if (before) return;
      if (URL.canParse(url)) visit({ url, host: new URL(url).host, failures: 0 });
      else page({ url, error: new TypeError("It is not a URL") });
    }),
    go([dueVisit, hostsTurn, orElse(slot, () => {}, { max: width })], { name: "read" }, async (next) => {
      try {
        for (const url of await read(next.url)) link(url);
        page({ url: next.url });
      } catch (error) {
        if (next.failures < backoff.length) visit({ ...next, failures: next.failures + 1 });
        else page({ url: next.url, error });
      }
    }),
    go([finish, upTo(page, Infinity), none(link), none(visit)], { name: "report" }, ({ reply }, pages) => reply(pages)),
  );

  link(start);
  return finish();
}

const itself = (text: string): string => text;
const urlOf = ({ url }: { url: string }): string => url;
const hostOf = ({ host }: Visit): string => host;
