/** Says what wrong results have in common. Each sentence is true of all of them. */
import type { WrongResult } from '../../exercises/marking.js';
import type { Returned } from '../../exercises/signature.js';
import { invertBits } from '../../reference/bits.js';
import { counted, withCommas } from '../../text/prose.js';
import { formatValue } from '../cases/format.js';
import { groupedBy } from '../cases/spread.js';
import { fitsReturns, sameValue } from '../cases/values.js';
import type { Trial } from '../trials/trial.js';

const LEAST_RESULTS = 3;
/** Enough results for a likeness that a few could have by luck. */
const MANY_RESULTS = 8;

type ResultPair<Type> = readonly [expected: Type, actual: Type];

function ofLength(pairs: readonly ResultPair<string>[], unit: string): string | undefined {
  const gaps = [...new Set(pairs.map(([expected, actual]) => actual.length - expected.length))];
  const [gap = 0] = gaps;
  if (!gaps.every((each) => each * gap > 0)) {
    const misfits = pairs.filter(([expected, actual]) => expected.length !== actual.length);
    const way = gaps.every((each) => each >= 0)
      ? 'too long'
      : gaps.every((each) => each <= 0)
        ? 'too short'
        : 'of the wrong length';
    if (misfits.length === pairs.length) return `Each wrong result is ${way}.`;
    return misfits.length < pairs.length / 4
      ? undefined
      : `${misfits.length > pairs.length / 2 ? 'Most' : 'Many'} of the wrong results are ${way}.`;
  }
  const nested = (test: (longer: string, shorter: string) => boolean): boolean =>
    pairs.every(([expected, actual]) => (gap > 0 ? test(actual, expected) : test(expected, actual)));
  const end = nested((a, b) => a.startsWith(b)) ? 'end' : nested((a, b) => a.endsWith(b)) ? 'start' : undefined;
  const amount = gaps.length === 1 ? counted(Math.abs(gap), unit) : `some ${unit}s`;
  if (end)
    return `Each wrong result is the right one with ${amount} ${gap > 0 ? 'added at' : 'missing from'} the ${end}.`;
  return `Each wrong result is ${gaps.length === 1 ? `${amount} ` : ''}too ${gap > 0 ? 'long' : 'short'}.`;
}

function ofText(pairs: readonly ResultPair<string>[], unit: string): string | undefined {
  if (pairs.some(([expected, actual]) => expected.length !== actual.length)) return ofLength(pairs, unit);
  if (pairs.every(([expected]) => expected.length === 1)) return undefined;
  const always = (test: (expected: string, actual: string) => boolean): boolean => pairs.every((pair) => test(...pair));
  if (always((a, b) => a.slice(0, -1) === b.slice(0, -1))) return `Only the last ${unit} of the result is ever wrong.`;
  if (always((a, b) => a.slice(1) === b.slice(1))) return `Only the first ${unit} of the result is ever wrong.`;
  if (unit === 'bit' && always((a, b) => invertBits(a) === b)) return 'Each wrong result has every bit flipped.';
  if (unit === 'bit' && pairs.length >= MANY_RESULTS) {
    if (always((a, b) => a.slice(0, -1) === b.slice(1)))
      return 'Each wrong result is the right one moved one place to the right.';
    if (always((a, b) => a.slice(1) === b.slice(0, -1)))
      return 'Each wrong result is the right one moved one place to the left.';
  }
  const oneDiffers = (a: string, b: string): boolean => [...a].filter((each, at) => each !== b[at]).length === 1;
  return always(oneDiffers) ? `Each wrong result differs from the right one in a single ${unit}.` : undefined;
}

function ofNumbers(pairs: readonly ResultPair<number>[]): string | undefined {
  const gaps = [...new Set(pairs.map(([expected, actual]) => actual - expected))];
  const [gap = 0] = gaps;
  const way = gap > 0 ? 'high' : 'low';
  if (gaps.length === 1) return `Each wrong result is ${withCommas(Math.abs(gap))} too ${way}.`;
  if (pairs.length < MANY_RESULTS) return undefined;
  const fitsAByte = (value: number): boolean => value >= -128 && value < 256;
  if (pairs.every(([, actual]) => fitsAByte(actual)) && pairs.some(([expected]) => expected > 0xfff))
    return 'Each wrong result fits in 8 bits, where the right ones need more.';
  if (pairs.every(([expected, actual]) => actual < 0 && expected >= 0)) return 'Each wrong result is negative.';
  if (gaps.every((each) => each % 256 === 0)) return 'The low 8 bits of the result are always right.';
  return gaps.every((each) => each * gap > 0) ? `Each wrong result is too ${way}.` : undefined;
}

function ofRows(results: readonly WrongResult[]): string | undefined {
  const shapeOf = (rows: Returned): string =>
    Array.isArray(rows) ? String(rows.map((row) => String(row).length)) : '';
  if (
    !results.every(
      ({ expected, actual }) =>
        Array.isArray(expected) && Array.isArray(actual) && shapeOf(expected) !== shapeOf(actual),
    )
  )
    return undefined;
  return 'Each wrong result has the wrong count of rows, or a row of the wrong length.';
}

/** What can be said of results of any type: that they are all one value, or not bits where bits are wanted. */
function ofAnyResults(results: readonly WrongResult[], wantsBits: boolean): string | undefined {
  const actual = results[0]?.actual ?? null;
  const haveVariety = new Set(results.map(({ expected }) => JSON.stringify(expected))).size >= LEAST_RESULTS;
  if (haveVariety && results.every((result) => sameValue(result.actual, actual)))
    return `Each wrong result is ${formatValue(actual, { longest: 40 })}.`;
  const allMatch = (pattern: RegExp): boolean =>
    wantsBits && results.every((result) => typeof result.actual === 'string' && pattern.test(result.actual));
  const hasBareValue = ({ actual }: WrongResult): boolean =>
    typeof actual === 'string' && ['\0', '\u0001'].some((code) => actual.includes(code));
  if (wantsBits && results.filter(hasBareValue).length >= results.length / 4)
    return "Some results hold the value 0 or 1 in place of the character '0' or '1'. The characters' codes are 48 and 49.";
  if (allMatch(/\[[A-Z]@[\da-f]+$/))
    return "Each wrong result holds Java's label for an array, not its contents. Make a String of the items.";
  if (allMatch(/[^01]/)) return 'Each wrong result has characters other than 0 and 1 in it.';
  return haveVariety && results.length >= MANY_RESULTS && allMatch(/^0+$/)
    ? 'Each wrong result is all zeros.'
    : undefined;
}

/** Describes a function that ignores its input: it always throws, returns a constant or echoes, or reads only the length. */
export function sameThroughout(trials: readonly Trial[]): string | undefined {
  const [first] = trials;
  const threwAlike = ({ outcome }: Trial): boolean =>
    outcome.kind === 'threw' && first?.outcome.kind === 'threw' && outcome.message === first.outcome.message;
  if (trials.length >= LEAST_RESULTS && trials.every(threwAlike))
    return 'Every input that was tried gives this same error, so the fault is in code that always runs.';
  if (first?.actual === undefined || first.case.spec.statistical || trials.length < LEAST_RESULTS) return undefined;
  if (trials.every(({ actual }) => sameValue(actual, first.actual)))
    return `It gives ${formatValue(first.actual, { longest: 40 })} for every input that was tried.`;
  const echoes = trials.every(({ actual, case: { args } }) => sameValue(actual, args[0]));
  if (echoes) return 'It gives its input back unchanged.';
  const bySize = [...groupedBy(trials, (trial) => trial.case.size.length).values()];
  const shouldDiffer = bySize.filter((same) =>
    same.some((trial) => !sameValue(trial.case.expected, same[0]?.case.expected)),
  );
  const isBlind = bySize.every((same) =>
    same.every(({ actual }) => actual !== undefined && sameValue(actual, same[0]?.actual)),
  );
  return isBlind && shouldDiffer.length >= LEAST_RESULTS
    ? 'Its result depends only on how long the input is, and not on what is in it.'
    : undefined;
}

function ofResults(failures: readonly Trial[]): string | undefined {
  const spec = failures[0]?.case.spec;
  if (!spec || spec.judge) return undefined;
  const results = failures.flatMap(({ case: { args, expected }, actual }): WrongResult[] =>
    actual === undefined || sameValue(expected, actual) ? [] : [{ args, expected, actual }],
  );
  // If most failing calls crashed, a sentence about the few wrong results would mislead.
  if (results.length < Math.max(LEAST_RESULTS, failures.length / 2)) return undefined;
  const own = ofAnyResults(results, spec.returns.type === 'bits') ?? spec.clues?.describe?.(results);
  if (own || !results.every(({ actual }) => fitsReturns(actual, spec.returns))) return own;
  if (spec.returns.type === 'bitRows') return ofRows(results);
  const texts = results.flatMap(({ expected, actual }): ResultPair<string>[] =>
    typeof expected === 'string' && typeof actual === 'string' ? [[expected, actual]] : [],
  );
  if (texts.length === results.length) return ofText(texts, spec.returns.type === 'bits' ? 'bit' : 'character');
  const numbers = results.flatMap(({ expected, actual }): ResultPair<number>[] =>
    typeof expected === 'number' && typeof actual === 'number' ? [[expected, actual]] : [],
  );
  return numbers.length === results.length && spec.returns.type !== 'float' ? ofNumbers(numbers) : undefined;
}

export function likenessOf(failures: readonly Trial[]): string | undefined {
  const likeness = ofResults(failures);
  const someCrash = failures.some(({ actual }) => actual === undefined);
  return likeness && someCrash ? `Some calls give no result at all. ${likeness}` : likeness;
}
