/** Scores an exercise's examined functions together, under its rubric. */
import { creditsFor, isConstant, ownCredits } from '../scoring/credit.js';
import { mendedEvidence, repriced } from '../scoring/mended.js';
import { type FunctionCredits, type FunctionScore, type Prices, scoreFunctions } from '../scoring/points.js';
import { sum } from '../scoring/score.js';
import { unnamedFault } from '../scoring/unnamed-fault.js';
import type { Examined } from './examine.js';

export interface RubricScore extends FunctionScore {
  /** The score before the cost of an unnamed fault was capped. */
  readonly uncapped: number;
}

function creditsOf({ task, suite: { classes }, run, finding, causes, causedBy }: Examined): FunctionCredits {
  const credits = creditsFor(classes, run.evidence, run.random);
  // A constant that happens to match a known bug has still done no work.
  const isStub = causes.length > 0 && causedBy === undefined && isConstant(run.evidence.trials);
  const evidence = isStub ? run.evidence : mendedEvidence(run.evidence, causes, classes);
  const flawless = [...ownCredits(classes, run.evidence)].flatMap(([line, credit]) => (credit === 1 ? [line] : []));
  const priced = causes.map((cause) => repriced(cause, run.evidence, classes));
  const mended = evidence === run.evidence ? credits : creditsFor(classes, evidence, []);
  return {
    name: task.spec.name,
    maxScore: task.maxScore,
    passed: !finding,
    credits,
    flawless,
    mended,
    causes: priced,
    causedBy,
  };
}

/** Adds each function's unnamed fault to its causes, and to those of the functions that fail by calling it. */
function withUnnamedFaults(all: readonly Examined[]): Examined[] {
  const faults = new Map(
    all.map(({ task, run, finding, causes, suite, causedBy }) => [
      task.spec.name,
      finding && !causedBy ? unnamedFault(run.evidence.trials, causes, suite.classes) : undefined,
    ]),
  );
  return all.map((each) => {
    const fault = faults.get(each.causedBy ?? each.task.spec.name);
    return fault ? { ...each, causes: [...each.causes, fault] } : each;
  });
}

export function rubricScores(all: readonly Examined[], prices: Prices): RubricScore[] {
  const plain = scoreFunctions(all.map(creditsOf), prices);
  const withFaults = withUnnamedFaults(all);
  const capped = withFaults.some((each, index) => each !== all[index])
    ? scoreFunctions(withFaults.map(creditsOf), prices)
    : plain;
  // A receiver shares a priced fault's cost, where it would have been forgiven. So the cap is used only if it helps.
  const totalOf = (scores: readonly FunctionScore[]): number => sum(scores.map(({ score }) => score));
  const best = totalOf(capped) > totalOf(plain) ? capped : plain;
  return best.map((each, index) => ({ ...each, uncapped: plain[index]?.score ?? each.score }));
}
