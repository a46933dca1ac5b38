import { randomBytes } from "node:crypto";
import { ChymystError } from "@chymyst/core";
import { show } from "@chymyst/core/seams";
import { channelsOf, FORMATS, PARTS, prefixOf } from "../format/keys.ts";
import { Link } from "./link.ts";
import type { Server } from "./options.ts";
import { type Refusal, type Results, SCRIPTS } from "./protocol.ts";

/** How long the server remembers a process's last step. */
export const MEMORY_MS = 86_400_000;
/** How long it does once the process has closed, against a step that is still somewhere in the network. */
export const RECEIPT_MS = 900_000;

export interface Sending {
  /** For how many milliseconds it is safe to send it again. */
  readonly memory?: number;
  /** The other processes to whose keys the script may write. */
  readonly mailboxes?: readonly string[];
}

/** One process's way to the scripts of a site, whatever its reactions. */
export class Conversation {
  readonly process = randomBytes(8).toString("hex");
  readonly link: Link;
  readonly #name: string;
  readonly #channels: string;

  /** With the digest of its reactions, the process hears the news, and is counted among those that have them. */
  constructor(server: Server, name: string, digest?: string) {
    const { stem, all } = channelsOf(name, server.addresses[0]!.db, digest ?? "none");
    this.#name = name;
    this.#channels = stem;
    const keys = [...PARTS, `process:${this.process}`].map((part) => prefixOf(name) + part);
    this.link = new Link({ server, scripts: SCRIPTS, keys, channel: digest ? all : all[0]! });
  }

  /** Resolves with a word if the server does not have the site, or has other reactions than the process thinks. */
  async ask<Name extends keyof Results>(
    name: Name,
    ask: object,
    { memory, mailboxes = [] }: Sending = {},
  ): Promise<Results[Name] | "gone" | "stale"> {
    const text = JSON.stringify({ ...ask, channels: this.#channels, mailboxes: [this.process, ...mailboxes] });
    const keys = mailboxes.map((process) => `${prefixOf(this.#name)}process:${process}`);
    const result: Results[Name] | Refusal = JSON.parse(await this.link.run(name, text, memory, keys));
    if (!("refusal" in result)) return result;
    if (result.refusal !== "format") return result.refusal;
    const fault = `"${this.#name}" is stored in format ${show(result.format)}, and this process knows only ${FORMATS.join(" and ")}`;
    throw new ChymystError("UNKNOWN_FORMAT", `${fault}. Upgrade @chymyst/redis, or use another name.`);
  }
}
