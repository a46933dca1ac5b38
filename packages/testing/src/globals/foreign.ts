// What no schedule can own, and Node's async hooks do not see each time. Its use is noted, and passed through.
import type { Findings } from "../run/findings.ts";
import { node } from "../run/node.ts";
import { patch } from "./patch.ts";
import { tenant } from "./tenant.ts";

type Tell = (findings: Findings, stack: string | undefined) => void;

const ofChance: Tell = (findings, stack) => findings.secureChance(stack);

/** Returns the ways to stop. */
export function noteForeign(): (() => void)[] {
  const nodeCrypto = node?.process.getBuiltinModule("node:crypto");
  return [
    ...["randomUUID", "getRandomValues"].map((name) => note(globalThis.crypto, name, ofChance)),
    ...["randomUUID", "randomInt"].map((name) => note(nodeCrypto, name, ofChance)),
    noteWait("Atomics", "waitAsync"),
    ...["compile", "instantiate"].map((name) => noteWait("WebAssembly", name)),
  ];
}

function noteWait(owner: string, name: string): () => void {
  return note(Reflect.get(globalThis, owner), name, (findings, stack) =>
    findings.uncontrolled(`${owner}.${name}()`, "Do that before the search, or use pause() in its place.", stack),
  );
}

function note(owner: object | undefined, name: string, tell: Tell): () => void {
  return patch(owner, name, {
    apply(real, self, values) {
      if (tenant) tell(tenant.findings, new Error().stack);
      return Reflect.apply(real, self, values);
    },
  });
}
