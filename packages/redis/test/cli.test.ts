import { readFileSync } from "node:fs";
import { join as joinPath } from "node:path";
import { expect, test } from "vitest";
import { readRequest } from "../src/cli/arguments.ts";
import { bounce, command, troubled } from "./command.ts";
import { restore } from "./dump.ts";
import { chemistry, OPTIONS } from "./format-1.js";
import { tlsRedis } from "./servers.ts";
import { gate, ownRedis, sharedRedis, siteOn } from "./sites.ts";

const redis = sharedRedis();
let databases = 0;
/** A database of the test's own, and the command for it. */
function database() {
  const url = `${redis.url}/${++databases}`;
  return { url, run: (...args) => command([url, ...args]) };
}
const objects = ({ stdout }) => stdout.split("\n").filter(Boolean).map(JSON.parse);

test("it lists the sites, counts their molecules, and prints the same for Prometheus", async () => {
  const db = database();
  expect(await db.run()).toEqual({ stdout: "This database has no site.\n", stderr: "", status: 0 });
  const began = Date.now();
  const join = await troubled(db, "mail");
  await troubled(db, 'odd "\\\n', []);
  const begun = gate();
  (await join({ role: () => new Promise(begun.open) })).letter({ to: "cy" });
  await begun;

  const [list, shown, all, json, metrics] = await Promise.all(
    [[], ["show", "mail"], ["show", "mail", "--all"], ["show", "mail", "--json"], ["metrics"]].map((args) =>
      db.run(...args),
    ),
  );
  expect(list.stdout).toMatch(/^Site .* Dead\nmail +4 +2 +1 +\d+s +3\nodd "\\\\n +4 +2 +0 +\d+s +1\n$/);
  expect(shown.stdout).toMatch(
    /^mail: version 4, format 2, 3 dead letters\n\nMolecule .*\nletter +plain +0 +1 +-\npaid +plain +2 +0 +\d+s\nsent .*\n\nPass --all to see 2 molecules with no copies, and 3 reactions\.\n$/,
  );
  expect(all.stdout).toMatch(/^letter .*^paid .*^sent .*^packed +plain +0 +0 +-$.*^report +blocking.*^ship +paid/ms);
  const { molecules, reactions } = objects(json)[0];
  expect([molecules.length, reactions.length]).toEqual([5, 3]);
  expect(molecules.slice(0, 2)).toMatchObject([{ name: "letter", waiting: 0, held: 1 }, { waiting: 2 }]);
  expect(molecules[1].age).toBeGreaterThan(0);
  expect(molecules[1].age).toBeLessThanOrEqual(Date.now() - began);
  const lines = metrics.stdout.trimEnd().split("\n");
  expect(lines).toEqual(
    expect.arrayContaining([
      "# TYPE chymyst_waiting_copies gauge",
      'chymyst_waiting_copies{site="mail",molecule="paid"} 2',
      'chymyst_held_copies{site="mail",molecule="letter"} 1',
      'chymyst_oldest_copy_age_seconds{site="mail",molecule="letter"} 0',
      String.raw`chymyst_dead_letters{site="odd \"\\\n"} 1`,
    ]),
  );
  for (const line of lines)
    expect(line).toMatch(/^(# (HELP|TYPE) \w+ .+|\w+\{(\w+="([^"\\]|\\["\\n])*",?)+\} [\d.]+)$/);
});

test("it shows dead letters with their inputs, attempts and causes, and filters them", async () => {
  const db = database();
  await troubled(db, "mail", ["ann", "\u001b[2Jbob\n"]);
  const { stdout } = await db.run("dead", "mail");
  expect(stdout.split("\n\n")[0]).toMatch(
    /^\d+-\d+ {2}\S+Z {2}send {2}2 attempts\n {2}input {2}\{ to: 'ann', size: 7n \}\n {2}error {2}Error: could not send to ann\n {2}cause {2}Error: refused \{ code: 'ECONNREFUSED' \}$/,
  );
  expect([stdout.includes("\u001b"), stdout.includes(String.raw`send to \u001b[2Jbob\n`)]).toEqual([false, true]);

  const filters = [
    [["--reaction", "ship"], ["ship"]],
    [
      ["--match", "econnrefused", "--since", "1h"],
      ["send", "send"],
    ],
    [["--match", "order: 1"], ["ship"]],
    [["--before", "2020-01-01"], []],
    [["--limit", "1"], ["send"]],
  ];
  const found = await Promise.all(filters.map(([args]) => db.run("dead", "mail", "--json", ...args).then(objects)));
  expect(found.map((letters) => letters.map(({ reaction }) => reaction))).toEqual(filters.map(([, wanted]) => wanted));
  expect(found[1][0]).toMatchObject({
    inputs: [{ size: "7" }],
    attempts: 2,
    error: { cause: { code: "ECONNREFUSED" } },
  });
});

test("it replays and discards those that are chosen, each once, with no process of the site open", async () => {
  const db = database();
  const join = await troubled(db, "mail", ["ann", "bob", "cy"]);
  const ids = objects(await db.run("dead", "mail", "--json")).map(({ id }) => id);
  expect((await db.run("discard", "mail", "--all", "--dry-run")).stdout).toBe(
    `${ids.join("\n")}\nWould discard 4 dead letters.\n`,
  );
  expect(await db.run("discard", "mail", ids[1], "1-1")).toEqual({
    stdout: "Discarded 1 dead letter.\n",
    stderr: "There is no dead letter 1-1.\n",
    status: 1,
  });
  expect((await db.run("replay", "mail", "--reaction", "send")).stdout).toBe("Replayed 2 dead letters.\n");
  const sent = [];
  const { site } = await join({ role: ({ to }) => sent.push(to) });
  await site.idle();
  expect([sent, await site.deadLetters()]).toMatchObject([["ann", "cy"], [{ reaction: "ship" }]]);
});

test("replaying more than a page of them ends, though each fails again at once", async () => {
  const db = database();
  const { site, letter } = await (await troubled(db, "mail", []))({ role: bounce });
  for (let n = 0; n < 120; n++) letter({ to: n });
  await site.idle();
  expect((await db.run("replay", "mail", "--all")).stdout).toBe("Replayed 121 dead letters.\n");
  await site.idle();
  expect(await site.deadLetters({ limit: 1000 })).toHaveLength(121);
});

test("it reads and replays a site of format 1, and one of an unknown format hides no other", async () => {
  const own = await ownRedis();
  await own.use(async (client) => {
    await restore(client, JSON.parse(readFileSync("test/format-1.json", "utf8")));
    await client.hset("chymyst:{future}:site", "format", "99");
  });
  const list = await command([own.url, "--json"]);
  expect(objects(list)).toMatchObject([{ name: OPTIONS.name, format: 1, waiting: 11, held: 3, dead: 1 }]);
  expect([list.stderr, list.status]).toEqual([expect.stringMatching(/^UNKNOWN_FORMAT: "future"/), 1]);
  expect((await command([own.url, "show", OPTIONS.name, "--all"])).stdout).toMatch(/^trade +bid \+ bid → …$/m);
  expect((await command([own.url, "replay", OPTIONS.name, "--match", "fails"])).status).toBe(0);
  const ran = [];
  await siteOn(own, chemistry, OPTIONS)({ role: (value) => ran.push(value) });
  await expect.poll(() => ran, { timeout: 100_000 }).toContain("fails");
});

test("it connects with TLS, and with a password from the environment", async () => {
  const { url, folder } = await tlsRedis(["--requirepass", "hunter2"]);
  const [cert, key] = [joinPath(folder, "cert.pem"), joinPath(folder, "key.pem")];
  const args = [url, "--ca", cert, "--cert", cert, "--key", key];
  const [right, wrong] = await Promise.all(
    ["hunter2", "hunter3"].map((REDIS_PASSWORD) => command(args, { REDIS_PASSWORD })),
  );
  expect([right.status, wrong.status, wrong.stderr]).toEqual([
    0,
    1,
    expect.stringMatching(/^UNREACHABLE: .*WRONGPASS/),
  ]);
});

test("a mistake gets one line that says what is wrong, changes nothing, and shows no password", async () => {
  const db = database();
  const join = await troubled(db, "mail");
  const misspelt = [
    [[db.url, "lst"], /one of sites, show/],
    [[db.url, "show"], /needs the name of a site/],
    [[db.url, "dead", "mail", "--limit", "0"], /--limit is 0/],
    [[db.url, "dead", "mail", "--ca", "/no/such.pem"], /^UNREADABLE/],
    [[db.url, "discard", "mail", "--match", ""], /--match is ""/],
    [[db.url, "discard", "mail", "--since", "5"], /--since is "5"/],
    [[db.url, "discard", "mail", "--all", "--json"], /--json is not an option of discard/],
    [[db.url, "discard", "mail", "--al"], /Unknown option '--al'/],
  ];
  for (const [args, message] of misspelt) expect(() => readRequest(args, {})).toThrow(message);
  const mistakes = [
    [["show", db.url.replace("//", "//:hunter2@")], /first argument is not/],
    [[db.url, "dead", "nail"], /no site "nail"/],
    [[db.url, "discard", "mail"], /needs ids, or a filter, or --all/],
  ];
  const [help, ...results] = await Promise.all([[["--help"]], ...mistakes].map(([args]) => command(args)));
  expect([help.status, help.stdout]).toEqual([0, expect.stringMatching(/^Usage: npx chymyst-redis URL/)]);
  for (const [index, { stderr, status }] of results.entries()) {
    expect([status, stderr]).toEqual([1, expect.stringMatching(mistakes[index][1])]);
    expect(stderr).toMatch(/^BAD_ARGUMENT: (?!.*hunter2).*\n$/);
  }
  expect(await (await join({ role: bounce })).site.deadLetters()).toHaveLength(3);
});
