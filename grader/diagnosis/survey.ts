import type { Classes } from '../cases/classes.js';
import { smallestFirst } from '../cases/size.js';
import { Case } from '../cases/verdict.js';
import type { FollowUp } from '../trials/follow-up.js';
import { casesOf, failuresIn, type Trial } from '../trials/trial.js';

/** Makes the calls of the exercise's own survey, at the size of the smallest ordinary input that fails. */
export async function surveyed(
  trials: readonly Trial[],
  classes: Classes,
  followUp: FollowUp,
): Promise<string | undefined> {
  const ordinary = casesOf(failuresIn(trials)).filter((each) => classes.isOrdinary(each));
  const [smallest] = smallestFirst(ordinary, ({ size }) => size);
  const survey = smallest?.spec.clues?.survey?.(...smallest.args);
  if (!smallest || !survey || followUp.exhausted || !survey.calls.every((args) => smallest.spec.accepts(...args)))
    return undefined;
  const results = await followUp.run(survey.calls.map((args) => new Case(smallest.spec, args)));
  const values = results.flatMap(({ actual }) => (actual === undefined ? [] : [actual]));
  return values.length === survey.calls.length && failuresIn(results).length > 0 ? survey.describe(values) : undefined;
}
