/** Bugs that show only past some size. Their outputs differ from program to program, so they are known by which sizes fail. */
import type { KnownBug, Observation } from '../define.js';
import type { Args, Returned } from '../signature.js';
import { failing } from './bugs.js';

export interface Sizing<A extends Args> {
  /** Each way to measure an input, such as its data's length and its generator's. */
  readonly sizes: readonly ((...args: A) => number)[];
  /** Set when there are only two results, so that a broken program is still right half the time. */
  readonly twoResults?: boolean;
  /** Failures that start below this size have some other cause. The default is 8. */
  readonly smallestLimit?: number;
  /** An input that fits a buffer of 100 items. */
  cut?(...args: A): A;
  /** What a program that holds the bits in one number gives. Left out where nobody would do that. */
  overflowing?(...args: A): Returned;
}

export const BUFFER_SIZE = 100;
const SMALLEST_LIMIT = 8;
const NUMBER_LIMITS = [31, 32, 33, 34, 53, 54, 55, 56, 63, 64, 65, 66];
/** How Java, Python, C++ and the sanitizer say that a number does not fit. */
const OVERFLOW_FAULT = /NumberFormatException|OverflowError|\bsto(i|l|ll|ul|ull)\b|integer overflow|shift exponent/;
const PYTHON_DIGITS = 4300;
const DIGIT_FAULT = /Exceeds the limit \(\d+( digits)?\) for integer string conversion/;

const wrongIn = <A extends Args>(observations: readonly Observation<A>[]): Observation<A>[] =>
  observations.filter(({ right }) => !right);

/** A decoder that garbles its input also gives null, so a right null does not show that it copes with that size. */
const isRightNull = ({ right, actual }: Observation): boolean => right && actual === null;

/** The size from which calls fail, if some below it pass, none below it fails, and enough of the largest do. */
function limitOf<A extends Args>(observations: readonly Observation<A>[], sizing: Sizing<A>): number | undefined {
  const { sizes, twoResults, smallestLimit = SMALLEST_LIMIT } = sizing;
  const failingShare = (some: readonly { right: boolean }[]): number =>
    some.filter(({ right }) => !right).length / some.length;
  const telling = observations.filter((each) => !isRightNull(each));
  const limits = sizes.flatMap((sizeOf) => {
    const sized = telling.map(({ args, right }) => ({ size: sizeOf(...args), right }));
    const limit = sized.reduce((least, { size, right }) => (right ? least : Math.min(least, size)), Infinity);
    const past = sized.filter(({ size }) => size >= limit).sort((a, b) => a.size - b.size);
    const median = past[past.length >> 1]?.size ?? limit;
    const share = failingShare(past.filter(({ size }) => size >= median));
    const isLimit = limit >= smallestLimit && past.length < sized.length && share >= (twoResults ? 0.3 : 0.7);
    return isLimit ? [{ limit, share: failingShare(past) }] : [];
  });
  return limits.sort((a, b) => b.share - a.share)[0]?.limit;
}

function causeOf<A extends Args>(
  observations: readonly Observation<A>[],
  sizing: Sizing<A>,
): 'number' | 'buffer' | undefined {
  const wrong = wrongIn(observations);
  if (wrong.length === 0 || wrong.every(({ fault = '' }) => DIGIT_FAULT.test(fault))) return undefined;
  const isWide = ({ args }: Observation<A>): boolean => sizing.sizes.some((sizeOf) => sizeOf(...args) >= 10);
  const saysOverflow = wrong.every((each) => isWide(each) && OVERFLOW_FAULT.test(each.fault ?? ''));
  if (sizing.overflowing && saysOverflow && wrong.length < observations.length) return 'number';
  const limit = limitOf(observations, sizing);
  if (limit === undefined) return undefined;
  // An overflow comes back as a wrong result, where a full array mostly ends the call.
  const isGarbled = wrong.filter(({ actual }) => actual !== undefined).length > wrong.length / 4;
  const faults = wrong.flatMap(({ fault }) => fault ?? []);
  const throwsOverflow = faults.length > 0 && faults.every((fault) => OVERFLOW_FAULT.test(fault));
  return sizing.overflowing && (throwsOverflow || (isGarbled && NUMBER_LIMITS.includes(limit))) ? 'number' : 'buffer';
}

export function sizeBugs<A extends Args>(right: (...args: A) => Returned, sizing: Sizing<A>): KnownBug<A>[] {
  const { cut, overflowing } = sizing;
  const bugs: KnownBug<A>[] = [];
  if (cut) {
    bugs.push({
      id: 'fixed-buffer',
      message:
        'It fails on large inputs, as it would under a size limit. Look for a fixed size in an array, a table, a loop or a number, or for a position that is treated specially.',
      run: (...args) => right(...cut(...args)),
      recognise: (observations) => causeOf(observations, sizing) === 'buffer',
    });
  }
  if (overflowing) {
    bugs.push({
      id: 'number-overflow',
      message:
        "It fails on large inputs, as when a number overflows. Look for a type, a mask, a run of shifts or a table that holds only so many bits, or for bits that are read as decimal. An int in C or Java holds 32 bits, as do JavaScript's bit operators, a double 53 and a long 64.",
      run: overflowing,
      recognise: (observations) => causeOf(observations, sizing) === 'number',
    });
  }
  return bugs;
}

/** For a function whose first argument is bits, and may be longer than Python's limit. */
export function pythonDigitLimit<A extends readonly [string, ...Args]>(right: (...args: A) => Returned): KnownBug<A> {
  return {
    id: 'python-digit-limit',
    message:
      "Python's int() and str() refuse a decimal number of more than 4,300 digits. Bits are not decimal: give int() the base 2, or keep them as a string.",
    run: (...args) =>
      args[0].length > PYTHON_DIGITS
        ? failing(`Exceeds the limit (${PYTHON_DIGITS} digits) for integer string conversion`)
        : right(...args),
    recognise: (observations) =>
      wrongIn(observations).length > 0 && wrongIn(observations).every(({ fault = '' }) => DIGIT_FAULT.test(fault)),
  };
}

/** Long runs of zeros or ones, with a flip or two, pass under many faults, so they do not show that a size works. */
const isMixed = (bits: string): boolean => (bits.match(/0+|1+/g)?.length ?? 0) > bits.length / 4;

/** Recognises code with one size built in: every input of that size is right, and most others are wrong. */
export function worksAtOneSize<A extends Args>(
  sizeOf: (...args: A) => number,
  smallest: number,
): (observations: readonly Observation<A>[]) => boolean {
  return (all) => {
    const observations = all.filter((each) => sizeOf(...each.args) >= smallest && !isRightNull(each));
    const failed = new Set(wrongIn(observations).map(({ args }) => sizeOf(...args)));
    const spared = observations.filter(({ args }) => !failed.has(sizeOf(...args)));
    const countAt = (size: number): number =>
      new Set(
        spared.flatMap(({ args }) => (sizeOf(...args) === size && isMixed(String(args[0])) ? [String(args)] : [])),
      ).size;
    const share = wrongIn(observations).length / (observations.length - spared.length);
    // A size counts as working only if the chance is under 1% that any size would pass this many inputs by luck.
    const isSure = (count: number): boolean => count >= 3 && (1 - share) ** count * failed.size < 0.01;
    const working = [...new Set(spared.map(({ args }) => sizeOf(...args)))].filter((size) => isSure(countAt(size)));
    return working.length === 1 && failed.size >= 4 && share >= 0.6;
  };
}

/** The same for a receiver. It rejects most damaged words by luck at any size, so only the whole ones are read. */
export function acceptsAtOneSize<A extends Args>(
  sizeOf: (...args: A) => number,
  smallest: number,
): (observations: readonly Observation<A>[]) => boolean {
  return (all) => {
    const whole = all.filter(({ expected }) => expected === true);
    const failed = new Set(wrongIn(whole).map(({ args }) => sizeOf(...args)));
    const tried = new Set(whole.map(({ args }) => sizeOf(...args)));
    const failsWhereItAccepts = wrongIn(all).some(
      ({ args }) => tried.has(sizeOf(...args)) && !failed.has(sizeOf(...args)) && sizeOf(...args) >= smallest,
    );
    return !failsWhereItAccepts && worksAtOneSize(sizeOf, smallest)(whole);
  };
}
