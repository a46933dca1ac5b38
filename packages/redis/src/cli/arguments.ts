import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { ChymystError } from "@chymyst/core";
import { checkWhole } from "../options.ts";
import { type Server, serverOf } from "../server/options.ts";
import { type Filter, filterOf } from "./letters.ts";

export const USAGE = `Usage: npx chymyst-redis URL [COMMAND]

  sites                    List the sites, with their totals. The default
  show SITE [--all]        Count the molecules that have copies, with the age of the oldest.
                           --all adds the others, and the reactions
  metrics [SITE...]        Print every count and age in Prometheus's format
  dead SITE [FILTER]       List dead letters, oldest first: 20, or --limit N
  replay SITE WHICH        Put the inputs of dead letters back in the soup
  discard SITE WHICH       Delete dead letters
  ui                       Serve a live page on 127.0.0.1, at --port N or any free port.
                           It is read-only, unless you pass --allow-writes

WHICH is ID..., or a FILTER, or --all. --limit N bounds it, and --dry-run only lists it.
FILTER is any of:
  --reaction NAME          Of that reaction
  --match TEXT             With that text in an input, the error or its causes, in either case
  --since, --before TIME   Such as 90s, 15m, 2h or 7d ago, or 2026-01-31T12:00Z

  --json                   Print JSON, one object to a line, for sites, show and dead

URL is redis[s]://[USER:PASSWORD@]HOST[:PORT][/DB], or several with commas between.
The password may be in REDIS_PASSWORD instead, where other users of the machine cannot see it.
  --ca, --cert, --key FILE For TLS
  --sentinel NAME          URL lists Sentinels. They get SENTINEL_USERNAME and SENTINEL_PASSWORD`;

const text = { type: "string" } as const;
const flag = { type: "boolean" } as const;
const OPTIONS = {
  ...{ ca: text, cert: text, key: text, sentinel: text, help: { ...flag, short: "h" } },
  ...{ reaction: text, match: text, since: text, before: text, limit: text, port: text },
  ...{ json: flag, all: flag, "dry-run": flag, "allow-writes": flag },
} as const;

const EVERYWHERE = ["ca", "cert", "key", "sentinel"];
const CHOOSING = ["reaction", "match", "since", "before", "limit"];
const CHANGING = { least: 1, most: Infinity, options: [...CHOOSING, "all", "dry-run"] };
/** How many words follow each command, and which options it takes. */
const GRAMMAR = {
  sites: { least: 0, most: 0, options: ["json"] },
  show: { least: 1, most: 1, options: ["json", "all"] },
  metrics: { least: 0, most: Infinity, options: [] },
  dead: { least: 1, most: 1, options: [...CHOOSING, "json"] },
  replay: CHANGING,
  discard: CHANGING,
  ui: { least: 0, most: 0, options: ["port", "allow-writes"] },
};

export interface Request {
  readonly server: Server;
  readonly command: keyof typeof GRAMMAR;
  /** Those after the command. */
  readonly words: readonly string[];
  readonly filter: Filter | undefined;
  readonly limit: number | undefined;
  readonly port: number;
  readonly json: boolean;
  readonly all: boolean;
  readonly dryRun: boolean;
  readonly allowWrites: boolean;
}

export function refuse(fault: string): never {
  throw new ChymystError("BAD_ARGUMENT", `${fault}. See npx chymyst-redis --help`);
}

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    refuse((error as Error).message.split(/\.\s/)[0]!);
  }
}

/** Undefined if it is only for the usage. */
export function readRequest(args: string[], env: NodeJS.ProcessEnv): Request | undefined {
  const { values, positionals } = parse(args);
  const [url, name = "sites", ...words] = positionals;
  if (values.help || url === undefined) return undefined;
  // This comes first, so that a URL in the wrong place is not repeated with its password.
  if (!/^rediss?:/i.test(url)) refuse("The first argument is not a redis:// or rediss:// URL");
  if (!Object.hasOwn(GRAMMAR, name)) refuse(`After the URL comes one of ${Object.keys(GRAMMAR).join(", ")}`);
  const command = name as Request["command"];
  const { least, most, options } = GRAMMAR[command];
  if (words.length < least) refuse(`${command} needs the name of a site`);
  if (words.length > most) refuse(`${command} takes ${most ? "one site" : "no further words"}`);
  for (const option of Object.keys(values)) {
    if (![...EVERYWHERE, ...options].includes(option)) refuse(`--${option} is not an option of ${command}`);
  }

  const files = (["ca", "cert", "key"] as const).flatMap((name) => (values[name] ? [[name, read(values[name])]] : []));
  const password = env.REDIS_PASSWORD;
  const urls = url.split(/,(?=rediss?:\/\/)/);
  const server = serverOf({
    url: urls,
    tls: files.length > 0 ? Object.fromEntries(files) : undefined,
    sentinel:
      values.sentinel === undefined
        ? undefined
        : { name: values.sentinel, username: env.SENTINEL_USERNAME, password: env.SENTINEL_PASSWORD },
    credentials: password && !/:\/\/[^@]*:[^@]+@/.test(url) ? () => ({ password }) : undefined,
  });
  return {
    server,
    command,
    words,
    filter: filterOf(values),
    limit: values.limit === undefined ? undefined : whole(values.limit, "--limit", 1, 1e9),
    port: whole(values.port ?? "0", "--port", 0, 65_535),
    json: !!values.json,
    all: !!values.all,
    dryRun: !!values["dry-run"],
    allowWrites: !!values["allow-writes"],
  };
}

function whole(given: string, option: string, least: number, most: number): number {
  checkWhole(/^\d+$/.test(given) ? Number(given) : given, option, least, most);
  return Number(given);
}

function read(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new ChymystError("UNREADABLE", `${(error as Error).message}. Pass the path of a PEM file.`);
  }
}
