/** How much of each rubric line a function earns, from 0 to 1. docs/grading.md gives the rules in words. */
import type { Returned } from '../../exercises/signature.js';
import type { Classes, Line } from '../cases/classes.js';
import { groupedBy } from '../cases/spread.js';
import { sameValue } from '../cases/values.js';
import { type Case, distinct } from '../cases/verdict.js';
import { casesOf, type Evidence, failuresIn, type Trial } from '../trials/trial.js';
import { sum } from './score.js';

/** The most that an ordinary line earns if any of its cases fails. */
const IMPERFECT = 0.85;
/** A `skillOf` up to 0.15 earns nothing, one of 0.55 or more earns the lines' whole credit, and between it is linear. */
const [NO_SKILL, CLEAR_SKILL] = [0.15, 0.55];
/** An edge whose pass rate is within this of the ordinary inputs' has no fault of its own. */
const SAME_RATE = 0.2;
const LEAST_RANDOM = 8;
const LEAST_TO_VARY = 3;

/** Each size counts equally, so that the many tiny cases do not outvote the rest. */
function passRate(trials: readonly Trial[]): number {
  const bySize = [...groupedBy(trials, (trial) => trial.case.size.length).values()];
  return sum(bySize.map((same) => 1 - failuresIn(same).length / same.length)) / Math.max(1, bySize.length);
}

function commonestResult(cases: readonly Case[]): Returned | undefined {
  if (cases[0]?.spec.statistical) return undefined;
  const [commonest] = [...groupedBy(cases, ({ expected }) => JSON.stringify(expected)).values()].sort(
    (a, b) => b.length - a.length,
  );
  return commonest?.[0]?.expected;
}

/** 1 for right work, and about 0 for a constant, an echo of the input or a coin toss. */
function skillOf(trials: readonly Trial[]): number {
  const constant = commonestResult(casesOf(trials));
  const isFree = ({ case: each }: Trial): boolean => each.isRight(constant) || each.isRight(each.args[0]);
  const [free, earned] = [trials.filter(isFree), trials.filter((trial) => !isFree(trial))];
  if (earned.length === 0 || free.length === 0) return passRate(trials);
  // A guesser of yes or no passes the other cases as often as it fails the free ones. No one guesses a decoder's data.
  const guess = commonestResult(casesOf(earned));
  const guessable = earned[0]?.case.spec.judge
    ? 1
    : earned.filter((trial) => trial.case.isRight(guess)).length / earned.length;
  return passRate(earned) - guessable * (1 - passRate(free)) * Math.min(1, (2 * free.length) / trials.length);
}

const worthOf = (skill: number): number => Math.min(1, Math.max(0, (skill - NO_SKILL) / (CLEAR_SKILL - NO_SKILL)));

/** The examples are public, so passing them shows nothing. */
export function withoutExamples(trials: readonly Trial[]): readonly Trial[] {
  const examples = new Set(trials[0]?.case.spec.examples.map((args) => JSON.stringify(args)));
  const others = trials.filter((trial) => !examples.has(trial.case.key));
  return others.length > 0 ? others : trials;
}

/** Whether it returns one value for everything but the examples, and fails by that. */
export function isConstant(all: readonly Trial[]): boolean {
  const trials = withoutExamples(all);
  const [first] = trials;
  // A lab with one fixed input has only one right result, so a constant is no sign of a stub there.
  if (distinct(casesOf(all)).length < LEAST_TO_VARY) return false;
  return trials.every(({ actual }) => sameValue(actual, first?.actual)) && trials.some(({ right }) => !right);
}

/** A factor from 0 to 1 against a table of the fixed cases: such work passes a class of them, and fails its random ones. */
function worthOnRandom(fixed: readonly Trial[], random: readonly Trial[], classes: Classes): number {
  const failing = casesOf(failuresIn(fixed));
  const blamed = new Set([...classes.blame(failing), ...(classes.together ? [classes.together] : [])]);
  const comparable = random.filter((trial) => !classes.hasAny(trial.case, blamed));
  if (comparable.length < LEAST_RANDOM || comparable.every(({ right }) => right)) return 1;
  if (failing.length === 0) return worthOf(skillOf(comparable));
  // A fixed case fails, so the score must not depend on the seed. Only luck-level results on random cases change it.
  const seemedRight = passRate(fixed.filter((trial) => !classes.hasAny(trial.case, blamed))) > 0.9;
  return seemedRight && skillOf(comparable) <= NO_SKILL ? 0 : 1;
}

/** Each line's credit from its own cases, before it is scaled by the function's skill. */
export function ownCredits(classes: Classes, evidence: Evidence): Map<Line, number> {
  const { trials, skipped, failedExperiment } = evidence;
  if (!failedExperiment && skipped.length === 0 && trials.every(({ right }) => right))
    return new Map(classes.lines.map((line) => [line, 1]));

  const ordinary = trials.filter((trial) => classes.isOrdinary(trial.case));
  const rate = passRate(ordinary);
  const credits = new Map<Line, number>();
  for (const line of classes.ordinary) {
    const own = ordinary.filter((trial) => classes.lineOf(trial.case) === line);
    const isWhole = own.every(({ right }) => right) && !skipped.some((each) => classes.lineOf(each) === line);
    credits.set(line, isWhole ? 1 : IMPERFECT * passRate(own));
  }
  const blamed = classes.blame([...casesOf(failuresIn(trials)), ...skipped]);
  for (const edge of classes.lines.filter((line) => !credits.has(line))) {
    const having = trials.filter((trial) => classes.edgesOf(trial.case).includes(edge));
    const alone = having.filter((trial) => classes.edgesOf(trial.case).length === 1);
    const sharesTheFault = rate < 1 && passRate(alone.length > 0 ? alone : having) >= rate - SAME_RATE;
    credits.set(edge, !blamed.has(edge) ? 1 : sharesTheFault ? IMPERFECT * rate : 0);
  }
  if (classes.together && failedExperiment) credits.set(classes.together, 0);
  return credits;
}

/** Each line's own credit, scaled by how much more than luck the function shows. */
export function creditsFor(classes: Classes, evidence: Evidence, random: readonly Trial[]): Map<Line, number> {
  const credits = ownCredits(classes, evidence);
  if ([...credits.values()].every((credit) => credit === 1)) return credits;
  const { trials } = evidence;
  const ordinary = trials.filter((trial) => classes.isOrdinary(trial.case));
  const fixed = trials.filter(({ group }) => group !== 'random');
  const shown = ordinary.length > 0 && !isConstant(trials) ? worthOf(skillOf(withoutExamples(ordinary))) : 0;
  const worth = shown * worthOnRandom(fixed, random, classes);
  return new Map([...credits].map(([line, credit]) => [line, credit * worth]));
}
