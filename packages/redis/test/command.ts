// The built command, and a site for it to look at.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { b, go, m } from "@chymyst/core";
import { onTestFinished } from "vitest";
import { siteOn } from "./sites.ts";

export function start(args, env = {}) {
  const child = spawn(process.execPath, ["dist/cli.js", ...args], {
    env: { ...process.env, REDIS_PASSWORD: "", ...env },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const printed = { stdout: "", stderr: "" };
  for (const name in printed) child[name].setEncoding("utf8").on("data", (text) => (printed[name] += text));
  return { child, printed, ended: once(child, "close").then(([status]) => ({ ...printed, status })) };
}

export const command = (args, env) => start(args, env).ended;

/** The role is the body of "send". */
function mail(send) {
  const [letter, paid, packed] = [m("letter"), m("paid"), m("packed")];
  const [sent, report] = [m.static(0, "sent"), b("report")];
  const order = ({ order }) => order;
  const reactions = [
    go([letter.where(({ to }) => to !== "nobody")], { name: "send", retry: { attempts: 2 } }, send),
    go([paid.by(order), packed.by(order), sent], { name: "ship" }, () => Promise.reject(new RangeError("no van"))),
    go([report, sent], { name: "report" }, () => {}),
  ];
  return { letter, paid, packed, reactions };
}

export function bounce({ to }) {
  throw new Error(`could not send to ${to}`, { cause: Object.assign(new Error("refused"), { code: "ECONNREFUSED" }) });
}

/** A site that nobody has open, with a dead letter of "send" for each address, then one of "ship", and two `paid`. */
export async function troubled(redis, name, addresses = ["ann", "bob"]) {
  const join = siteOn(redis, mail, { name, version: 4 });
  const { site, letter, paid, packed } = await join({ role: bounce });
  for (const to of addresses) {
    letter({ to, size: 7n });
    await site.idle();
  }
  for (const order of [1, 2, 3]) paid({ order });
  packed({ order: 1 });
  await site.idle();
  await site.close();
  return join;
}
