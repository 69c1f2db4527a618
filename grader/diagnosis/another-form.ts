/** A result of the wrong type, such as `[1, 0]` for `"10"`, hides any other mistake until it is read as the right type. */
import type { KnownBug } from '../../exercises/define.js';
import { ANOTHER_FORM, bare, isNullSignal, NULL_IN_ANOTHER_FORM } from '../../exercises/kit/form-bug.js';
import type { Returned, Returns } from '../../exercises/signature.js';
import { isBits } from '../../reference/bits.js';
import type { Classes } from '../cases/classes.js';
import { fitsReturns, isList } from '../cases/values.js';
import { failuresIn, type Trial } from '../trials/trial.js';
import type { Cause } from './cause.js';
import { causesOnceCleaned } from './named.js';

/** The share of the results of another type that must be right, once read. */
const LEAST_RIGHT = 0.3;

const NO_RETURN = 'It returns nothing where it should return false. Check that every path ends in a `return`.';

/** What a result of the wrong type stands for, or undefined if that cannot be told. */
function readAs(actual: Returned, { type, nullable }: Returns): Returned | undefined {
  // Python gives None where a function has no `return False`.
  if (type === 'boolean')
    return actual === null ? false : /^[01]$/.test(bare(actual)) ? bare(actual) === '1' : undefined;
  if (type === 'bitRows') {
    const rows = typeof actual === 'string' ? actual.trim().split(/\s*\n\s*/) : isList(actual) ? actual : [];
    return rows.length > 1 && rows.map(bare).every(isBits) ? rows.map(bare) : undefined;
  }
  if (type !== 'bits')
    return typeof actual === 'string' && /^0[xb][\da-f]+$/i.test(actual) ? Number(actual) : undefined;
  // The answer may have a status after it, as in `('1011', 'corrected')`.
  const [bits] = [actual, ...(isList(actual) && actual.length === 2 ? actual.slice(0, 1) : [])]
    .map(bare)
    .filter(isBits);
  if (bits !== undefined && typeof actual !== 'number' && typeof actual !== 'boolean') return bits;
  return nullable && isNullSignal(actual) ? null : undefined;
}

function reread(trial: Trial): Trial {
  const { actual, case: each } = trial;
  const value =
    actual === undefined || fitsReturns(actual, each.spec.returns) ? undefined : readAs(actual, each.spec.returns);
  return value === undefined ? trial : { ...trial, actual: value, right: each.isRight(value) };
}

/** The wrong form, and then the mistakes that it hid. Nothing unless the results vary, and enough of them read as right. */
export function causesInAnotherForm(bugs: readonly KnownBug[], trials: readonly Trial[], classes: Classes): Cause[] {
  const mistyped = failuresIn(trials).filter((failure) => reread(failure) !== failure);
  const read = mistyped.map(reread);
  const right = read.filter((trial) => trial.right);
  const id = right.every(({ actual }) => actual === null) ? NULL_IN_ANOTHER_FORM : ANOTHER_FORM;
  const form = bugs.find((bug) => bug.id === id);
  if (!form || right.length < Math.max(1, LEAST_RIGHT * read.length)) return [];
  const isVaried = new Set(trials.map((trial) => JSON.stringify(reread(trial).actual))).size > 1;
  if (!isVaried) return [];
  const hidden = causesOnceCleaned(bugs, trials, classes, reread).filter(({ mistakes }) =>
    mistakes.every((each) => each.id !== id),
  );
  const returnsNothing = mistyped.every(({ actual }) => actual === null);
  const mistake = returnsNothing ? { ...form, message: NO_RETURN } : form;
  return [{ mistakes: [mistake], covers: (failure) => reread(failure).right }, ...hidden];
}
