/** Keeps a costly function's results. `judge` runs for every student, but its inputs are the same for them all. */
export function remembered<A extends readonly (string | number)[], Result>(
  compute: (...args: A) => Result,
): (...args: A) => Result {
  const known = new Map<string, { readonly result: Result }>();
  return (...args) => {
    const key = args.join();
    const entry = known.get(key) ?? { result: compute(...args) };
    known.set(key, entry);
    return entry.result;
  };
}
