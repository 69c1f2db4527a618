/**
 * A wrong method that students use, as a small implementation. The same one names a wrong quiz answer, names a bug in
 * submitted code, and proves in the tests that the cases catch it.
 */
export interface Mistake<Args extends readonly unknown[], Result> {
  /** Stored in results and progress, so it never changes. */
  readonly id: string;
  /** Names the slip in its first sentence, then teaches. It suits work on paper and in code alike. */
  readonly message: string;
  run(...args: Args): Result;
  /** Other results that the same slip gives in code. The quiz does not use them. */
  readonly variants?: readonly Mistake<Args, Result>['run'][];
}

/** Carries mistakes into a function that uses their result: a wrong remainder, say, becomes a wrong codeword. */
export function carriedInto<From extends readonly unknown[], Inner, To extends readonly unknown[], Outer>(
  mistakes: readonly Mistake<From, Inner>[],
  outer: (wrong: (...args: From) => Inner, ...args: To) => Outer,
): Mistake<To, Outer>[] {
  const carried =
    (wrong: (...args: From) => Inner) =>
    (...args: To): Outer =>
      outer(wrong, ...args);
  return mistakes.map(({ id, message, run, variants }) => ({
    id,
    message,
    run: carried(run),
    ...(variants && { variants: variants.map(carried) }),
  }));
}
