// The reactions of a site, as the field `chemistry` has them. A site of format 1 may lack every optional field.

/** What tells whether a lane or rule of one process is also that of another. */
export interface Signed {
  /** A hash of all that is known of it but the text of its functions. */
  readonly shape?: string;
  /** The same, with that text. */
  readonly sign?: string;
  /** Whether it has functions. */
  readonly coded?: true | undefined;
  /** Processes of a lower version do not have it, whatever their text. */
  readonly since?: number | undefined;
}

export interface StoredLane extends Signed {
  readonly id: string;
  readonly tally?: true | undefined;
  readonly timed?: true | undefined;
  /** Whether every copy belongs in it, under no key. */
  readonly open?: true | undefined;
}

export interface StoredMolecule {
  readonly label: string;
  readonly kind: string;
  /** The lane that has all of its waiting copies. */
  readonly base?: string;
  readonly lanes?: readonly StoredLane[];
  /** Only another version has it. Its copies wait for that. */
  readonly dormant?: true | undefined;
  /** The sweep that followed the last change of reactions files its copies again. */
  readonly stale?: true | undefined;
}

export interface StoredInput {
  readonly label: string;
  readonly kind: string;
  readonly lane?: string | undefined;
  readonly tally?: string | undefined;
  readonly count: number;
  readonly batch: boolean;
  /** From `upTo`. */
  readonly most?: number | undefined;
  /** From `orElse`. */
  readonly max?: number | undefined;
  readonly none?: true | undefined;
  readonly borrow?: true | undefined;
}

/** It is met by `count` copies in its lane, or else by a tally below `max`. */
export interface Need {
  readonly lane?: string | undefined;
  readonly count: number;
  readonly tally?: string | undefined;
  readonly max?: number | undefined;
  readonly ranked?: true | undefined;
}

export interface StoredRule extends Signed {
  readonly number?: number;
  readonly label: string;
  /** As JSON, like a label: Lua cannot read every string. */
  readonly notation?: string;
  readonly group: number;
  readonly searched: boolean;
  readonly inputs: readonly StoredInput[];
  /** What each key must have. The server keeps an index of the keys that do. */
  readonly own: readonly Need[];
  /** What all keys have in common. */
  readonly shared: readonly Need[];
  /** Whether the site is not idle while time alone would let it fire. */
  readonly awaited?: true | undefined;
  /** It came with the last change of reactions, and cannot fire until the sweep is over. */
  readonly fresh?: true | undefined;
  /** It fires no more, but matches of it may still be held. */
  readonly retired?: true | undefined;
}

export interface Layout {
  readonly molecules: readonly StoredMolecule[];
  readonly rules: readonly StoredRule[];
  /** No lane or rule of the site has ever had this number or a higher. */
  readonly next?: number;
  /** Whether the site has had other reactions. */
  readonly revised?: true | undefined;
  /** The sweep finds the copies in no lane, as format 1 left them half way through a change of reactions. */
  readonly adrift?: true | undefined;
}

/** What the scripts call a rule. */
export function nameOf(rule: StoredRule, layout: Layout): string {
  return String(rule.number ?? layout.rules.indexOf(rule) + 1);
}
