// `@chymyst/core/inspect`: ways to watch a running site.
export { toMermaid } from "./inspect/mermaid.ts";
export { trace } from "./inspect/trace.ts";
