// Set-ups of several servers, and a small site to try them with.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { b, go, m } from "@chymyst/core";
import { expect, onTestFinished } from "vitest";
import { freePort } from "../../../scripts/redis-server.ts";
import { ownRedis, patiently } from "./sites.ts";

/** The role is the body of `job`. */
export function jobs(body = () => {}) {
  const [job, echo] = [m("job"), b("echo")];
  return { job, echo, reactions: [go([job], body), go([echo], ({ value, reply }) => reply(value))] };
}

export const failure = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );

/** Without it, a primary waits 5 seconds for more replicas to ask. */
export const SYNC_AT_ONCE = ["--repl-diskless-sync-delay", "0"];

/** Resolves once the replica has all that the primary has. */
export async function caughtUp(primary, replica) {
  const offset = async (server) =>
    Number(/^master_repl_offset:(\d+)/m.exec(await server.use((client) => client.info("replication")))[1]);
  const info = () => replica.use((client) => client.info("replication"));
  await expect.poll(info, patiently).toContain("master_link_status:up");
  const wanted = await offset(primary);
  await expect.poll(() => offset(replica), patiently).toBeGreaterThanOrEqual(wanted);
}

export async function primaryAndReplica() {
  const primary = await ownRedis(SYNC_AT_ONCE);
  const replica = await ownRedis([...SYNC_AT_ONCE, "--replicaof", "127.0.0.1", String(primary.port)]);
  await caughtUp(primary, replica);
  return { primary, replica };
}

/** A server that also speaks TLS, and wants a certificate of each client. One certificate is both, and their authority. */
export async function tlsRedis(settings = [], like) {
  const folder = like?.folder ?? mkdtempSync(join(tmpdir(), "chymyst-tls-"));
  const [cert, key] = [join(folder, "cert.pem"), join(folder, "key.pem")];
  if (!like) {
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const words = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=test".split(" ");
    const names = ["-addext", "subjectAltName=DNS:localhost"];
    execFileSync("openssl", [...words, ...names, "-keyout", key, "-out", cert], { stdio: "ignore" });
  }
  let tlsPort;
  const server = await ownRedis(async () => {
    tlsPort = await freePort();
    const files = ["--tls-cert-file", cert, "--tls-key-file", key, "--tls-ca-cert-file", cert];
    return ["--tls-port", String(tlsPort), ...files, ...settings];
  });
  const tls = { ca: readFileSync(cert), cert: readFileSync(cert), key: readFileSync(key) };
  return { ...server, url: `rediss://localhost:${tlsPort}`, tlsPort, tls, folder };
}
