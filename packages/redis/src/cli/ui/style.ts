/** The colours mean what they do in the playground: teal for molecules, violet for calls, amber for reactions. */
export const STYLE = `
:root {
  color-scheme: light dark;
  --mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
  --paper: light-dark(#fff, #15191d);
  --ground: light-dark(#f8f8f6, #101316);
  --hover: light-dark(#f0f1ee, #22282e);
  --rule: light-dark(#e3e4e0, #272d33);
  --edge: light-dark(#c6cac8, #414a53);
  --ink: light-dark(#1c2226, #e4e8eb);
  --soft: light-dark(#5d666d, #98a3ad);
  --plain: light-dark(#0a7566, #55d6bf);
  --fault: light-dark(#b8262c, #ff9490);
  --amber: light-dark(#8f5500, #f6bf5e);
}
.plain, .static { --hue: var(--plain); --wash: light-dark(#d7f3ec, #103a35); }
.blocking { --hue: light-dark(#6442cf, #b9a4ff); --wash: light-dark(#ebe5fd, #2c2450); }
.reaction { --hue: var(--amber); --wash: light-dark(#fff3d9, #33260e); }

* { box-sizing: border-box; margin: 0; }
body {
  display: grid;
  grid-template: auto 1fr / 220px minmax(0, 1fr);
  min-height: 100vh;
  background: var(--ground);
  color: var(--ink);
  font: 14px / 1.45 system-ui, sans-serif;
}
code, pre, dd { font-family: var(--mono); }
a { color: inherit; }
button, select, input {
  height: 32px;
  min-width: 0;
  padding: 0 12px;
  border: 1px solid var(--edge);
  border-radius: 7px;
  background: var(--paper);
  color: inherit;
  font: inherit;
}
button { flex: none; cursor: pointer; font-weight: 500; &:hover { background: var(--hover); } }
::placeholder { color: var(--soft); }

body > header {
  position: sticky;
  top: 0;
  z-index: 1;
  display: flex;
  flex-wrap: wrap;
  grid-column: 1 / -1;
  gap: 4px 14px;
  align-items: center;
  padding: 10px 20px;
  border-bottom: 1px solid var(--rule);
  background: var(--paper);
  & strong { font-size: 16px; }
  & code { color: var(--soft); font-size: 12px; overflow-wrap: anywhere; }
}
.mode { padding: 1px 9px; border: 1px solid var(--edge); border-radius: 12px; color: var(--soft); font-size: 12px; }
.mode.writable { border-color: var(--amber); color: var(--amber); }
#status { margin-left: auto; color: var(--plain); font-size: 12px; &::before { content: "● " / ""; } }
#status.stale { color: var(--fault); }
body:has(.stale) main { opacity: 0.55; }

nav {
  padding: 12px 10px;
  border-right: 1px solid var(--rule);
  background: var(--paper);
  & a { display: block; padding: 7px 10px; border-radius: 7px; text-decoration: none; }
  & a:hover, & [aria-current] { background: var(--hover); }
  & span { display: block; overflow: hidden; font-weight: 600; text-overflow: ellipsis; white-space: nowrap; }
  & small { color: var(--soft); font-size: 12px; }
  & b { color: var(--fault); font-weight: 600; }
}

main { display: flex; flex-direction: column; gap: 20px; max-width: 1400px; padding: 20px 28px 40px; }
h1 { font-size: 22px; overflow-wrap: anywhere; }
h2 { font-size: 15px; scroll-margin-top: 70px; }
.title p { color: var(--soft); font-size: 13px; }
.heading { display: flex; flex-wrap: wrap; gap: 8px; align-items: center; justify-content: space-between; margin-bottom: 8px; }
.heading form { display: flex; gap: 6px; max-width: 100%; & select { max-width: 200px; } & [type="search"] { width: 230px; } }
.tiles > div, .graph, article, .empty { border: 1px solid var(--rule); border-radius: 10px; background: var(--paper); }
.empty { padding: 24px; color: var(--soft); text-align: center; overflow-wrap: anywhere; }

.tiles {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(140px, 1fr));
  gap: 12px;
  & > div { padding: 10px 16px; }
  & dt { color: var(--soft); font-size: 12.5px; }
  & dd { font: 600 24px / 1.3 system-ui, sans-serif; font-variant-numeric: tabular-nums; }
  & .bad dd { color: var(--fault); }
}

.legend { display: flex; gap: 14px; color: var(--soft); font-size: 12px; }
.legend span::before {
  content: "";
  display: inline-block;
  width: 16px;
  height: 10px;
  margin-right: 5px;
  border: 1px solid var(--hue);
  border-radius: 5px;
  background: var(--wash);
}
.legend .reaction::before { border-radius: 2px; }

.graph {
  display: flex;
  flex-wrap: wrap;
  gap: 0 24px;
  align-items: center;
  justify-content: safe center;
  max-height: 75vh;
  padding: 12px;
  overflow: auto;
  & svg { flex: none; }
  & text { font: 12px var(--mono); text-anchor: middle; dominant-baseline: central; white-space: pre; }
}
.node {
  & > rect { fill: var(--paper); stroke: color-mix(in srgb, var(--hue) 45%, var(--paper)); }
  & > text { fill: var(--soft); }
  &.full > rect, &.reaction > rect { fill: var(--wash); stroke: var(--hue); }
  &.full > text, &.reaction > text { fill: var(--ink); }
  &.static > rect { stroke-width: 2.5; }
  & > text.detail { fill: var(--hue); font: 500 10.5px system-ui, sans-serif; }
  & .count rect { fill: var(--hue); }
  & .count text { fill: var(--paper); font: 650 11px system-ui, sans-serif; }
}
.wire {
  color: var(--edge);
  &.full { color: var(--soft); }
  .rule:hover & { color: var(--amber); }
  & path { fill: none; stroke: currentColor; stroke-width: 1.3; }
  &.kept path { stroke-dasharray: 4 3; }
  & .head { fill: currentColor; stroke: none; }
  & text { fill: var(--soft); stroke: var(--paper); stroke-width: 5; font-size: 10px; paint-order: stroke; }
}

.letters { display: flex; flex-direction: column; gap: 10px; }
article {
  padding: 12px 16px;
  & header { display: flex; flex-wrap: wrap; gap: 4px 10px; align-items: center; margin-bottom: 8px; }
  & header p { flex: 1 1 auto; color: var(--soft); font-size: 12.5px; }
  & h3 { color: var(--amber); font: 600 13px var(--mono); overflow-wrap: anywhere; }
  & button { height: 28px; font-size: 13px; }
  & .discard { color: var(--fault); }
  & dl { display: grid; grid-template-columns: 48px minmax(0, 1fr); gap: 3px 8px; }
  & dt, & summary { color: var(--soft); font-size: 12.5px; }
  & dd, & pre { font-size: 12.5px; white-space: pre-wrap; overflow-wrap: anywhere; }
  & .error { color: var(--fault); }
  & summary { width: fit-content; margin-top: 4px; cursor: pointer; }
  & pre { margin-top: 6px; color: var(--soft); }
}
.pages { display: flex; gap: 20px; justify-content: center; }

@media (max-width: 760px) {
  body { grid-template: auto auto 1fr / minmax(0, 1fr); }
  nav { display: flex; padding: 6px 10px; overflow-x: auto; border-right: 0; border-bottom: 1px solid var(--rule); }
  nav a { flex: none; max-width: 220px; }
  main { padding: 16px 12px; }
}
`;
