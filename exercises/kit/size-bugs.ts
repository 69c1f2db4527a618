/** Bugs that show only past some size. Their outputs differ from program to program, so the size gives them away. */
import type { KnownBug, Observation } from '../define.js';
import type { Args, Returned } from '../signature.js';

export interface Sizing<A extends Args> {
  /** Each way to measure an input, such as its data's length and its generator's. */
  readonly sizes: readonly ((...args: A) => number)[];
  /** Set when there are only two results, so that a broken program is still right half the time. */
  readonly twoResults?: boolean;
  /** An input that fits a buffer of 100 items. */
  cut?(...args: A): A;
  /** What a program that holds the bits in one number gives. Left out where nobody would do that. */
  overflowing?(...args: A): Returned;
}

export const BUFFER_SIZE = 100;
const SMALLEST_LIMIT = 8;
const NUMBER_LIMITS = [31, 32, 33, 34, 53, 54, 55, 56, 63, 64, 65, 66];

/** The size from which calls fail, if all below it pass and enough of the rest fail, the largest ones too. */
function limitOf<A extends Args>(
  observations: readonly Observation<A>[],
  { sizes, twoResults }: Sizing<A>,
): number | undefined {
  const failingShare = (some: readonly { right: boolean }[]): number =>
    some.filter(({ right }) => !right).length / some.length;
  // A decoder that garbles its input gives null, so a right null is no sign that it copes with the size.
  const telling = observations.filter(({ right, actual }) => !right || actual !== null);
  const limits = sizes.flatMap((sizeOf) => {
    const sized = telling.map(({ args, right }) => ({ size: sizeOf(...args), right }));
    const limit = sized.reduce((least, { size, right }) => (right ? least : Math.min(least, size)), Infinity);
    const past = sized.filter(({ size }) => size >= limit).sort((a, b) => a.size - b.size);
    const share = failingShare(past.slice(past.length >> 1));
    return limit >= SMALLEST_LIMIT && share >= (twoResults ? 0.3 : 0.7) ? [{ limit, share: failingShare(past) }] : [];
  });
  return limits.sort((a, b) => b.share - a.share)[0]?.limit;
}

export function sizeBugs<A extends Args>(right: (...args: A) => Returned, sizing: Sizing<A>): KnownBug<A>[] {
  const { cut, overflowing } = sizing;
  const cause = (observations: readonly Observation<A>[]): 'number' | 'buffer' | undefined => {
    const limit = limitOf(observations, sizing);
    if (limit === undefined) return undefined;
    const returnsGarbage = observations.some(({ right, actual }) => !right && actual !== undefined);
    return overflowing && returnsGarbage && NUMBER_LIMITS.includes(limit) ? 'number' : 'buffer';
  };
  const bugs: KnownBug<A>[] = [];
  if (cut) {
    bugs.push({
      id: 'fixed-buffer',
      message:
        'There is a size limit: short inputs all pass, and those past some size fail. Look for an array, a table or a loop of fixed size, and size it from the input.',
      run: (...args) => right(...cut(...args)),
      recognise: (observations) => cause(observations) === 'buffer',
    });
  }
  if (overflowing) {
    bugs.push({
      id: 'number-overflow',
      message:
        "A number overflows: inputs pass until they outgrow 32, 53 or 64 bits. An int holds 32 bits, as do JavaScript's bit operators, and a double 53. Work a bit at a time, or in a wider type.",
      run: overflowing,
      recognise: (observations) => cause(observations) === 'number',
    });
  }
  return bugs;
}
