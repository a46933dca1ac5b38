// Small random bodies. All that they leave to chance goes through `choose`, so that every branch can be run.
import fc from "fast-check";

/** `#` becomes a number of its own, so that each such condition is independent of all others. */
const independent = fc.constant("coin#()");
const entangled = fc.letrec((tie) => ({
  condition: fc.oneof(
    { maxDepth: 2, depthSize: "small" },
    fc.constantFrom("coin#()", "coin#()", "p", "q", "notP", "done", "true"),
    tie("condition").map((inner) => `!(${inner})`),
    fc.tuple(tie("condition"), fc.constantFrom("&&", "||"), tie("condition")).map((parts) => `(${parts.join(" ")})`),
  ),
})).condition;

const fill = (template, ...parts) => fc.tuple(...parts).map((values) => template(...values));

function blocks(acts, condition, more) {
  const block = fc.memo((depth) => {
    const act = fc.constantFrom(...acts, ...acts, "return;", "throw new Error();");
    const inner = depth > 1 ? block(depth - 1) : undefined;
    const statement = !inner
      ? act
      : fc.oneof(
          { weight: 5, arbitrary: act },
          fill((test, yes) => `if (${test}) { ${yes} }`, condition, inner),
          fill((test, yes, no) => `if (${test}) { ${yes} } else { ${no} }`, condition, inner, inner),
          fill((tried, last) => `try { ${tried} } finally { ${last} }`, inner, inner),
          ...more(inner),
        );
    return fc.array(statement, { minLength: 1, maxLength: depth > 1 ? 3 : 2 }).map((list) => list.join(" "));
  });
  return block(3).map((text) => {
    let count = 0;
    return text.replaceAll("#", () => count++);
  });
}

/** Bodies that hold no doubt for the analysis. */
export const plainBodies = (acts) => blocks(acts, independent, () => []);

/** Bodies with flags, related conditions, loops, jumps, and calls that throw. */
export function bodies(acts) {
  const head = fc.constantFrom("const x of list#()", "const x of [1, 2]", "let i = 0; i < 2; i++");
  const jump = fc.constantFrom("break", "continue");
  const risk = fc.constantFrom("risk();", "await risk();");
  return blocks([...acts, ...acts, "done = true;", "await 0;"], entangled, (inner) => [
    fill((one, risky, two, caught) => `try { ${one} ${risky} ${two} } catch { ${caught} }`, inner, risk, inner, inner),
    fill((risky, tried, caught) => `try { ${risky} ${tried} } catch { ${caught} }`, risk, inner, inner),
    fill((tried, risky, caught) => `try { ${tried} ${risky} } catch { ${caught} }`, inner, risk, inner),
    fill((over, one) => `for (${over}) { ${one} }`, head, inner),
    fill((over, test, to, one) => `for (${over}) { if (${test}) ${to}; ${one} }`, head, entangled, jump, inner),
    fill((one, test) => `out: do { if (${test}) break out; ${one} } while (false);`, inner, entangled).map((text) =>
      text.replaceAll(/out(?=[:;])/g, `out${text.length}`),
    ),
    fill(
      (one, stop, two, last) => `switch (pick#()) { case 0: ${one} ${stop} case 1: ${two} break; ${last} }`,
      inner,
      fc.constantFrom("break;", ""),
      inner,
      fc.constantFrom("", "default:", "default: return;"),
    ),
  ]).map((text) => `let done = false; const p = coinP(), q = coinQ(), notP = !p; ${text}`);
}

/**
 * The functions that a program calls, by name, all driven by `choose(options)`. The rules take it that a call inside a
 * `try` can throw, so where a program has a `catch` there are also runs in which any of them does.
 */
export function chances(program, choose, { fragile } = {}) {
  const risk = () => {
    if (choose(2) === 1) throw new Error("bad luck");
  };
  const kinds = {
    coin: () => choose(2) === 1,
    pick: () => choose(3),
    list: () => Array(choose(3)).fill(0),
    hand: (act) => choose(2) === 1 && act(0),
    risk,
  };
  const isUnlucky = fragile && program.includes("catch") && choose(2) === 1;
  const calls = [...program.matchAll(/(coin|pick|list|hand|risk)\w*/g)].map(([name, kind]) => {
    return [name, isUnlucky ? (value) => risk() ?? kinds[kind](value) : kinds[kind]];
  });
  return Object.fromEntries(calls);
}

/** Runs something once for each sequence of choices that it can make, until it returns true. */
export async function untilTrue(run) {
  const path = [];
  do {
    let depth = 0;
    const choose = (options) => {
      path[depth] ??= { choice: 0, options };
      return path[depth++].choice;
    };
    if (await run(choose)) return true;
    while (path.length > 0 && ++path.at(-1).choice === path.at(-1).options) path.pop();
  } while (path.length > 0);
  return false;
}
