// What the workers of the pools suite run.

export function add({ a, b }: { a: number; b: number }): number {
  return a + b;
}

export function addBoxed(pair: { a: number; b: number }): { sum: number } {
  return { sum: add(pair) };
}

export interface Range {
  readonly from: number;
  readonly to: number;
}

export function countPrimes({ from, to }: Range, { found }: { found: (count: number) => void }): void {
  let count = 0;
  for (let n = Math.max(from, 2); n < to; n++) {
    let divisor = 2;
    while (divisor * divisor <= n && n % divisor !== 0) divisor++;
    if (divisor * divisor > n) count++;
  }
  found(count);
}
