// The whole page, made anew for each request. browser.ts fetches it again, and changes what is `data-live`.
import { ChymystError } from "@chymyst/core";
import { KEPT, type Report, type Sites, totalsOf } from "../sites.ts";
import { plural, showAge, showCount } from "../text.ts";
import { graphOf } from "./graph.ts";
import { type Html, html } from "./html.ts";
import { letterList } from "./letter-list.ts";
import { linkTo, type Place } from "./place.ts";

export interface Setting {
  /** The server, with no password. */
  readonly where: string;
  readonly writable: boolean;
}

export async function pageOf(sites: Sites, asked: Place, { where, writable }: Setting): Promise<Html> {
  const names = await sites.names();
  const site = asked.site ?? names[0];
  const [reports, main] = await Promise.all([
    sites.reports(names.slice(0, KEPT)),
    site === undefined
      ? html`<main id="no-site"><p class="empty">This database has no site.</p></main>`
      : mainOf(sites, { ...asked, site }, writable).catch(unreadable),
  ]);
  return html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${site === undefined ? "" : `${site} · `}Chymyst</title>
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="/style.css">
  <script src="/browser.js" defer></script>
</head>
<body>
  <header>
    <strong>Chymyst</strong><code>${where}</code>
    <span class="mode ${writable ? "writable" : ""}">${writable ? "Writes allowed" : "Read-only"}</span>
    <span id="status" role="status">Live</span>
  </header>
  <nav id="sites" aria-label="Sites" data-live>${names.map((name, index) => entry(name, reports[index], name === site))}</nav>
  ${main}
</body>
</html>`;
}

function unreadable(error: unknown): Html {
  if (!(error instanceof ChymystError) || error.code === "UNREACHABLE") throw error;
  return html`<main id="unreadable"><p class="empty">${error.message}</p></main>`;
}

function entry(name: string, report: Report | undefined, current: boolean): Html {
  const overview = report?.overview;
  const waiting = overview && `${showCount(totalsOf(overview).waiting)} waiting`;
  return html`<a href="${linkTo({ site: name })}" ${current && html`aria-current="page"`}><span>${name}</span>
    <small>${report && (waiting ?? "unreadable")}${!!overview?.dead && html` · <b>${showCount(overview.dead)} dead</b>`}</small></a>`;
}

function mainOf(sites: Sites, place: Place & { site: string }, writable: boolean): Promise<Html> {
  return sites.visit(place.site, async (visit) => {
    const [overview, letters] = await Promise.all([visit.overview(), letterList(visit, place, writable)]);
    const { format, version, molecules, reactions, dead } = overview;
    const { waiting, held, age } = totalsOf(overview);
    const facts = [plural(molecules.length, "molecule"), plural(reactions.length, "reaction"), `format ${format}`];
    const tile = (name: string, figure: string, kind = ""): Html =>
      html`<div class="${kind}"><dt>${name}</dt><dd>${figure}</dd></div>`;
    const choices = [...new Set([...reactions.map(({ name }) => name), place.reaction ?? ""])].filter(Boolean);
    return html`<main id="site">
      <div class="title" id="title" data-live><h1>${place.site}</h1><p>${version > 0 && `version ${version} · `}${facts.join(" · ")}</p></div>
      <dl class="tiles" id="tiles" data-live>
        ${tile("Waiting", showCount(waiting))}${tile("Held", showCount(held))}
        ${tile("Oldest copy", age === undefined ? "–" : showAge(age))}${tile("Dead letters", showCount(dead), dead ? "bad" : "")}
      </dl>
      <section aria-labelledby="chemistry">
        <div class="heading">
          <h2 id="chemistry">Chemistry</h2>
          <p class="legend"><span class="plain">molecule</span><span class="blocking">call</span><span class="reaction">reaction</span></p>
        </div>
        <div class="graph" id="graph" tabindex="0" data-live>${graphOf(overview)}</div>
      </section>
      <section aria-labelledby="dead">
        <div class="heading">
          <h2 id="dead">Dead letters</h2>
          <form role="search" action="/#dead">
            <input type="hidden" name="site" value="${place.site}">
            <select name="reaction" aria-label="Reaction"><option value="">All reactions</option>
              ${choices.map((name) => html`<option value="${name}" ${name === place.reaction && html`selected`}>${name}</option>`)}
            </select>
            <input type="search" name="match" aria-label="Text" placeholder="Text in an error or input" value="${place.match}">
            <button>Filter</button>
          </form>
        </div>
        <div class="letters" id="letters" data-live>${letters}</div>
      </section>
    </main>`;
  });
}
