import type { SourceCode } from "eslint";
import { evaluate } from "../source/constants.ts";
import { elementsOf, itemsOf } from "../source/lists.ts";
import { Names } from "../source/names.ts";
import { readOptions } from "../source/options.ts";
import { ownerOf } from "../source/places.ts";
import { type Call, type FunctionNode, isFunction, type Node } from "../source/syntax.ts";
import { remembered } from "../tables.ts";
import { Body, parametersOf } from "./body.ts";
import { type Input, isChoosy, readInput } from "./inputs.ts";
import { type Molecule, Molecules } from "./molecules.ts";

export interface Reaction {
  /** The call to `go`. */
  readonly node: Call;
  /** Its own name, if it has one. */
  readonly name: string | undefined;
  /** Those that can be seen. */
  readonly inputs: readonly Input[];
  /** Whether that is all of them. */
  readonly whole: boolean;
  /** Where the body receives each input, for those whose place is known. */
  readonly places: ReadonlyMap<Input, number>;
  /** Whether it has, or may have, a `when`. */
  readonly guarded: boolean;
  /** Its `when`, `pool` and `retry`, where they are written out. */
  readonly guard: Node | undefined;
  readonly pool: Node | undefined;
  readonly retry: Node | undefined;
  /** Whether it has, or may have, a pool of its own. */
  readonly pooled: boolean;
  readonly body: Body | undefined;
}

export interface Site {
  readonly node: Call;
  readonly name: string | undefined;
  /** Those that can be seen. */
  readonly reactions: readonly Reaction[];
  /** Whether that is all of them, and all of their inputs. */
  readonly whole: boolean;
  readonly pooled: boolean;
  readonly pool: Node | undefined;
}

const read = new WeakMap<SourceCode, Chemistry>();

/** The one analysis behind every rule and the diagram. It is made once for each file. */
export function chemistryOf(code: SourceCode): Chemistry {
  return remembered(read, code, () => new Chemistry(code));
}

export class Chemistry {
  readonly names: Names;
  readonly molecules: Molecules;
  readonly reactions: readonly Reaction[];
  readonly sites: readonly Site[];
  readonly #consumers = new Map<Molecule, Reaction[]>();
  readonly #siteOf = new Map<Reaction, Site>();

  constructor(code: SourceCode) {
    const names = new Names(code);
    this.names = names;
    this.molecules = new Molecules(names);
    const callsTo = (name: string) => names.calls.filter((call) => names.coreName(call.callee) === name);

    // Inputs come first, since they are how an imported molecule is known for one.
    const heads = callsTo("go").map((node) => this.#readHead(node));
    const emitsIn = this.#sortEmits(heads.flatMap((head) => head.code ?? []));
    const bodies = new Map<FunctionNode, Map<string, Body>>();
    this.reactions = heads.map(({ code, ...head }) => {
      if (!code) return { ...head, body: undefined };
      const open = new Set(
        [...head.places].flatMap(([input, place]) => (isChoosy(input) || input.batched ? [] : place)),
      );
      const isNarrowed = parametersOf(code).map((_, place) => head.guarded || !open.has(place));
      const narrowed = parametersOf(code).filter((_, place) => isNarrowed[place]);
      const make = () => new Body(code, narrowed, emitsIn.get(code) ?? [], this.molecules, names);
      return {
        ...head,
        body: remembered(
          remembered(bodies, code, () => new Map()),
          isNarrowed.join(),
          make,
        ),
      };
    });
    for (const reaction of this.reactions) {
      for (const molecule of new Set(reaction.inputs.map((input) => input.molecule))) {
        remembered(this.#consumers, molecule, () => []).push(reaction);
      }
    }

    const byNode = new Map<unknown, Reaction>(this.reactions.map((reaction) => [reaction.node, reaction]));
    this.sites = callsTo("site").map((node) => this.#readSite(node, byNode));
    for (const site of this.sites) for (const reaction of site.reactions) this.#siteOf.set(reaction, site);
  }

  /** The reactions that have it among their inputs, if only under `none`. */
  consumersOf(molecule: Molecule): readonly Reaction[] {
    return this.#consumers.get(molecule) ?? [];
  }

  siteOf(reaction: Reaction): Site | undefined {
    return this.#siteOf.get(reaction);
  }

  /** Whether no reaction out of sight can consume it. */
  isAccountedFor(molecule: Molecule): boolean {
    const [consumer] = this.consumersOf(molecule);
    return molecule.contained || (consumer !== undefined && this.siteOf(consumer)?.whole === true);
  }

  #readHead(node: Call): Omit<Reaction, "body"> & { code: FunctionNode | undefined } {
    const { names } = this;
    const [list, ...rest] = itemsOf(node.arguments, names);
    const items = list ? elementsOf(list, names) : [undefined];
    const found = items.map((item) => item && readInput(item, this.molecules, names));
    const placed = items.includes(undefined) ? found.slice(0, items.indexOf(undefined)) : found;
    const last = rest.at(-1);
    const code = last && names.originOf(last);
    const options = rest.length === 1 && last ? new Map() : this.#readOptions(rest[0]);
    return {
      node,
      name: this.#nameIn(options),
      inputs: found.filter((input) => input !== undefined),
      whole: !found.includes(undefined),
      places: new Map(placed.flatMap((input, place) => (input ? [[input, place]] : []))),
      guarded: options?.has("when") ?? true,
      guard: options?.get("when"),
      pool: options?.get("pool"),
      retry: options?.get("retry"),
      pooled: options?.has("pool") ?? true,
      code: code && isFunction(code) && !code.generator ? code : undefined,
    };
  }

  #readSite(node: Call, byNode: ReadonlyMap<unknown, Reaction>): Site {
    const items = itemsOf(node.arguments, this.names);
    const found = items.map((item) => byNode.get(item && this.names.originOf(item)));
    const options = found[0] ? new Map() : this.#readOptions(items[0]);
    const reactions = !found[0] && options ? found.slice(1) : found;
    return {
      node,
      name: this.#nameIn(options),
      reactions: reactions.filter((reaction) => reaction !== undefined),
      whole: reactions.every((reaction) => reaction?.whole),
      pooled: options?.has("pool") ?? true,
      pool: options?.get("pool"),
    };
  }

  #readOptions(node: Node | undefined): Map<string, Node> | undefined {
    return this.names.assigned.has("when") ? undefined : readOptions(node, this.names);
  }

  #nameIn(options: Map<string, Node> | undefined): string | undefined {
    const given = options?.get("name");
    const name = given && evaluate(given, this.names)?.value;
    return typeof name === "string" ? name : undefined;
  }

  /** Files each emit under its molecule, and under the nearest body around it. */
  #sortEmits(bodies: readonly FunctionNode[]): Map<Node, Call[]> {
    const emitsIn = new Map<Node, Call[]>(bodies.map((body) => [body, []]));
    for (const call of this.names.calls) {
      const list = this.molecules.find(call.callee)?.emits ?? this.molecules.triedBy(call)?.tries;
      if (!list) continue;
      list.push(call);
      let owner = ownerOf(call);
      while (!emitsIn.has(owner) && owner.type !== "Program") owner = ownerOf(owner);
      emitsIn.get(owner)?.push(call);
    }
    return emitsIn;
  }
}
