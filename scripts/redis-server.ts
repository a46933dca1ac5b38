// A Redis server of one's own, for tests, examples and benchmarks: on a free loopback port, with a temporary folder.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";

export interface RedisServer {
  readonly port: number;
  readonly url: string;
  /** Ends it at once, as a crash would. */
  kill(): Promise<void>;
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

/** `settings` may be a function of the port, for those that name other ports. */
export async function startRedis(
  settings: string[] | ((port: number) => Promise<string[]>) = [],
): Promise<RedisServer> {
  const dir = mkdtempSync(join(tmpdir(), "chymyst-redis-"));
  let child: ChildProcess;
  let args: string[] = [];
  let port = 0;

  const launch = (): Promise<void> =>
    new Promise((resolve, reject) => {
      child = spawn("redis-server", args, { stdio: ["ignore", "pipe", "inherit"] });
      let log = "";
      child.stdout!.on("data", (text) => {
        log += text;
        if (log.includes("Ready to accept connections")) resolve();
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
  });
  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    kill,
    start: () => launchAfter(() => setTimeout(20)),
    async stop() {
      process.off("exit", clean);
      await kill();
      clean();
    },
  };
}
