// What the page asks of the worker that lays the graph out, and what it gets back. Lengths are CSS pixels.
import type { Arrow } from "../protocol.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Block extends Size {
  readonly id: string;
  /** Of its corners. */
  readonly radius: number;
}

/** An arrow. Its label is placed like a block, so that it covers nothing. */
export interface Wire extends Arrow {
  readonly label?: Block | undefined;
}

export interface Order {
  /** The room that there is. A graph that needs more comes back larger. */
  readonly room: Size;
  readonly sites: readonly { readonly name: string; readonly blocks: readonly Block[] }[];
  readonly arrows: readonly Wire[];
}

/** A block's point is its centre. */
export type Placed = Block & Point;

export interface Route extends Arrow {
  /** An SVG path. */
  readonly path: string;
  readonly label: Placed | undefined;
}

export interface Plan extends Size {
  readonly sites: readonly (Point & Size & { readonly name: string; readonly blocks: readonly Placed[] })[];
  /** A faint one has had no say in the layout, and may cross anything. */
  readonly routes: readonly (Route & { readonly faint: boolean })[];
}
