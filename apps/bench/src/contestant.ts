// One contestant, or one figure, in its own process: `contestant.js SUITE ENTRY [CONTESTANT]`. Prints its result as JSON.
import { median } from "./median.ts";
import { type Suite, scaled, type Trial } from "./suite.ts";

/** Each phase runs at least so many times, and for at least so long. */
const WARM_UP = { runs: scaled(2), ms: scaled(300) };
const TIMED = { runs: scaled(3), ms: scaled(600) };

async function repeat(trial: Trial, { runs, ms }: typeof TIMED): Promise<number[]> {
  const rates: number[] = [];
  for (const end = performance.now() + ms; rates.length < runs || performance.now() < end; ) {
    const start = performance.now();
    await trial.run();
    rates.push((1000 * trial.operations) / (performance.now() - start));
    await new Promise(setImmediate);
  }
  return rates;
}

const [file, index, name] = process.argv.slice(2);
const suite: Suite = (await import(new URL(`suites/${file}.js`, import.meta.url).href)).default;
const entry = suite[Number(index)]!;
if ("measure" in entry) console.log(JSON.stringify(await entry.measure()));
else {
  const trial = await entry.contestants[name!]!();
  await repeat(trial, WARM_UP);
  console.log(median(await repeat(trial, TIMED)));
  await trial.close?.();
}
