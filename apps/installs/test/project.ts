// A user's folder, outside the checkout, in which nothing of the checkout can be found by accident.
import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { inject } from "vitest";
import { root } from "./workspace.ts";

/** How the machine reaches its registry. The other `npm_` variables describe the script that started the tests. */
const NPM_SETTINGS = /^npm_config_(registry|cache|userconfig|globalconfig|cafile|.*proxy)$/;
const OF_THE_TESTS = /^(npm_|NODE_PATH$|NODE_ENV$|FORCE_COLOR$|GIT_(DIR|INDEX_FILE|WORK_TREE)$)/;

const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([key]) => NPM_SETTINGS.test(key) || !OF_THE_TESTS.test(key)),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
  NO_COLOR: "1",
};

export class Project {
  env = { ...env };

  /** `scope` is what stands for `@chymyst/` in this project's files. */
  constructor(name, scope = "@chymyst/") {
    this.folder = join(inject("scratch"), name);
    this.scope = scope;
    mkdirSync(this.folder);
  }

  path(...parts) {
    return join(this.folder, ...parts);
  }

  read(...parts) {
    return readFileSync(this.path(...parts), "utf8");
  }

  write(name, text) {
    writeFileSync(this.path(name), text.replaceAll('"@chymyst/', `"${this.scope}`));
    return this.path(name);
  }

  /** Copies a file of test/programs. */
  add(name) {
    return this.write(name, readFileSync(new URL(`programs/${name}`, import.meta.url), "utf8"));
  }

  /** Resolves to what the command prints, and rejects with that if it fails. */
  run(command, ...args) {
    return new Promise((resolve, reject) => {
      execFile(command, args, { cwd: this.folder, env: this.env }, (error, stdout) => {
        if (error) reject(new Error(`${error.message}${stdout}`));
        else resolve(stdout);
      });
    });
  }

  node(...args) {
    return this.run(process.execPath, ...args);
  }

  bin(name, ...args) {
    return this.run(this.path("node_modules/.bin", name), ...args);
  }

  /** `@chymyst/` packages come from the tarballs under test, and all others from the machine's own registry. */
  async install(...specs) {
    if (!existsSync(this.path("package.json"))) this.write("package.json", '{ "type": "module" }');
    this.write(".npmrc", `@chymyst:registry=${inject("registry")}\nnoproxy=127.0.0.1\n`);
    await this.run("npm", "install", "--prefer-offline", "--no-audit", "--no-fund", "--no-update-notifier", ...specs);
  }

  /** Each copy of each package that npm has installed, with its part of the lockfile. */
  get installed() {
    return Object.entries(JSON.parse(this.read("package-lock.json")).packages)
      .filter(([path]) => path !== "")
      .map(([path, entry]) => ({ ...entry, name: path.split("node_modules/").at(-1) }));
  }

  /** The names of what is installed, without what came only because another party's package needs it. */
  get brought() {
    const { installed } = this;
    const needsOf = ({ dependencies, peerDependencies }) => Object.keys({ ...dependencies, ...peerDependencies });
    const isOurs = ({ name }) => /^@?chymyst\b/.test(name);
    const ours = installed.filter(isOurs).flatMap(needsOf);
    const theirs = installed.filter((entry) => !isOurs(entry)).flatMap(needsOf);
    return installed
      .map(({ name }) => name)
      .filter((name) => ours.includes(name) || !theirs.includes(name))
      .sort();
  }
}
