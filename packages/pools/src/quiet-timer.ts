/** Like `setTimeout`, but it never keeps the process alive, and any delay means what it says. Returns the way to cancel. */
export function quietTimer(delay: number, callback: () => void): () => void {
  const step = Math.min(delay, 2 ** 31 - 1);
  const timer = setTimeout(() => {
    if (step < delay) cancel = quietTimer(delay - step, callback);
    else callback();
  }, step);
  timer.unref?.();
  let cancel = (): void => clearTimeout(timer);
  return () => cancel();
}
