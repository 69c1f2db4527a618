/** A slip of one line can fail nearly every input. If no known bug names it, a person should decide what it is worth. */
import { listed } from '../../text/prose.js';
import { sameValue } from '../cases/values.js';
import { isCovered } from '../diagnosis/cause.js';
import type { FunctionResult } from '../results.js';
import { isConstant } from '../scoring/credit.js';
import { failuresIn, type Trial } from '../trials/trial.js';
import type { Examined } from './examine.js';

const LOW_SHARE = 0.2;
/** Named mistakes explain a low score if they account for this share of the failures. */
const MOSTLY = 0.9;

/** Code that returns a constant or its own input has made no attempt, and its low score is not in doubt. */
export function isUnexplained({ task, run, causes, causedBy }: Examined, { status, score }: FunctionResult): boolean {
  const { trials } = run.evidence;
  // Code that crashes on every input, as a starter does, has shown nothing.
  const isTried = status === 'wrong' || trials.some(({ right }) => right);
  const isLow = task.scoring === 'rubric' && isTried && (score ?? 0) < LOW_SHARE * task.maxScore;
  if (!isLow || causedBy !== undefined) return false;
  const failures = failuresIn(trials);
  const isNamed = (failure: Trial): boolean => isCovered(causes, failure);
  if (causes.length > 0 && (failures.length === 0 || failures.filter(isNamed).length >= MOSTLY * failures.length))
    return false;
  return !isConstant(trials) && !trials.every((trial) => sameValue(trial.actual, trial.case.args[0]));
}

export function unexplainedReason(names: readonly string[]): string {
  const fails = names.length > 1 ? 'fail' : 'fails';
  return `${listed(names)} ${fails} on most inputs, and no named mistake explains them all. Read the code: it may deserve more marks.`;
}
