/** For a fault that comes and goes with the size, as a wrong count of check bits does: which sizes fail. */
import type { ExerciseFunction } from '../../exercises/define.js';
import type { Measure } from '../../exercises/marking.js';
import { counted, listed } from '../../text/prose.js';
import { groupedBy } from '../cases/spread.js';
import type { Case } from '../cases/verdict.js';
import { type Claim, measuresOf, sizesIn, type TriedInputs } from './conditions.js';

const MOST_RUNS = 4;
const LARGEST_LISTED = 16;
/** The most chance that the sizes said to work would all pass, if failures fell at random. */
const LUCK = 1e-6;

/** `[1, 2, 9, 10, 11]` gives `[[1, 2], [9, 10, 11]]`. */
function runsIn(sizes: readonly number[]): number[][] {
  const runs: number[][] = [];
  for (const size of sizes) {
    const last = runs.at(-1);
    if (last?.at(-1) === size - 1) last.push(size);
    else runs.push([size]);
  }
  return runs;
}

const written = (run: readonly number[]): string[] =>
  run.length > 2 ? [`${run[0]} to ${run.at(-1)}`] : run.map(String);

function claimBy(measure: Measure, { failing, passing }: TriedInputs): Claim | undefined {
  const sizeOf = ({ args }: Case): number => measure.of(...args);
  const [unbroken = []] = runsIn(sizesIn([...failing, ...passing], measure));
  const top = Math.min(LARGEST_LISTED, unbroken.at(-1) ?? 0);
  const bad = sizesIn(failing, measure).filter((size) => size <= top);
  const runs = runsIn(bad);
  if (!measure.unit || runs.length < 2 || runs.length > MOST_RUNS) return undefined;

  const atBadSize = (each: Case): boolean => bad.includes(sizeOf(each));
  const failures = failing.filter(atBadSize).length;
  const passRate = 1 - failures / (failures + passing.filter(atBadSize).length);
  // Each gap between two runs of failing sizes must have passed more inputs than luck would.
  const between = passing.filter(
    (each) => !atBadSize(each) && sizeOf(each) > (bad[0] ?? 0) && sizeOf(each) < (bad.at(-1) ?? 0),
  );
  const gaps = groupedBy(between, (each) => bad.findLast((size) => size < sizeOf(each)));
  if (passRate ** between.length > LUCK || [...gaps.values()].some(({ length }) => passRate ** length > 0.05))
    return undefined;
  const sizes = `${listed(runs.flatMap(written), 'or')} ${measure.unit}s`;
  return {
    text: `Of the inputs tried, up to ${counted(top, measure.unit)}, it fails only when ${measure.subject} has ${sizes}.`,
    mayFail: (each) => sizeOf(each) > top || atBadSize(each),
  };
}

export function sizeList(spec: ExerciseFunction, sample: TriedInputs): Claim | undefined {
  return measuresOf(spec).flatMap((measure) => claimBy(measure, sample) ?? [])[0];
}
