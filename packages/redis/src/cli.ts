#!/usr/bin/env node
// `npx chymyst-redis URL`: looks inside the sites of a server, with none of the application's code.
import { ChymystError } from "@chymyst/core";
import { readRequest, USAGE } from "./cli/arguments.ts";
import { COMMANDS } from "./cli/commands.ts";
import { Sites } from "./cli/sites.ts";
import { visible } from "./cli/text.ts";

// A reader such as `head` may have seen enough.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));
// No connection keeps the process alive.
const keepAlive = setInterval(() => {}, 2 ** 30);
let sites: Sites | undefined;
try {
  const request = readRequest(process.argv.slice(2), process.env);
  if (request) {
    sites = new Sites(request.server);
    await COMMANDS[request.command](sites, request);
  } else console.log(USAGE);
} catch (error) {
  console.error(error instanceof ChymystError ? visible(error.message) : error);
  process.exitCode = 1;
}
await sites?.close();
clearInterval(keepAlive);
