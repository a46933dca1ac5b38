import { visible } from "../text.ts";

/** Markup of our own. Anything else that goes into a page is text. */
export class Html {
  readonly markup: string;

  constructor(markup: string) {
    this.markup = markup;
  }
}

export type Part = Html | string | number | false | undefined | readonly Part[];

function write(part: Part): string {
  if (part instanceof Html) return part.markup;
  if (part === false || part === undefined) return "";
  if (typeof part === "object") return part.map(write).join("");
  return String(part)
    .split("\n")
    .map(visible)
    .join("\n")
    .replace(/[&<>"']/g, (unit) => `&#${unit.charCodeAt(0)};`);
}

/** Escapes every part that is not itself made by `html`. Attributes must be quoted. */
export function html(markup: TemplateStringsArray, ...parts: Part[]): Html {
  return new Html(markup.reduce((text, next, index) => text + write(parts[index - 1]) + next));
}
