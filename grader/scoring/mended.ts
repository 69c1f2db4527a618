import type { Measure } from '../../exercises/marking.js';
import type { Classes } from '../cases/classes.js';
import { groupedBy } from '../cases/spread.js';
import { type Cause, isCovered, isSizeLimit } from '../diagnosis/cause.js';
import { measuresOf } from '../diagnosis/conditions.js';
import { casesOf, type Evidence, failuresIn, type Trial } from '../trials/trial.js';

/** A size limit is a small matter only while it spares nearly all the ordinary inputs. */
const MOST_ORDINARY_LOST = 0.25;
const SEVERE_LIMIT_COST = 0.4;

/**
 * Raises a size limit's cost to 40% if it fails over a quarter of the ordinary inputs, or of their sizes. Most inputs
 * have a short generator, so code for generators of up to 5 bits fails few inputs, but 4 of the 7 ordinary lengths.
 */
export function repriced(cause: Cause, { trials, skipped }: Evidence, classes: Classes): Cause {
  if (!isSizeLimit(cause)) return cause;
  const ordinary = trials.filter((trial) => classes.isOrdinary(trial.case));
  const lostIn = (some: readonly Trial[]): number => failuresIn(some).filter(cause.covers).length;
  const losesManySizes = ({ of }: Measure): boolean => {
    const sizes = [...groupedBy(ordinary, (trial) => of(...trial.case.args)).values()];
    return sizes.filter((same) => lostIn(same) > same.length / 2).length > MOST_ORDINARY_LOST * sizes.length;
  };
  const isSevere =
    skipped.some((each) => classes.isOrdinary(each)) ||
    lostIn(ordinary) > MOST_ORDINARY_LOST * ordinary.length ||
    (ordinary[0] ? measuresOf(ordinary[0].case.spec) : []).some(losesManySizes);
  const mistakes = cause.mistakes.map((mistake) => ({ ...mistake, cost: SEVERE_LIMIT_COST }));
  return isSevere ? { ...cause, mistakes } : cause;
}

/** The results as they would be with the named mistakes put right. */
export function mendedEvidence(evidence: Evidence, causes: readonly Cause[], classes: Classes): Evidence {
  if (causes.length === 0) return evidence;

  const mend = (trial: Trial): Trial => (trial.right || !isCovered(causes, trial) ? trial : { ...trial, right: true });
  const trials = evidence.trials.map(mend);
  // A case was skipped because others of its class crashed. It still counts as failed only if some of those still do.
  const failing = casesOf(failuresIn(trials));
  const blamed = classes.blame(failing);
  const ordinaryFails = failing.some((each) => classes.isOrdinary(each));
  return {
    trials,
    skipped: evidence.skipped.filter((each) => ordinaryFails || classes.hasAny(each, blamed)),
    failedExperiment: causes.some((cause) => cause.coversExperiments) ? undefined : evidence.failedExperiment,
  };
}
