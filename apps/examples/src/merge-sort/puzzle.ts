import { b, go, m, site } from "@chymyst/core";

/** A stretch of the list. `parent` is the stretch that it is half of. */
interface Stretch<T> {
  readonly items: readonly T[];
  readonly parent: Stretch<T> | undefined;
  readonly side: "left" | "right" | "whole";
}

/**
 * A stable merge sort with no recursion: halves find each other by their parent.
 *
 *     unsorted(s)                  → unsorted(left half) + unsorted(right half); or sorted(s), if it is that short
 *     sorted(left) + sorted(right) → sorted(their parent, merged)
 *     sorted(whole) + result       → reply
 */
export function mergeSort<T>(list: readonly T[], compare: (a: T, b: T) => number): Promise<T[]> {
  const unsorted = m<Stretch<T>>("unsorted");
  const sorted = m<Stretch<T>>("sorted");
  const failure = m<unknown>("failure");
  const result = b<void, T[]>("result");
  const on = (side: Stretch<T>["side"]) => sorted.where((stretch) => stretch.side === side);
  const parentOf = ({ parent }: Stretch<T>): unknown => parent;

  site(
    { name: "merge sort", onError: ({ cause }) => failure(cause) },
    go([unsorted], { name: "split" }, (parent) => {
      const { items } = parent;
      if (items.length < 2) return sorted(parent);
      const middle = items.length >> 1;
      unsorted({ items: items.slice(0, middle), parent, side: "left" });
      unsorted({ items: items.slice(middle), parent, side: "right" });
    }),
    go([on("left").by(parentOf), on("right").by(parentOf)], { name: "merge" }, (left, right) => {
      sorted({ ...left.parent!, items: merge(left.items, right.items, compare) });
    }),
    go([on("whole"), result], ({ items }, call) => call.reply([...items])),
    go([failure, result], (error, call) => call.fail(error)),
  );
  unsorted({ items: [...list], parent: undefined, side: "whole" });
  return result();
}

function merge<T>(left: readonly T[], right: readonly T[], compare: (a: T, b: T) => number): T[] {
  const merged: T[] = [];
  let [i, j] = [0, 0];
  while (i < left.length && j < right.length) merged.push(compare(left[i]!, right[j]!) > 0 ? right[j++]! : left[i++]!);
  return merged.concat(left.slice(i), right.slice(j));
}
