/** What a student has to fix, in the order to fix it. */

import { describeFunction, type TextOptions } from '../../grader/explaining/failure-text.js';
import { nameOf, sameMistakeAs } from '../../grader/explaining/marks-text.js';
import type { ExerciseResult, FunctionResult, Status, SubmissionResult } from '../../grader/results.js';
import type { Points } from '../../grader/scoring/score.js';
import { printableLine } from '../../text/printable.js';

/** A function that did not pass. */
export interface Defect {
  readonly exercise: ExerciseResult;
  readonly result: FunctionResult;
  /** One cause, such as a syntax error, stopped every function of the exercise. `result` is the first of them. */
  readonly wholeExercise: boolean;
}

export const STATUS_WORDS: Record<Status, string> = {
  passed: 'passed',
  wrong: 'wrong result',
  crashed: 'crashed',
  timeout: 'out of time',
  missing: 'missing',
  'build-error': 'does not build',
  'grader-error': 'could not be graded',
};

/** `7.5 / 10`, or `? / 10` for a blank. */
export function pointsText({ score, maxScore }: Points): string {
  return `${score ?? '?'} / ${maxScore}`;
}

export { nameOf };

function defectsIn(exercise: ExerciseResult): Defect[] {
  const [first] = exercise.functions;
  const failed = exercise.functions.filter(({ status }) => status !== 'passed');
  if (first?.message !== undefined && exercise.functions.every(({ message }) => message === first.message)) {
    return [{ exercise, result: first, wholeExercise: true }];
  }
  return failed.map((result) => ({ exercise, result, wholeExercise: false }));
}

/** `focus` names the exercises being worked on. They come first, and those not yet begun come last. */
export function defectsOf(exercises: readonly ExerciseResult[], focus: readonly string[] = []): Defect[] {
  const rank = ({ exercise }: Defect): number => (exercise.file === null ? 2 : focus.includes(exercise.id) ? 0 : 1);
  return exercises.flatMap(defectsIn).sort((a, b) => rank(a) - rank(b));
}

export function titleOf({ exercise, result, wholeExercise }: Defect): string {
  return wholeExercise ? exercise.id : `${exercise.id} › ${nameOf(exercise, result)}`;
}

export function gistOf({ exercise, result }: Defect): string {
  if (exercise.file === null) return 'not started';
  if (result.score === null && result.status !== 'grader-error') return 'could not be run, so it has no score yet';
  const same = sameMistakeAs(exercise, result);
  const mistake = same
    ? `the same kind of mistake as in ${same}`
    : (result.diagnoses.find(({ example }) => !example)?.message ?? result.pattern);
  return STATUS_WORDS[result.status] + (mistake ? `: ${printableLine(mistake.split(/(?<=\.)\s/)[0] ?? '')}` : '');
}

/** How the work was run, a line at a time, if that is anything but the plain standard way. */
export function howItWasRun(exercise: ExerciseResult): string[] {
  const { how = 'standard', text = '' } = exercise.interface ?? {};
  const lines = text.split('\n').filter(Boolean);
  // For standard work the first line only says that it is standard. Later ones, such as its Hamming layout, are kept.
  return lines.slice(how === 'standard' ? 1 : 0).map(printableLine);
}

/** Why a person should look at this work, each reason once. */
export function attentionOf({ attention = [], exercises }: SubmissionResult): string[] {
  const own = exercises.flatMap((exercise) => exercise.attention ?? []);
  const unlisted = own.filter((reason) => !attention.some((listed) => listed.includes(reason)));
  return [...new Set([...attention, ...unlisted])].map(printableLine);
}

/** A heading, then all that may be said of the defect. */
export function describeDefect(defect: Defect, options: TextOptions): string[] {
  const [heading = '', ...body] = describeFunction(defect.exercise, defect.result, { working: true, ...options });
  const blank = (name: string): string => ' '.repeat(name.length);
  return [defect.wholeExercise ? heading.replace(/ › \S+/, blank).trimEnd() : heading, ...body];
}

export function hasGraderError(exercises: readonly ExerciseResult[]): boolean {
  return exercises.some(({ functions }) => functions.some(({ status }) => status === 'grader-error'));
}
