/** A `next` that, like a generator's, makes a call wait for those before it. A call that is alone pays nothing for that. */
export function inOrder<T>(take: () => Promise<T>, isBusy: () => boolean): () => Promise<T> {
  let last: Promise<T>;
  let behind = 0;
  const inTurn = (): Promise<T> => {
    behind--;
    return take();
  };
  return () => {
    if (behind === 0 && !isBusy()) last = take();
    else {
      behind++;
      last = last.then(inTurn, inTurn);
    }
    return last;
  };
}
