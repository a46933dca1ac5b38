import type { Placed, Point, Size } from "./plan.ts";

export function bounds(blocks: readonly (Point & Partial<Size>)[]): Point & Size {
  const x = Math.min(...blocks.map(({ x, width = 0 }) => x - width / 2));
  const y = Math.min(...blocks.map(({ y, height = 0 }) => y - height / 2));
  const right = Math.max(...blocks.map(({ x, width = 0 }) => x + width / 2));
  const bottom = Math.max(...blocks.map(({ y, height = 0 }) => y + height / 2));
  return { x, y, width: right - x, height: bottom - y };
}

export function turned(points: readonly Point[], angle: number): Point[] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map(({ x, y }) => ({ x: x * cos - y * sin, y: x * sin + y * cos }));
}

export function halfway(a: Point, b: Point): Point {
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
}

const side = (a: Point, b: Point, c: Point): number => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

/** Lines that only share an end do not cross. */
export function cross(a: Point, b: Point, c: Point, d: Point): boolean {
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

export function overlap(a: Placed, b: Placed, gap: number): boolean {
  return Math.abs(a.x - b.x) < (a.width + b.width) / 2 + gap && Math.abs(a.y - b.y) < (a.height + b.height) / 2 + gap;
}

/** Whether the line from `a` to `b` passes through the block. */
export function pierces(a: Point, b: Point, { x, y, width, height }: Placed): boolean {
  const corner = (dx: number, dy: number): Point => ({ x: x + (dx * width) / 2, y: y + (dy * height) / 2 });
  return cross(a, b, corner(-1, -1), corner(1, 1)) || cross(a, b, corner(-1, 1), corner(1, -1));
}

/** Where a ray from the block's centre through a point leaves it, with some pixels to spare. The point may be inside. */
export function rim({ x, y, width, height, radius }: Placed, towards: Point, spare: number): Point {
  const reach = (width + height + spare) / (Math.hypot(towards.x - x, towards.y - y) || 1);
  const [dx, dy] = [(towards.x - x) * reach, (towards.y - y) * reach];
  let [inside, outside] = [0, 1];
  while (outside - inside > 0.001) {
    const share = (inside + outside) / 2;
    const pastX = Math.max(Math.abs(dx) * share - width / 2 + radius, 0);
    const pastY = Math.max(Math.abs(dy) * share - height / 2 + radius, 0);
    if (Math.hypot(pastX, pastY) < radius + spare) inside = share;
    else outside = share;
  }
  return { x: x + dx * outside, y: y + dy * outside };
}

/** The point that is so far to the side of the middle of a line. */
export function aside(a: Point, b: Point, distance: number): Point {
  const share = distance / (Math.hypot(b.x - a.x, b.y - a.y) || 1);
  return { x: (a.x + b.x) / 2 - (b.y - a.y) * share, y: (a.y + b.y) / 2 + (b.x - a.x) * share };
}

/** Whether a line from `a` by another point to `b` passes all the blocks. */
export function isClear(a: Point, by: Point, b: Point, blocks: readonly Placed[]): boolean {
  return !blocks.map(padded).some((block) => pierces(a, by, block) || pierces(by, b, block));
}

/** With the gap that a passing arrow should leave. */
export function padded(block: Placed): Placed {
  return { ...block, width: block.width + 8, height: block.height + 8 };
}
