/** Where no known bug fits: what the failing inputs have in common, as found by experiment. */
import type { ExerciseFunction } from '../../exercises/define.js';
import type { Classes } from '../cases/classes.js';
import { spread } from '../cases/spread.js';
import type { Suite } from '../cases/suite.js';
import { distinct } from '../cases/verdict.js';
import type { FollowUp } from '../trials/follow-up.js';
import { casesOf, failuresIn, type Trial } from '../trials/trial.js';
import { type Cause, isCovered, leavesSizeUnsaid } from './cause.js';
import { claimFor } from './claims.js';
import type { Claim, TriedInputs } from './conditions.js';
import { crossings } from './crossings.js';
import { ignoredInput } from './ignored-input.js';
import { likenessOf, sameThroughout } from './likeness.js';
import { onlySizeThatFits } from './shape.js';
import { surveyed } from './survey.js';
import { howOften, tally } from './tally.js';

const EXPERIMENTS = { rounds: 3, cases: 120, fewCases: 10 } as const;

function sampleOf(trials: readonly Trial[]): TriedInputs {
  const failing = distinct(casesOf(failuresIn(trials)));
  const failed = new Set(failing.map(({ key }) => key));
  return { failing, passing: distinct(casesOf(trials)).filter(({ key }) => !failed.has(key)) };
}

/** A wrong rate is easier to prove on a long input, so for random results a size says only where the proof succeeded. */
function describedBy(failures: readonly Trial[]): ExerciseFunction | undefined {
  const spec = failures[0]?.case.spec;
  const isByChance = spec?.statistical && failures.some(({ actual }) => actual !== undefined);
  return isByChance ? { ...spec, clues: { ...spec.clues, measures: [] } } : spec;
}

interface Findings {
  readonly causes: readonly Cause[];
  /** The causes whose failures are left out of the pattern. */
  readonly apart: readonly Cause[];
}

const UNUSUAL = 'That is an unusual input, and may fail for a reason of its own.';

/** A sentence about ordinary inputs alone says nothing of a failure on an edge. */
const isBesideThePoint = (shown: Trial, sentence: string, classes: Classes): boolean =>
  !classes.isOrdinary(shown.case) &&
  (shown.actual === undefined ? /^Of the ordinary inputs/ : /^Of the ordinary inputs.* only when/).test(sentence);

export interface PatternSource {
  readonly suite: Suite;
  readonly trials: readonly Trial[];
  readonly few: boolean;
}

/** Makes a claim, then tests it on fixed cases that have not run and that it says will pass. If one fails, it starts again. */
async function findPattern(
  { suite, trials, few }: PatternSource,
  { causes, apart }: Findings,
  followUp: FollowUp,
): Promise<string | undefined> {
  const relevant = (some: readonly Trial[]): Trial[] => some.filter((trial) => trial.right || !isCovered(apart, trial));
  let known = relevant(trials);
  const spec = describedBy(failuresIn(known));
  if (!spec) return undefined;
  const same = known.length === trials.length ? sameThroughout(trials) : undefined;
  if (same || known.every(({ actual }) => actual === undefined)) return same;

  const tried = new Set(trials.map((trial) => trial.case.key));
  // Inputs that fail by a named mistake alone show where the other fault is absent, although they do not work.
  const explained = casesOf(failuresIn(trials).filter((failure) => isCovered(apart, failure)));
  const claimOn = (some: readonly Trial[]): Claim | undefined => {
    const { failing, passing } = sampleOf(some);
    const wider =
      explained.length > 0
        ? claimFor(spec, suite.classes, { failing, passing: [...passing, ...explained] })
        : undefined;
    return wider?.namesInputs ? wider : claimFor(spec, suite.classes, { failing, passing });
  };
  let claim = claimOn(known);
  for (let round = 1; claim && !followUp.exhausted; round += 1) {
    const { mayFail } = claim;
    const untried = suite.fixed.filter((each) => !tried.has(each.key) && !mayFail(each));
    const crossed = few ? [] : crossings(casesOf(known)).filter((each) => !tried.has(each.key) && !mayFail(each));
    const results = await followUp.run([
      ...spread(untried).slice(0, few ? EXPERIMENTS.fewCases : EXPERIMENTS.cases),
      ...spread(crossed).slice(0, EXPERIMENTS.cases),
    ]);
    for (const trial of results) tried.add(trial.case.key);
    known = [...known, ...relevant(results)];
    if (relevant(results).every(({ right }) => right)) break;
    claim = round < EXPERIMENTS.rounds ? claimOn(known) : undefined;
  }
  const sentences = [
    claim?.text ??
      (apart.length === 0 ? onlySizeThatFits(spec, known) : undefined) ??
      tally(spec, suite.classes, sampleOf(known)),
    claim?.namesInputs && causes.length === 0 && howOften(claim, sampleOf(known)),
    likenessOf(failuresIn(known)),
    apart.length === 0 &&
      ((await surveyed(known, suite.classes, followUp)) ?? (await ignoredInput(known, suite.classes, followUp))),
  ];
  return sentences.filter(Boolean).join(' ') || undefined;
}

/** Describes the failures that no cause covers. If a size limit covers them all, it gives that size instead. */
export async function patternBeside(
  causes: readonly Cause[],
  shown: Trial,
  puzzle: PatternSource,
  followUp: FollowUp,
): Promise<string | undefined> {
  const isNamed = failuresIn(puzzle.trials).every((failure) => isCovered(causes, failure));
  const apart = isNamed && leavesSizeUnsaid(causes[0]) ? causes.slice(1) : causes;
  const found = await findPattern(puzzle, { causes, apart }, followUp);
  if (!found) return undefined;
  if (!isCovered(apart, shown)) {
    const aside = apart === causes ? 'the failures described below' : 'its other mistakes';
    const text =
      apart.length === 0 ? found : `Leaving aside ${aside}, ${found.replace(/^./, (first) => first.toLowerCase())}`;
    return isBesideThePoint(shown, found, puzzle.suite.classes) ? `${UNUSUAL} ${text}` : text;
  }
  // The rest may be a second mistake, or the named one in a shape that its known bug does not have.
  return `That may not explain every failure, so test again once it is put right. ${found.replace(/^Of the (ordinary )?inputs/, 'Of the other $1inputs')}`;
}
