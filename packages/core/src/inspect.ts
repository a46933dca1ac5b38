// `@chymyst/core/inspect`: ways to watch a running site.
export { explain } from "./inspect/explain.ts";
export { toMermaid } from "./inspect/mermaid.ts";
export { trace } from "./inspect/trace.ts";
