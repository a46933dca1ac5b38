import { ChymystError } from "@chymyst/core";
import type { Redis } from "ioredis";
import { type Address, neighbour, showAddress } from "../server/address.ts";
import { Line } from "../server/line.ts";
import { Link } from "../server/link.ts";
import type { Server } from "../server/options.ts";

const SCAN_SECONDS = 30;
const SITE_KEY = /^chymyst:\{((?:[\w.-]|%[\da-f]{4})+)\}:site$/;

/** The names of all sites, in order. No list of them is stored, so it scans the keys of each primary. */
export async function namesOfSites(server: Server): Promise<string[]> {
  const entry = await somePrimary(server);
  const nodes = await onLine(server, entry, (client) => client.cluster("NODES").catch(() => ""));
  const endpoints = [...String(nodes).matchAll(/^\S+ (\S*:[1-9]\d*)@\S* \S*master.* \d+(?:-\d+)?(?: \[.*)?$/gm)];
  const primaries = endpoints.map(([, endpoint]) => neighbour(entry, endpoint!, server.translate));
  const keys = await Promise.all((nodes ? primaries : [entry]).map((address) => onLine(server, address, scan)));
  const tags = new Set(keys.flat().flatMap((key) => SITE_KEY.exec(key)?.[1] ?? []));
  const unit = (_: string, digits: string): string => String.fromCharCode(Number.parseInt(digits, 16));
  return [...tags].map((tag) => tag.replace(/%(.{4})/g, unit)).sort();
}

async function somePrimary(server: Server): Promise<Address> {
  const link = new Link({ server, scripts: { hello: "return ''" }, keys: ["chymyst:sites"], channel: "chymyst:sites" });
  try {
    await link.run("hello", "");
    return link.address!;
  } finally {
    await link.end(undefined);
  }
}

async function scan(client: Redis, line: Line): Promise<string[]> {
  const keys: string[] = [];
  let cursor = "0";
  do {
    const [next, page] = await line.within(
      SCAN_SECONDS,
      client.scan(cursor, "MATCH", "chymyst:{*}:site", "COUNT", 2000),
    );
    cursor = next;
    keys.push(...page);
  } while (cursor !== "0");
  return keys;
}

async function onLine<T>(
  server: Server,
  address: Address,
  work: (client: Redis, line: Line) => Promise<T>,
): Promise<T> {
  const line = new Line(address, server, () => {});
  try {
    await line.open(async () => {});
    line.watch(SCAN_SECONDS, (client) => client.ping());
    return await work(line.client, line);
  } catch (error) {
    const fault = `The sites on ${showAddress(address)} cannot be listed (${(error as Error).message})`;
    throw new ChymystError("UNREACHABLE", `${fault}. Check that it is up, and that this user may SCAN.`);
  } finally {
    line.end();
  }
}
