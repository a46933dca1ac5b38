import type { DeadLetter } from "../../dead-letters.ts";
import type { Visit } from "../../visit.ts";
import { filterOf, lettersOf, valuesOf } from "../letters.ts";
import { plural, shorten, showCauses, showCount, showValue } from "../text.ts";
import { type Html, html } from "./html.ts";
import { linkTo, type Place } from "./place.ts";

const SHOWN = 20;
/** The page is made again and again, so one page of a filter reads no more than this. */
const SEARCHED = 1000;
/** In characters. */
const ROOM = { line: 400, value: 5000 };

/** A page of the dead letters that pass the place's filter. */
export async function letterList(visit: Visit, place: Place, writable: boolean): Promise<Html> {
  const { reaction, match, after } = place;
  const filter = filterOf({ ...(reaction && { reaction }), ...(match && { match }) });
  const letters: DeadLetter[] = [];
  let [read, last, more] = [0, after, false];
  for await (const letter of lettersOf(visit, after)) {
    more = letters.length === SHOWN || read++ === SEARCHED;
    if (more) break;
    last = letter.id;
    if (!filter || filter(letter)) letters.push(letter);
  }
  const none = filter ? `None passes the filter${more ? `, among these ${showCount(SEARCHED)}` : ""}.` : "None.";
  return html`${letters.map((letter) => card(letter, writable && place))}
    ${letters.length === 0 && html`<p class="empty" id="no-letters">${none}</p>`}
    <p class="pages" id="pages">
      ${after && html`<a href="${linkTo({ ...place, after: undefined })}">← Oldest</a>`}
      ${more && html`<a href="${linkTo({ ...place, after: last })}">Later ones →</a>`}
    </p>`;
}

function card(letter: DeadLetter, place: Place | false): Html {
  const { id, reaction, attempts, failedAt, error } = letter;
  const [thrown, ...causes] = showCauses(error, ROOM.line);
  const stack = error instanceof Error && typeof error.stack === "string" && error.stack;
  const button = (verb: string, label: string): Html | false =>
    place &&
    html`<form method="post" action="${linkTo(place, `/${verb}/${id}`)}"><button class="${verb}">${label}</button></form>`;
  return html`<article id="letter-${id}">
    <header>
      <h3>${reaction}</h3>
      <p>${attempts !== undefined && `${plural(attempts, "attempt")} · `}${failedAt.toISOString().slice(0, 19).replace("T", " ")} UTC · <code>${id}</code></p>
      ${button("replay", "Replay")}${button("discard", "Discard")}
    </header>
    <dl>
      <dt>Error</dt><dd class="error">${thrown}</dd>
      ${causes.map((cause) => html`<dt>Cause</dt><dd>${cause}</dd>`)}
      ${valuesOf(letter)
        .slice(0, SHOWN)
        .map((input) => html`<dt>Input</dt><dd>${showValue(input, ROOM.value, 100)}</dd>`)}
    </dl>
    ${stack && html`<details><summary>Stack</summary><pre>${shorten(stack, ROOM.value)}</pre></details>`}
  </article>`;
}
