// Prometheus's text format.
import type { Overview } from "../visit.ts";
import type { Report } from "./sites.ts";

type Sample = readonly [labels: Record<string, string>, value: number];
type Molecule = Overview["molecules"][number];

/** The format has an escape for a line break and for no other control character, so those are spelled as in JSON. */
function quote(text: string): string {
  const spelled = text.replace(
    /(?!\n)[\p{Cc}\p{Cs}]/gu,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `"${spelled.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}

function gauge(name: string, help: string, samples: readonly Sample[]): string {
  const lines = samples.map(([labels, value]) => {
    const pairs = Object.entries(labels).map(([label, text]) => `${label}=${quote(text)}`);
    return `chymyst_${name}{${pairs.join()}} ${value}\n`;
  });
  return `# HELP chymyst_${name} ${help}\n# TYPE chymyst_${name} gauge\n${lines.join("")}`;
}

export function metricsOf(reports: readonly Report[]): string {
  const ofMolecules = (read: (molecule: Molecule) => number | undefined): Sample[] =>
    reports.flatMap(({ name: site, overview }) =>
      (overview?.molecules ?? []).flatMap((molecule): Sample[] => {
        const value = molecule.kind === "static" ? undefined : read(molecule);
        return value === undefined ? [] : [[{ site, molecule: molecule.name }, value]];
      }),
    );
  const seconds = ({ age, waiting }: Molecule): number | undefined => (waiting === 0 ? 0 : age && age / 1000);
  const readable = reports.map(({ name: site, overview }): Sample => [{ site }, overview ? 1 : 0]);
  const dead = reports.flatMap(({ name: site, overview }): Sample[] => (overview ? [[{ site }, overview.dead]] : []));
  return [
    gauge("site_readable", "1 if the site could be read, and 0 if not.", readable),
    gauge(
      "waiting_copies",
      "Copies in the soup.",
      ofMolecules(({ waiting }) => waiting),
    ),
    gauge(
      "held_copies",
      "Copies that a match has taken.",
      ofMolecules(({ held }) => held),
    ),
    gauge("oldest_copy_age_seconds", "How long the oldest copy in the soup has waited.", ofMolecules(seconds)),
    gauge("dead_letters", "Matches that have failed for good.", dead),
  ].join("");
}
