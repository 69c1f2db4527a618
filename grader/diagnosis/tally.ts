/** What can still be said when the failing inputs have nothing in common. */
import type { ExerciseFunction } from '../../exercises/define.js';
import { listed, withCommas } from '../../text/prose.js';
import type { Classes } from '../cases/classes.js';
import type { Case } from '../cases/verdict.js';
import { allConditions, type Claim, type TriedInputs } from './conditions.js';

/** The least difference between two failure rates that is worth telling. */
const LEAST_GAP = 0.5;
/** A handful of inputs that pass for some reason of their own are no pattern. */
const LEAST_SHARE = 0.08;
/** Chance gives a chi-squared this large about once in 10,000 times, and some 100 conditions are tried. */
const LEAST_CHI_SQUARED = 15;

function share({ failing, passing }: TriedInputs, test: (each: Case) => boolean): string {
  const [bad, good] = [failing.filter(test).length, passing.filter(test).length];
  return `${good === 0 ? 'all' : bad === 0 ? 'none of the' : `${withCommas(bad)} of the`} ${withCommas(bad + good)}`;
}

/** The condition that best separates failing inputs from passing ones, where a second fault or luck blurs the line. */
function contrast(spec: ExerciseFunction, classes: Classes, sample: TriedInputs): string | undefined {
  const { failing, passing } = sample;
  const total = failing.length + passing.length;
  const [best] = allConditions(spec, classes, [...failing, ...passing])
    .map((condition) => {
      const bad = failing.filter(condition.holds).length;
      const inside = bad + passing.filter(condition.holds).length;
      const gap = Math.abs(bad / inside - (failing.length - bad) / (total - inside));
      const chiSquared = (total * gap ** 2 * inside * (total - inside)) / (failing.length * passing.length);
      return { ...condition, gap, chiSquared, smaller: Math.min(inside, total - inside) };
    })
    .filter(
      ({ gap, chiSquared, smaller }) =>
        smaller >= total * LEAST_SHARE && gap >= LEAST_GAP && chiSquared >= LEAST_CHI_SQUARED,
    )
    .sort((a, b) => b.chiSquared - a.chiSquared);
  if (!best) return undefined;
  const [inside, outside] = [share(sample, best.holds), share(sample, (each) => !best.holds(each))];
  return `Of the ordinary inputs tried, it fails on ${inside} where ${best.when}, and on ${outside} others.`;
}

/** How the ordinary inputs went, line by line. If they all pass, which edges do not. */
export function tally(spec: ExerciseFunction, classes: Classes, sample: TriedInputs): string | undefined {
  const isOrdinary = (each: Case): boolean => classes.isOrdinary(each);
  if (!sample.failing.some(isOrdinary)) {
    const titles = [...classes.blame(sample.failing)].map(({ title }) => `"${title}"`);
    return titles.length > 0 ? `Of the inputs tried, only some under ${listed(titles)} fail.` : undefined;
  }
  const ordinary = { failing: sample.failing.filter(isOrdinary), passing: sample.passing.filter(isOrdinary) };
  const contrasted = contrast(spec, classes, ordinary);
  if (contrasted) return contrasted;
  const all = [...sample.failing, ...sample.passing];
  const lines = classes.ordinary.filter((line) => line.when && all.some((each) => classes.lineOf(each) === line));
  if (lines.length < 2 || ordinary.passing.length === 0)
    return `It fails on ${share(sample, isOrdinary)} ordinary inputs that were tried.`;
  const parts = lines.map((line) => `${share(sample, (each) => classes.lineOf(each) === line)} where ${line.when}`);
  return `Of the ordinary inputs tried, it fails on ${listed(parts)}.`;
}

/** "Only when" leaves open whether such inputs always fail, which points to another kind of fault than if a few do. */
export function howOften({ mayFail }: Claim, { failing, passing }: TriedInputs): string | undefined {
  const count = failing.length + passing.filter(mayFail).length;
  if (count === failing.length) return count > 1 ? `All ${withCommas(count)} of those fail.` : undefined;
  return `It fails on ${withCommas(failing.length)} of those ${withCommas(count)}.`;
}
