// A Redis server of one's own, for tests, examples and benchmarks: on a free loopback port, with a temporary folder.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";

export interface RedisServer {
  readonly port: number;
  readonly url: string;
  /** Ends it at once, as a crash would. */
  kill(): Promise<void>;
  /** Stops it where it is, with its sockets open, as a hang would. */
  freeze(): void;
  thaw(): void;
  /** Starts it again, on the same port and with the same folder. */
  start(): Promise<void>;
  stop(): Promise<void>;
}

/** The settings under which a crash loses nothing. */
export const DURABLE = ["--appendonly", "yes", "--appendfsync", "always"];

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/**
 * `settings` may be a function of the port, for those that name other ports. If they have `--sentinel`, it is a Sentinel.
 * The variable `REDIS_SERVER` names another program than `redis-server`, such as Valkey's.
 */
export async function startRedis(
  settings: string[] | ((port: number) => Promise<string[]>) = [],
): Promise<RedisServer> {
  const dir = mkdtempSync(join(tmpdir(), "chymyst-redis-"));
  let child: ChildProcess;
  let args: string[] = [];
  let port = 0;

  const launch = (): Promise<void> =>
    new Promise((resolve, reject) => {
      child = spawn(process.env.REDIS_SERVER || "redis-server", args, { stdio: ["ignore", "pipe", "inherit"] });
      let log = "";
      child.stdout!.on("data", (text) => {
        log += text;
        if (/Ready to accept connections|Sentinel ID is/.test(log)) resolve();
      });
      child.on("error", ({ message }) => reject(new Error(`${message}. Install redis-server, and try again.`)));
      child.on("close", () => reject(new Error(log)));
    });
  /** Another process may take a port between its being found and its being used. */
  const launchAfter = async (prepare: () => Promise<void>): Promise<void> => {
    for (let tries = 1; ; tries++) {
      await prepare();
      try {
        return await launch();
      } catch (error) {
        if (tries === 500 || !(error as Error).message.includes("Address already in use")) throw error;
      }
    }
  };
  const kill = async (): Promise<void> => {
    if (child.kill("SIGKILL")) await once(child, "close");
  };
  const clean = (): void => {
    child.kill("SIGKILL");
    rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
  };

  process.once("exit", clean);
  await launchAfter(async () => {
    port = await freePort();
    const own = typeof settings === "function" ? await settings(port) : settings;
    args = ["--bind", "127.0.0.1", "--port", String(port), "--dir", dir, "--save", "", ...own];
    if (!own.includes("--sentinel")) return;
    // A Sentinel keeps its state in its configuration file, so it must have one.
    args.unshift(join(dir, "sentinel.conf"));
    writeFileSync(args[0]!, "");
  });
  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    kill,
    freeze: () => void child.kill("SIGSTOP"),
    thaw: () => void child.kill("SIGCONT"),
    start: () => launchAfter(() => setTimeout(20)),
    async stop() {
      process.off("exit", clean);
      await kill();
      clean();
    },
  };
}
