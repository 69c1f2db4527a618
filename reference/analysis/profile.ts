/** How the minimum distance falls as frames grow. */
import type { Bits } from '../bits.js';
import { BudgetError, type Effort, THOROUGH } from './budget.js';
import { codeOf, WORD_BITS } from './code.js';
import { periodOf, shortestPattern } from './search.js';

export interface DistanceLimit {
  readonly distance: number;
  /** The most data bits at which the minimum distance is at least `distance`. */
  readonly dataBits: number;
  /** False if the search ran out of budget: the distance then holds for `dataBits`, and perhaps for more. */
  readonly isExact: boolean;
}

/** From distance 3 up to the generator's own weight, which no length can beat, or to `maxDistance`. */
export function distanceProfile(
  generator: Bits,
  maxDistance: number = Number.POSITIVE_INFINITY,
  effort: Effort = THOROUGH,
): DistanceLimit[] {
  const code = codeOf(generator);
  if (code.degree > WORD_BITS) {
    throw new BudgetError(
      `A profile is too much work at degree ${code.degree}. A degree of up to ${WORD_BITS} would fit.`,
    );
  }
  const limits: DistanceLimit[] = [];
  // Each weight need only be sought in frames too short for any lighter pattern.
  let length = periodOf(code);
  let isExact = true;
  for (let distance = 3; distance <= Math.min(code.terms, maxDistance); distance += 1) {
    const { positions, clearUpTo } = shortestPattern({ ...code, length }, distance - 1, effort);
    if (clearUpTo < length) [length, isExact] = [clearUpTo, positions !== null];
    limits.push({ distance, dataBits: length - code.degree, isExact });
  }
  return limits;
}
