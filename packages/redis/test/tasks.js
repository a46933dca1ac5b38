// The body that pools.test.ts runs in a worker thread.
export function add(sum, n, { total, done }) {
  done(n);
  total(sum + n);
  if (n % 2 === 1) throw new Error(`${n} is odd`);
}
