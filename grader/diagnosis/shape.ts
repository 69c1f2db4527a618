/** Code with a size built in crashes at other sizes, or gives a result of the wrong length, whatever else is wrong. */
import type { ExerciseFunction } from '../../exercises/define.js';
import type { Returned } from '../../exercises/signature.js';
import { groupedBy } from '../cases/spread.js';
import { isList } from '../cases/values.js';
import { failuresIn, type Trial } from '../trials/trial.js';
import { measuresOf, sized } from './conditions.js';

const LEAST_AT_THE_SIZE = 4;
const LEAST_OTHER_SIZES = 4;
/** The share of other sizes' inputs that must crash or give a result of the wrong length. */
const MISSHAPEN_ELSEWHERE = 0.9;

const shapeOf = (value: Returned): string =>
  isList(value) ? value.map(shapeOf).join() : typeof value === 'string' ? String(value.length) : '';

const isMisshapen = ({ actual, case: { expected } }: Trial): boolean =>
  actual === undefined || (actual !== null && shapeOf(actual) !== shapeOf(expected));

/** Null has no length, so only inputs with an answer count, and those for which one was given or the call failed. */
const withShapes = (trials: readonly Trial[]): Trial[] =>
  trials.filter(({ actual, case: { expected } }) => expected !== null && actual !== null);

export function areMisshapen(all: readonly Trial[]): boolean {
  const trials = withShapes(all);
  return trials.length > 0 && trials.filter(isMisshapen).length >= MISSHAPEN_ELSEWHERE * trials.length;
}

/** A sentence, if just one size gives results of the right length. */
export function onlySizeThatFits(spec: ExerciseFunction, trials: readonly Trial[]): string | undefined {
  for (const measure of measuresOf(spec)) {
    const bySize = groupedBy(withShapes(trials), (trial) => measure.of(...trial.case.args));
    const fitting = [...bySize].filter(([, same]) => same.length >= LEAST_AT_THE_SIZE && !same.some(isMisshapen));
    const [size, same] = fitting.length === 1 && bySize.size > LEAST_OTHER_SIZES ? (fitting[0] ?? []) : [];
    if (size === undefined || !areMisshapen([...bySize.values()].filter((other) => other !== same).flat())) continue;
    const wrong = failuresIn(same ?? []).length;
    const there =
      wrong === 0 ? '' : ` At that size, ${wrong === same?.length ? 'all' : 'some'} of its answers are wrong too.`;
    return `Unless ${sized(measure, '', [size])}, it nearly always crashes or gives a result of the wrong length, as if that size were built in.${there}`;
  }
  return undefined;
}
