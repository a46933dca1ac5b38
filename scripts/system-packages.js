// Makes sure that the programs which the tests start are on PATH, and installs Debian's packages where it can.
import { spawnSync } from "node:child_process";
import { findProgram, findValkey, VALKEY_FOLDER } from "./programs.js";

/** Each program has a Debian package of the same name. `service` is what that package would start at boot. */
const PROGRAMS = [
  { name: "redis-server", use: "the tests of @chymyst/redis", service: "redis-server" },
  { name: "chromium", use: "the tests that run in a browser" },
  { name: "openssl", use: "the tests of TLS" },
];
/** Not every system has a package of it, so the tests do without it, unless `REQUIRE_VALKEY` is set. */
const VALKEY = { name: "valkey-server", use: "the tests on Valkey", service: "valkey-server" };

// Debian's packages start their service as they are installed, unless policy-rc.d answers 101.
// The tests start servers of their own, so one is put there for this install, where the system has none.
const INSTALL = `
set -e
export DEBIAN_FRONTEND=noninteractive
policy=/usr/sbin/policy-rc.d
if [ ! -e $policy ]; then
  trap 'rm -f $policy' EXIT
  trap 'exit 1' HUP INT TERM
  printf '#!/bin/sh\\nexit 101\\n' > $policy
  chmod +x $policy
fi
apt-get update -qq
apt-get install -qq --yes --no-install-recommends -o DPkg::Lock::Timeout=300 "$@"
`;

/** The words to put before a command to run it as root, or undefined where that would need a password. */
function rootPrefix() {
  if (process.getuid?.() === 0) return [];
  return spawnSync("sudo", ["-n", "true"], { stdio: "ignore" }).status === 0 ? ["sudo", "-n"] : undefined;
}

/**
 * Shows the command's output only if it fails.
 * @param {string[]} words
 */
function run([command, ...args]) {
  const result = spawnSync(command, args, { encoding: "utf8", stdio: ["ignore", "pipe", "pipe"], maxBuffer: 2 ** 26 });
  if (result.status !== 0) process.stderr.write(`${result.stdout ?? ""}${result.stderr ?? ""}${result.error ?? ""}\n`);
  return result.status === 0;
}

/** @param {typeof PROGRAMS} programs */
function install(programs) {
  const root = findProgram("apt-get") ? rootPrefix() : undefined;
  if (!root) return;
  const names = programs.map(({ name }) => name);
  console.error(`Installing ${names.join(" and ")} with apt-get, once…`);
  if (!run([...root, "sh", "-c", INSTALL, "sh", ...names])) return;
  for (const { service } of programs) if (service) run([...root, "/usr/sbin/update-rc.d", service, "disable"]);
}

/** conda-forge's build comes first, since it goes in the checkout and changes nothing else. */
function installValkey() {
  if (findProgram("micromamba")) {
    console.error("Installing valkey-server from conda-forge, once…");
    run(["micromamba", "create", "-y", "-p", VALKEY_FOLDER, "--override-channels", "-c", "conda-forge", VALKEY.name]);
  }
  if (!findValkey() && spawnSync("apt-cache", ["show", VALKEY.name]).stdout?.length) install([VALKEY]);
}

const missing = () => PROGRAMS.filter(({ name }) => !findProgram(name));

if (missing().length > 0) install(missing());
for (const { name, use } of missing()) {
  console.error(
    `${name} is not on PATH, and ${use} need it. ` +
      `Install it (on Debian: sudo apt-get install ${name}), and run the tests again.`,
  );
  process.exitCode = 1;
}

if (!findValkey()) installValkey();
if (!findValkey()) {
  const required = !!process.env.REQUIRE_VALKEY;
  console.error(
    `valkey-server is not on PATH, so ${VALKEY.use} ${required ? "cannot run" : "are left out"}. ` +
      "Install it, or micromamba, to run them. Debian has it from version 13.",
  );
  if (required) process.exitCode = 1;
}
