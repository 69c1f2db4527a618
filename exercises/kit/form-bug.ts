import type { KnownBug, Observation } from '../define.js';
import type { Args, Returned, Value } from '../signature.js';
import { whenEvery } from './bugs.js';

export const ANOTHER_FORM = 'result-in-another-form';
export const NULL_IN_ANOTHER_FORM = 'null-in-another-form';

const WORDS: Readonly<Record<string, string>> = Object.fromEntries([
  ...['true', 'yes', 'ok', 'valid', 'accept', 'accepted'].map((word) => [word, '1']),
  ...['false', 'no', 'error', 'invalid', 'reject', 'rejected'].map((word) => [word, '0']),
]);

/** What a value says, with its type, brackets and spacing taken away: `[1, 0]` and `"1 0\n"` both say `10`. */
export function bare(value: Returned): string {
  if (Array.isArray(value)) return value.map(bare).join('');
  const text = String(value).toLowerCase();
  return Object.hasOwn(WORDS, text) ? (WORDS[text] ?? '') : text.replace(/^\s*0b|[\s,'"[\]]/g, '');
}

function says(actual: Returned | undefined, expected: Value | undefined): boolean {
  if (actual === undefined || actual === null || expected === undefined || expected === null) return false;
  // The answer with a status after it, such as `('1011', 'corrected')`.
  if (typeof expected === 'string' && Array.isArray(actual) && actual[0] === expected && actual.length === 2)
    return true;
  if (typeof expected !== 'number') return bare(actual) === bare(expected);
  const digits = bare(actual)
    .replace(/^0x/, '')
    .replace(/^0+(?=.)/, '');
  return typeof actual !== 'number' && [2, 10, 16].some((base) => expected.toString(base) === digits);
}

/** Whether a result may be meant to say "no answer": anything but bits, or a list of them. */
export const isNullSignal = (actual: Returned | undefined): boolean =>
  actual !== undefined &&
  (Array.isArray(actual) ? actual.length === 0 : !/^[01]+$/.test(typeof actual === 'string' ? actual : ''));

/** A decoder that knows when there is no answer, but says so with `"Error"`, `""`, `-1` or `false`. */
export function nullInAnotherForm<A extends Args>(right: (...args: A) => Returned): KnownBug<A> {
  return {
    id: NULL_IN_ANOTHER_FORM,
    message:
      'It sees that there is no answer, but returns some other value to say so. Return null there, or None in Python.',
    run: (...args) => right(...args) ?? 'error',
    resembles: whenEvery(({ right, actual, expected }) => (expected === null ? !right && isNullSignal(actual) : right)),
  };
}

/** `"\u0001"` and `"49"` each stand for `"1"`. Rows are read one by one. */
function withDigits(result: Returned): Returned {
  if (Array.isArray(result)) return result.map(withDigits);
  if (typeof result !== 'string') return result;
  return result.replaceAll('\0', '0').replaceAll('\u0001', '1').replaceAll('48', '0').replaceAll('49', '1');
}

/** For a function that returns bits. */
export function digitsMixedWithNumbers<A extends Args>(right: (...args: A) => Returned): KnownBug<A> {
  const asCodes = (result: Returned): Returned =>
    Array.isArray(result)
      ? result.map(asCodes)
      : typeof result === 'string'
        ? [...result].map((bit) => 48 + Number(bit)).join('')
        : result;
  // In C the value 0 ends the string, so what should follow it is not seen.
  const isCutAtZero = (actual: Returned, expected: Value | undefined): boolean =>
    typeof actual === 'string' && typeof expected === 'string' && expected.startsWith(`${withDigits(actual)}0`);
  const isSameBits = ({ actual, expected }: Observation): boolean =>
    actual !== undefined && String(withDigits(actual)) === String(expected) && String(actual) !== String(expected);
  return {
    id: 'digits-mixed-with-numbers',
    message:
      "The bits are right, but characters and numbers are mixed up. The characters '0' and '1' have the codes 48 and 49: add '0' to a bit's value, and make the sum a character.",
    run: (...args) => asCodes(right(...args)),
    recognise: (observations) =>
      observations.some(isSameBits) &&
      whenEvery((each) => each.right || isSameBits(each) || isCutAtZero(each.actual ?? null, each.expected))(
        observations,
      ),
  };
}

/** Right answers that come back as another type, or with spaces in them. */
export function resultInAnotherForm<A extends Args>(right: (...args: A) => Returned): KnownBug<A> {
  return {
    id: ANOTHER_FORM,
    message:
      'The answer is right, but it comes back in another form. Return just what the examples show: that type, with no brackets, commas, spaces or words added.',
    run: (...args) => {
      const result = right(...args);
      if (typeof result === 'string') return [...result].map(Number);
      if (Array.isArray(result)) return result.join('\n');
      return typeof result === 'boolean' ? Number(result) : result === null ? null : String(result);
    },
    recognise: whenEvery(({ right, actual, expected }) => right || says(actual, expected)),
  };
}
