/** Finds the parts of an input that a function never uses, by changing one bit or byte at a time. */
import type { Value } from '../../exercises/signature.js';
import { flipBit } from '../../reference/bits.js';
import { counted, listed } from '../../text/prose.js';
import type { Classes } from '../cases/classes.js';
import { groupedBy } from '../cases/spread.js';
import { isList, sameValue } from '../cases/values.js';
import { Case } from '../cases/verdict.js';
import type { FollowUp } from '../trials/follow-up.js';
import { failuresIn, type Trial } from '../trials/trial.js';

const INPUTS = 3;
const LENGTHS = { least: 6, most: 16 } as const;
const LEAST_FAILING = 0.4;
const MOST_LISTED = 4;

const lengthOf = ({ case: { args } }: Trial): number => Object(args[0]).length ?? 0;

function changedAt(value: Value | undefined, index: number): Value {
  return isList(value) ? value.map((byte, at) => Number(byte) ^ Number(at === index)) : flipBit(String(value), index);
}

/** For each bit or byte, whether changing it leaves the result alone. Undefined unless each change alters the right result. */
async function unusedIn(base: Trial, followUp: FollowUp): Promise<boolean[] | undefined> {
  const { spec, args, expected } = base.case;
  const changed = Array.from({ length: lengthOf(base) }, (_, at) => args.with(0, changedAt(args[0], at)));
  const cases = changed.filter((each) => spec.accepts(...each)).map((each) => new Case(spec, each));
  if (cases.length < changed.length || cases.some((each) => sameValue(each.expected, expected))) return undefined;
  const trials = followUp.exhausted ? [] : await followUp.run(cases);
  return trials.length === cases.length ? trials.map(({ actual }) => sameValue(actual, base.actual)) : undefined;
}

/** The places, counted from 1, that are `true` in every list, if they are the same in all. */
function samePlaces(lists: readonly (readonly boolean[])[]): number[] | undefined {
  const places = lists.map((list) => list.flatMap((isSo, index) => (isSo ? [index + 1] : [])));
  return new Set(places.map(String)).size === 1 ? places[0] : undefined;
}

/** `the first 2 bytes`, `the last bit`, `bytes 3 and 4`. */
function partName(lists: readonly (readonly boolean[])[], unit: string): string | undefined {
  const [fromLeft, fromRight] = [samePlaces(lists), samePlaces(lists.map((list) => list.toReversed()))];
  for (const [end, places] of [
    ['first', fromLeft],
    ['last', fromRight],
  ] as const) {
    if (places && places.at(-1) === places.length)
      return `the ${end} ${places.length === 1 ? unit : counted(places.length, unit)}`;
  }
  if (!fromLeft?.length || fromLeft.length > MOST_LISTED) return undefined;
  return `${unit}${fromLeft.length > 1 ? 's' : ''} ${listed(fromLeft.map(String), 'or')}`;
}

/** A sentence, if the same part of the first argument goes unused in three failing inputs of different lengths. */
export async function ignoredInput(
  trials: readonly Trial[],
  classes: Classes,
  followUp: FollowUp,
): Promise<string | undefined> {
  const ordinary = trials.filter((trial) => classes.isOrdinary(trial.case));
  const failures = failuresIn(ordinary);
  // A part that goes unused in only a few kinds of input, such as under odd parity, would send the student astray.
  if (failures.length < LEAST_FAILING * ordinary.length) return undefined;
  const spec = failures[0]?.case.spec;
  const param = spec?.params[0];
  if (!spec || spec.judge || (param?.type !== 'bits' && param?.type !== 'bytes')) return undefined;
  // A receiver that wrongly rejects a word rejects its damaged copies too, although it reads every bit of them.
  const usable = failures
    .filter(({ actual }) => actual !== undefined && actual !== false && actual !== null)
    .filter((trial) => lengthOf(trial) >= LENGTHS.least && lengthOf(trial) <= LENGTHS.most);
  const bases = [...groupedBy(usable, lengthOf).values()].flatMap((same) => same.slice(-1)).slice(0, INPUTS);
  if (bases.length < INPUTS) return undefined;
  const unused: boolean[][] = [];
  for (const base of bases) {
    const found = await unusedIn(base, followUp);
    if (!found?.includes(true)) return undefined;
    unused.push(found);
  }
  const unit = param.type === 'bits' ? 'bit' : 'byte';
  const start = `In ${INPUTS} inputs that were changed one ${unit} at a time,`;
  if (!unused.flat().includes(false)) return `${start} no ${unit} of \`${param.name}\` had any effect on the result.`;
  const ignored = partName(unused, unit);
  if (ignored) return `${start} changing ${ignored} had no effect on the result.`;
  const used = partName(
    unused.map((list) => list.map((isUnused) => !isUnused)),
    unit,
  );
  return used && `${start} only changing ${used} had any effect on the result.`;
}
