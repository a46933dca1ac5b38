// `npm run bench -- [--rounds N] [WORD…]` prints a table: of the suites that the words name, or else of the entries
// whose names have them.
import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs, promisify } from "node:util";
import { median } from "./median.ts";
import type { Race, Suite } from "./suite.ts";

const { values, positionals: words } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "5" } },
});
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1)
  throw new Error(`--rounds is ${values.rounds}. Pass a whole number from 1.`);

async function inOwnProcess<T>(args: string[], env: Record<string, string> = {}): Promise<T> {
  const script = fileURLToPath(new URL("contestant.js", import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ["--expose-gc", script, ...args], {
    env: { ...process.env, ...env },
  });
  return JSON.parse(stdout);
}

/** Each contestant's rate in each round. A round runs them all, and begins with the next one each time. */
async function rates(race: Race, args: string[]): Promise<Record<string, number[]>> {
  const names = Object.keys(race.contestants);
  const rates = Object.fromEntries(names.map((name) => [name, [] as number[]]));
  const setting = await race.setUp?.();
  try {
    for (let round = 0; round < rounds; round++) {
      for (const turn of names.keys()) {
        const name = names[(round + turn) % names.length]!;
        rates[name]!.push(await inOwnProcess([...args, name], setting?.env));
      }
    }
  } finally {
    await setting?.tearDown();
  }
  return rates;
}

function report(race: Race, rates: Record<string, number[]>): void {
  const perSecond = (name: string): string =>
    `${name} ${median(rates[name]!).toLocaleString("en", { notation: "compact", maximumSignificantDigits: 3 })}/s`;
  if (race.ratios.length === 0) row(race.name, Object.keys(rates).map(perSecond).join(", "), "", "");
  for (const { of, to, goal } of race.ratios) {
    const peer = to.reduce((a, b) => (median(rates[b]!) > median(rates[a]!) ? b : a));
    const ratios = rates[of]!.map((rate, round) => rate / rates[peer]![round]!);
    const [ratio, low, high] = [median(ratios), Math.min(...ratios), Math.max(...ratios)].map((n) => n.toFixed(2));
    const verdict = goal === undefined ? "" : `${goal}×${median(ratios) < goal ? ", short" : ""}`;
    row(race.name, `${perSecond(of)}, ${perSecond(peer)}`, `**${ratio}×** (${low}–${high})`, verdict);
  }
}

function row(...cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, median of ${rounds} rounds\n`);
row("Workload", "Measured", "Ratio (range)", "Goal");
row("---", "---", "---", "---");
const names = readdirSync(new URL("suites", import.meta.url)).map((file) => file.replace(/\.js$/, ""));
for (const name of names.sort()) {
  const suite: Suite = (await import(new URL(`suites/${name}.js`, import.meta.url).href)).default;
  for (const [index, entry] of suite.entries()) {
    if (words.length > 0 && !words.some((word) => (names.includes(word) ? word === name : entry.name.includes(word))))
      continue;
    const args = [name, String(index)];
    if ("measure" in entry) row(entry.name, await inOwnProcess(args), "", entry.goal ?? "");
    else report(entry, await rates(entry, args));
  }
}
