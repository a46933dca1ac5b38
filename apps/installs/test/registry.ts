// Packs every package once, as a release would, and serves the tarballs on loopback as a registry for `@chymyst`.
// So npm itself works out what each one needs, from the ranges that would be published.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pnpm } from "../../../scripts/pnpm.js";

export default async function setup({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "chymyst-installs-")));
  pnpm(["--filter=./packages/*", "pack", `--pack-destination=${scratch}`], "pipe");

  const files = new Map();
  const server = createServer(({ url }, response) => {
    const body = files.get(decodeURIComponent(url));
    response.writeHead(body ? 200 : 404, { "cache-control": "no-store" }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  // npm caches by address, and a port comes round again: the path is new in each run.
  const base = `/${basename(scratch)}/`;
  const registry = `http://127.0.0.1:${server.address().port}${base}`;

  for (const file of readdirSync(scratch)) {
    const bytes = readFileSync(join(scratch, file));
    const manifest = JSON.parse(execFileSync("tar", ["-xzOf", "-", "package/package.json"], { input: bytes }));
    const { name, version } = manifest;
    const dist = {
      tarball: registry + file,
      integrity: `sha512-${createHash("sha512").update(bytes).digest("base64")}`,
    };
    const versions = { [version]: { ...manifest, dist } };
    files.set(base + file, bytes);
    files.set(base + name, JSON.stringify({ name, "dist-tags": { latest: version }, versions }));
  }

  provide("scratch", scratch);
  provide("registry", registry);
  return () => {
    server.close().closeAllConnections();
    rmSync(scratch, { recursive: true });
  };
}
