// Sites for one test. Each `join` declares the molecules anew, as another process would.

import { Redis } from "ioredis";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { startRedis } from "../../../scripts/redis-server.ts";
import { redisSite } from "../src/index.ts";
import { startWire } from "./wire.ts";

let names = 0;

async function startServer(settings) {
  const server = await startRedis(settings);
  /** Runs commands of the test's own, on a connection that ends with them. */
  const use = async (work) => {
    const client = new Redis({ host: "127.0.0.1", port: server.port, retryStrategy: null });
    try {
      return await work(client);
    } finally {
      client.disconnect();
    }
  };
  return { ...server, use };
}

/** One server for a file of tests. */
export function sharedRedis(settings) {
  const redis = {};
  beforeAll(async () => void Object.assign(redis, await startServer(settings)));
  afterAll(() => redis.stop());
  return redis;
}

export async function ownRedis(settings) {
  const redis = await startServer(settings);
  onTestFinished(() => redis.stop());
  return redis;
}

export async function wireTo({ port }) {
  const wire = await startWire(port);
  onTestFinished(() => wire.stop());
  return wire;
}

/** `chemistry` returns `{ reactions, ...molecules }`. It gets the `role` that `join` is given. `open` is a `redisSite`. */
export function siteOn({ url }, chemistry, shared = {}) {
  const name = `site${++names}`;
  return async ({ role, open = redisSite, ...options } = {}) => {
    const { reactions, ...molecules } = chemistry(role);
    const errors = [];
    const onError = (error) => errors.push(error);
    const site = await open({ url, name, onError, ...shared, ...options }, ...reactions);
    onTestFinished(() => site.close({ timeout: 0 }).catch(() => {}));
    return { site, errors, ...molecules };
  };
}

/** A promise that the test resolves. */
export function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}

export const codes = (errors) => errors.map(({ code }) => code);

/** For `expect.poll`. Only a hang should reach the timeout. */
export const patiently = { timeout: 100_000, interval: 10 };

/** How often the server has run the commands that the pattern names, those in scripts included. */
export const commands = (server, pattern) =>
  server.use(async (client) => {
    const counts = (await client.info("commandstats")).matchAll(/cmdstat_([^:]*):calls=(\d+)/g);
    return [...counts].reduce((sum, [, name, calls]) => sum + (pattern.test(name) ? Number(calls) : 0), 0);
  });
