import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { ChymystError } from "@chymyst/core";
import { showAddress } from "../../server/address.ts";
import type { Request } from "../arguments.ts";
import { metricsOf } from "../metrics.ts";
import type { Sites } from "../sites.ts";
import { BROWSER } from "./browser.ts";
import { pageOf, type Setting } from "./page.ts";
import { linkTo, placeOf } from "./place.ts";
import { STYLE } from "./style.ts";

const HEADERS = {
  "Content-Security-Policy":
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; form-action 'self'; " +
    "base-uri 'none'; frame-ancestors 'none'",
  "Cross-Origin-Resource-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
  "Referrer-Policy": "same-origin",
  "Cache-Control": "no-store",
};

interface Answer {
  readonly status?: number;
  readonly type?: string;
  readonly location?: string;
  readonly body: string;
}

export async function serve(
  sites: Sites,
  { server: { addresses, sentinel }, port, allowWrites }: Request,
): Promise<{ url: string; close(): void }> {
  const where = `${sentinel ? `${sentinel.name} at ` : ""}${showAddress(addresses[0]!)}/${addresses[0]!.db}`;
  const server = createServer(async (request, response) => {
    const given = refusalOf(request) ?? (await answer(sites, { where, writable: allowWrites }, request).catch(failure));
    const { status = 200, type = "text/plain", location, body } = given;
    response.writeHead(status, { ...HEADERS, "Content-Type": `${type}; charset=utf-8`, ...(location && { location }) });
    response.end(body);
  });
  await once(server.listen(port, "127.0.0.1"), "listening").catch(({ code }) => {
    throw new ChymystError("BAD_ARGUMENT", `Port ${port} cannot be used (${code}). Pass another --port, or none.`);
  });
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}

/**
 * Any page that the browser has open can send requests to loopback, by address or by a name that it has pointed there.
 * The port is not compared, so that the page works through a tunnel.
 */
function refusalOf({
  method,
  headers: { host = "", origin, "sec-fetch-site": from = "none" },
}: IncomingMessage): Answer | undefined {
  if (!/^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i.test(host)) {
    return { status: 403, body: "This page is served only as 127.0.0.1 or localhost." };
  }
  const isOwn = origin === undefined ? method !== "POST" : origin === `http://${host}`;
  if (isOwn && (from === "none" || from === "same-origin")) return undefined;
  return { status: 403, body: "This page takes no request from another. Paste its address into the browser." };
}

async function answer(sites: Sites, setting: Setting, { method, url = "/" }: IncomingMessage): Promise<Answer> {
  const [, path, query] = /^([^?]*)\??(.*)/.exec(url)!;
  const place = placeOf(new URLSearchParams(query));
  const [, verb, id] = /^\/(replay|discard)\/([\d-]+)$/.exec(path!) ?? [];
  if (verb ? method !== "POST" : method !== "GET" && method !== "HEAD")
    return { status: 405, body: "Not that method." };
  if (verb) {
    if (!setting.writable) return { status: 403, body: "This page is read-only. Start it with --allow-writes." };
    const done = await sites.visit(place.site ?? "", (visit) => visit[verb as "replay" | "discard"](id!));
    return done ? { status: 303, location: linkTo(place), body: "" } : { status: 404, body: "That letter has gone." };
  }
  if (path === "/") return { type: "text/html", body: (await pageOf(sites, place, setting)).markup };
  if (path === "/style.css") return { type: "text/css", body: STYLE };
  if (path === "/browser.js") return { type: "text/javascript", body: BROWSER };
  if (path !== "/metrics") return { status: 404, body: "There is no such page." };
  return { type: "text/plain; version=0.0.4", body: metricsOf(await sites.reports(await sites.names())) };
}

function failure(error: Error & { code?: string }): Answer {
  if (!(error instanceof ChymystError)) console.error(error);
  return { status: error.code === "BAD_ARGUMENT" ? 400 : error.code === "CONFLICT" ? 409 : 503, body: error.message };
}
