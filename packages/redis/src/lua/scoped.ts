/**
 * Keeps the locals of a part of a script to itself, but for the functions named. A Lua script may have only 200 locals
 * in scope at once.
 */
export function scoped(functions: string, source: string): string {
  const exported = new RegExp(`^local (function (${functions.replaceAll(", ", "|")})\\()`, "gm");
  return `\nlocal ${functions}\ndo${source.replace(exported, "$1")}end\n`;
}
