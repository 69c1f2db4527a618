/** Known bugs, alone and in pairs, as things that say what each call will return. */
import type { KnownBug } from '../../exercises/define.js';
import type { Returned } from '../../exercises/signature.js';
import { copyOf } from '../cases/values.js';
import type { Case } from '../cases/verdict.js';
import type { Trial } from '../trials/trial.js';

export interface Predictor {
  readonly bugs: readonly KnownBug[];
  /** Undefined if the wrong method throws. */
  predict(each: Case): Returned | undefined;
}

/** Whether the call returned what was predicted. If a function has many right answers, any two of them agree. */
export function agrees({ predict }: Predictor, { case: each, actual, right }: Trial): boolean {
  const predicted = predict(each);
  return each.isSame(predicted, actual) || (right && each.isRight(predicted));
}

/** Whether it gives a wrong result for this case. */
export function isWrongOn({ predict }: Predictor, each: Case): boolean {
  return !each.isRight(predict(each));
}

/** Whether the predicted result is wrong and, for a pair, differs from what either bug gives alone. */
export function needsEveryBug(predictor: Predictor, each: Case): boolean {
  const { bugs, predict } = predictor;
  const alone = (bug: KnownBug): boolean => each.isSame(each.predicted(bug), predict(each));
  return isWrongOn(predictor, each) && (bugs.length === 1 || !bugs.some(alone));
}

export function single(bug: KnownBug): Predictor {
  return { bugs: [bug], predict: (each) => each.predicted(bug) };
}

/** One bug, with its result or its input spoilt by another. */
function stacked(inner: KnownBug, outer: KnownBug): Predictor {
  const run = (each: Case): Returned | undefined => {
    if (outer.misread) return inner.run(...outer.misread(...copyOf(each.args)));
    const result = each.predicted(inner);
    return result === undefined ? undefined : outer.distort?.(result, each.args);
  };
  return {
    bugs: [inner, outer],
    predict(each) {
      try {
        return run(each);
      } catch {
        return undefined;
      }
    },
  };
}

export function stackedPairs(bugs: readonly KnownBug[]): Predictor[] {
  return bugs
    .filter(({ distort, misread }) => distort || misread)
    .flatMap((outer) => bugs.filter(({ id }) => id !== outer.id).map((inner) => stacked(inner, outer)));
}
