/** Finds out whether a function fails only because an earlier one, which it calls, does. */
import type { ExerciseFunction } from '../../exercises/define.js';
import type { Reliance } from '../../exercises/marking.js';
import { spread } from '../cases/spread.js';
import { copyOf, sameValue } from '../cases/values.js';
import { Case, distinct, hasMemoryError } from '../cases/verdict.js';
import type { FollowUp } from '../trials/follow-up.js';
import { casesOf, failuresIn, isFatal, type Trial } from '../trials/trial.js';
import { type Cause, isCovered } from './cause.js';

const SAMPLE = { failures: 16, few: 6, fatal: 2, wide: 300 } as const;
/** The wide sample takes only inputs up to this many bits or bytes, so that it is quick. */
const LONGEST_WIDE = 200;
const LEAST_OWN_FAILURES = 3;

/** A failure, and the earlier function's failure that it comes from. */
type InheritedFailures = ReadonlyMap<Case, Trial>;

function follows(failure: Trial, source: Trial, reliance: Reliance): boolean {
  if (source.right) return false;
  if (source.actual === undefined) return failure.actual === undefined;
  if (hasMemoryError(source.outcome) && hasMemoryError(failure.outcome)) return true;
  return sameValue(reliance.resultFrom(failure.case.args, source.actual), failure.actual);
}

/** Calls that end the process are slow, so only a couple are taken. */
function sampleOf(failures: readonly Trial[], first: Trial, count: number): Trial[] {
  const byCase = new Map(failures.map((trial) => [trial.case, trial]));
  const trials = [first, ...spread(distinct(casesOf(failures))).flatMap((each) => byCase.get(each) ?? [])];
  const fatal = trials.filter(({ outcome }) => isFatal(outcome));
  return [...trials.filter((trial) => !fatal.includes(trial)).slice(0, count), ...fatal.slice(0, SAMPLE.fatal)];
}

/** Whether the receiver accepts its own sender's wrong words. One that just rejects everything does not, and is not excused. */
async function acceptsItsOwn(inherited: InheritedFailures, reliance: Reliance, followUp: FollowUp): Promise<boolean> {
  const sent = [...inherited].flatMap(([{ spec, args }, { actual }]) => {
    const own = actual === undefined ? undefined : reliance.sentWith?.(args, actual);
    return own && spec.accepts(...own) ? [new Case(spec, own)] : [];
  });
  const verdicts = await followUp.run(sent.slice(0, 3));
  return verdicts.length > 0 && verdicts.every(({ actual }) => actual === true);
}

interface SuspectedReliance {
  readonly trials: readonly Trial[];
  /** The failure that is shown. */
  readonly shown: Trial;
  readonly reliance: Reliance;
  readonly source: ExerciseFunction;
  readonly few: boolean;
}

/**
 * Whether it also fails where the earlier function is right. If that is right at only one size, a small sample misses
 * those inputs, and a receiver with a fault of its own would be excused.
 */
async function hasOwnFailures({ trials, reliance, source }: SuspectedReliance, followUp: FollowUp): Promise<boolean> {
  const returned = failuresIn(trials).filter(
    ({ outcome, case: { size } }) => !isFatal(outcome) && size.length <= LONGEST_WIDE,
  );
  const cases = spread(distinct(casesOf(returned)))
    .map(({ args }) => reliance.argsFor(...copyOf(args)))
    .flatMap((args) => (source.accepts(...args) ? [new Case(source, args)] : []));
  const results = followUp.exhausted ? [] : await followUp.run(distinct(cases).slice(0, SAMPLE.wide));
  return results.filter(({ right }) => right).length >= LEAST_OWN_FAILURES;
}

/** Calls the earlier function as this one would, on a sample of the failures. Nothing, unless each follows from it. */
export async function inheritedFailures(
  question: SuspectedReliance,
  followUp: FollowUp,
): Promise<InheritedFailures | undefined> {
  const { trials, shown, reliance, source, few } = question;
  const inherited = new Map<Case, Trial>();
  for (const failure of sampleOf(failuresIn(trials), shown, few ? SAMPLE.few : SAMPLE.failures)) {
    const args = reliance.argsFor(...copyOf(failure.case.args));
    if (!source.accepts(...args)) continue;
    const [result] = followUp.exhausted ? [] : await followUp.run([new Case(source, args)]);
    if (!result || !follows(failure, result, reliance)) return undefined;
    inherited.set(failure.case, result);
  }
  const isConstant = trials.every(({ actual }) => sameValue(actual, shown.actual));
  if (inherited.size === 0 || (isConstant && !(await acceptsItsOwn(inherited, reliance, followUp)))) return undefined;
  // Hangs and reports of memory errors are slow, and a whole program costs a process for each call.
  const isCheap =
    !few && ![...inherited.values()].some(({ outcome }) => outcome.kind === 'timeout' || hasMemoryError(outcome));
  return isCheap && (await hasOwnFailures(question, followUp)) ? undefined : inherited;
}

const idsOf = (causes: readonly Cause[]): string[] => causes.flatMap(({ mistakes }) => mistakes.map(({ id }) => id));

/**
 * The causes to report for a function whose failures come from an earlier one. They are its `own` if those cover every
 * failure and the earlier function has them too. Otherwise they are the earlier one's, led by that of the failure shown.
 */
export function inheritedCauses(
  { trials, shown }: SuspectedReliance,
  own: readonly Cause[],
  earlier: readonly Cause[],
  inherited: InheritedFailures,
): readonly Cause[] {
  const agree = idsOf(own).every((id) => idsOf(earlier).includes(id));
  if (agree && failuresIn(trials).every((failure) => isCovered(own, failure))) return own;
  const origins = [...inherited.values()];
  const behindShown = inherited.get(shown.case);
  const isFirst = (cause: Cause): number => Number(behindShown !== undefined && cause.covers(behindShown));
  const coversAll = origins.every((origin) => isCovered(earlier, origin));
  return earlier
    .filter((cause) => origins.some(cause.covers))
    .sort((a, b) => isFirst(b) - isFirst(a))
    .map(({ mistakes, alike }) => ({ mistakes, alike, covers: () => coversAll }));
}
