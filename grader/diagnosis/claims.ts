/** Sentences that say which inputs fail. */
import type { ExerciseFunction } from '../../exercises/define.js';
import type { Classes } from '../cases/classes.js';
import { groupedBy } from '../cases/spread.js';
import type { Case } from '../cases/verdict.js';
import {
  type Claim,
  type Condition,
  conditionFor,
  measuresOf,
  sized,
  sizesIn,
  type TriedInputs,
} from './conditions.js';
import { sizeList } from './size-list.js';

const LEAST_AT_A_SIZE = 4;
const MANY_AT_A_SIZE = 12;
const LEAST_RULED_OUT = 5;
/** A sentence with more conditions than this is true, but teaches nothing. */
const MOST_PARTS = 3;

/** Code for exactly four words happens to pass all data of 28 bits. Most other data of four words passes too. */
function mostlyWorksAtSomeSize(spec: ExerciseFunction, { failing, passing }: TriedInputs): boolean {
  return measuresOf(spec).some(({ of }) => {
    const [good, bad] = [passing, failing].map((cases) => groupedBy(cases, ({ args }) => of(...args)));
    return [...(good ?? [])].some(
      ([size, { length }]) => length >= MANY_AT_A_SIZE && length > 4 * (bad?.get(size)?.length ?? 0),
    );
  });
}

/** "Only 4 data bits work": up to three sizes are always right, and most inputs of the others fail. */
function onlySomeSizesWork(spec: ExerciseFunction, { failing, passing }: TriedInputs): Claim | undefined {
  for (const measure of measuresOf(spec)) {
    const bad = sizesIn(failing, measure);
    const bySize = groupedBy(passing, ({ args }) => measure.of(...args));
    const good = sizesIn(passing, measure).filter((size) => !bad.includes(size));
    const sure = good.filter((size) => (bySize.get(size)?.length ?? 0) >= LEAST_AT_A_SIZE);
    const lucky = passing.filter(({ args }) => !sure.includes(measure.of(...args))).length;
    const isALimit = (sure.at(-1) ?? 0) < (bad[0] ?? 0) && sure.length > 1;
    if (sure.length === 0 || good.length > 3 || bad.length < 4 || isALimit || lucky > failing.length) continue;
    const mayFail = ({ args }: Case): boolean => !sure.includes(measure.of(...args));
    if (mostlyWorksAtSomeSize(spec, { failing, passing: passing.filter(mayFail) })) continue;
    return {
      text: `Of the inputs tried, it works when ${sized(measure, '', sure)}, and fails on most others.`,
      mayFail,
    };
  }
  return undefined;
}

/** A condition for each edge that fails, and one for the ordinary inputs if they do. */
function conditionsByEdge(spec: ExerciseFunction, classes: Classes, { failing, passing }: TriedInputs): Condition[] {
  const found: Condition[] = [];
  const blamed = [...classes.blame(failing)];
  const fewestFirst = failing.toSorted((a, b) => classes.edgesOf(a).length - classes.edgesOf(b).length);
  let left = fewestFirst;
  for (let first = left[0]; first; first = left[0]) {
    const edge = blamed.find((each) => classes.edgesOf(first).includes(each));
    const others = new Set(blamed.filter((each) => each !== edge));
    const isOwn = (each: Case): boolean => (edge ? classes.edgesOf(each).includes(edge) : classes.isOrdinary(each));
    const alone = left.filter((each) => isOwn(each) && !classes.hasAny(each, others));
    const own = alone.length > 0 ? alone : left.filter(isOwn);
    const condition = conditionFor(spec, classes, { failing: own, passing });
    if (!condition) return [];
    found.push(condition);
    if (found.reduce((count, { parts = 1 }) => count + parts, 0) > MOST_PARTS) return [];
    left = left.filter((each) => !condition.holds(each));
  }
  return found;
}

function claimOfConditions(spec: ExerciseFunction, classes: Classes, sample: TriedInputs): Claim | undefined {
  const passingUnder = (conditions: readonly Condition[]): number =>
    sample.passing.filter((each) => conditions.some(({ holds }) => holds(each))).length;
  const one = conditionFor(spec, classes, sample);
  const several = conditionsByEdge(spec, classes, sample);
  // A list of conditions must clear at least half of the passing inputs, or it is only a list of coincidences.
  const toBeat = one ? passingUnder([one]) : sample.passing.length;
  const severalAreTighter = several.length > 0 && passingUnder(several) < toBeat / 2;
  const conditions = severalAreTighter ? several : one ? [one] : [];
  const ruledOut = sample.passing.length - passingUnder(conditions);
  // Where nearly everything fails, a few inputs that pass by luck are no pattern.
  if (conditions.length === 0 || ruledOut < Math.max(LEAST_RULED_OUT, Math.min(sample.passing.length / 4, 100)))
    return undefined;
  const when = conditions.map((condition) => condition.when).join(', or when ');
  return {
    text: `Of the inputs tried, it fails only when ${when}.`,
    namesInputs: true,
    mayFail: (each) => conditions.some(({ holds }) => holds(each)),
  };
}

/** A claim about ordinary inputs alone, for when a second fault on edge inputs rules out any claim about them all. */
function claimForOrdinary(
  spec: ExerciseFunction,
  classes: Classes,
  { failing, passing }: TriedInputs,
): Claim | undefined {
  const isOrdinary = (each: Case): boolean => classes.isOrdinary(each);
  const sample = { failing: failing.filter(isOrdinary), passing: passing.filter(isOrdinary) };
  const condition = sample.failing.length > 0 ? conditionFor(spec, classes, sample) : undefined;
  if (!condition || sample.passing.filter((each) => !condition.holds(each)).length < LEAST_RULED_OUT) return undefined;
  return {
    text: `Of the ordinary inputs tried, it fails only when ${condition.when}.`,
    mayFail: (each) => !isOrdinary(each) || condition.holds(each),
  };
}

/** "Only when the data has more than 1 bit" does not say why some ordinary inputs fail and others pass. */
function separatesNothing({ mayFail }: Claim, classes: Classes, { failing, passing }: TriedInputs): boolean {
  const [bad = [], good = []] = [failing, passing].map((cases) => cases.filter((each) => classes.isOrdinary(each)));
  return bad.length > 0 && good.length > bad.length / 4 && good.every(mayFail);
}

/** The most exact claim: the one that clears the most passing inputs. On a tie, the first that is offered wins. */
export function claimFor(spec: ExerciseFunction, classes: Classes, sample: TriedInputs): Claim | undefined {
  const spared = (some: Claim): number => sample.passing.filter((each) => !some.mayFail(each)).length;
  const [best] = [onlySomeSizesWork(spec, sample), claimOfConditions(spec, classes, sample), sizeList(spec, sample)]
    .flatMap((claim) => (claim && !separatesNothing(claim, classes, sample) ? [claim] : []))
    .sort((a, b) => spared(b) - spared(a));
  return best ?? claimForOrdinary(spec, classes, sample);
}
