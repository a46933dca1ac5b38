// A user's project in a scratch folder, and a server for what it builds.
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { marked } from "marked";
import { onTestFinished } from "vitest";

/** The README's examples that begin with the name of their file. */
export const readme = Object.fromEntries(
  marked
    .lexer(readFileSync("README.md", "utf8"))
    .filter(({ type, text }) => type === "code" && /^\/\/ \S+\n/.test(text))
    .map(({ text }) => [text.slice(3, text.indexOf("\n")), text]),
);

export const promisedOutput = [...readme["main.ts"].matchAll(/\/\/ → (.*)/g)].map(([, line]) => `${line}\n`).join("");

export function scratch() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "pools-")));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function project(files) {
  const folder = scratch();
  mkdirSync(join(folder, "node_modules/@chymyst"), { recursive: true });
  for (const name of ["core", "pools"]) {
    symlinkSync(realpathSync(`../${name}`), join(folder, "node_modules/@chymyst", name), "junction");
  }
  for (const [name, text] of Object.entries({ "package.json": '{ "type": "module" }', ...files })) {
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

export async function serve(folder, headers = {}) {
  const server = createServer(({ url }, response) => {
    try {
      const body = readFileSync(join(folder, url === "/" ? "index.html" : url));
      response.writeHead(200, { "content-type": url === "/" ? "text/html" : "text/javascript", ...headers }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}/`;
}
