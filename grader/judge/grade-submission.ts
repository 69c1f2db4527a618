import type { AssignedExercise, Assignment } from '../assignment/assignment.js';
import type { ExerciseResult, SubmissionResult } from '../results.js';
import { totalOf } from '../scoring/score.js';
import type { FoundWork } from '../work/find-work.js';
import { withCells } from '../work/notebook/cell-marks.js';
import type { Judge } from './judge.js';

export type SubmissionScores = Pick<SubmissionResult, 'score' | 'maxScore' | 'exercises' | 'attention'>;

async function gradeFound(
  judge: Judge,
  assigned: AssignedExercise,
  found: FoundWork | undefined,
): Promise<ExerciseResult> {
  const result = await judge.grade(assigned.exercise.id, found?.work, { assigned, partners: found?.partners });
  if (found?.starter === undefined)
    return { ...withCells(result, found?.work?.files ?? []), file: found?.handedIn ?? result.file };
  const message = `${found.starter} is still the untouched starter.`;
  return { ...result, functions: result.functions.map((each) => ({ ...each, message })) };
}

/** A file that seems to answer another exercise keeps only full marks. With fewer, it may just be the wrong file. */
async function gradeExercise(
  judge: Judge,
  assigned: AssignedExercise,
  found: FoundWork | undefined,
): Promise<ExerciseResult> {
  const result = await gradeFound(judge, assigned, found);
  if (!found?.other) return result;
  const message = `${found.other.path} seems to be work on ${found.other.id}, not ${result.id}.`;
  if (found.work && (result.score === null || result.functions.every(({ status }) => status === 'passed'))) {
    return { ...result, attention: [`${message} Check that it is the right file.`, ...(result.attention ?? [])] };
  }
  const absent = await judge.grade(result.id, undefined, { assigned });
  return {
    ...absent,
    score: null,
    functions: absent.functions.map((each) => ({ ...each, score: null, rubric: undefined, message })),
    attention: [`${message} Mark it by hand, or ask for the right file.`],
  };
}

/** The total of some exercises' results, with the reasons why a person should look at any of them. */
export function scoresOf(exercises: ExerciseResult[]): SubmissionScores {
  const attention = exercises.flatMap(({ id, attention: reasons = [] }) => reasons.map((reason) => `${id}: ${reason}`));
  return { ...totalOf(exercises), exercises, ...(attention.length > 0 && { attention }) };
}

/** Grades one student's exercises, one after another. `assignment` may have the student's own bindings in it. */
export async function gradeWork(
  judge: Judge,
  assignment: Assignment,
  found: ReadonlyMap<string, FoundWork>,
): Promise<SubmissionScores> {
  const exercises: ExerciseResult[] = [];
  for (const assigned of assignment.exercises) {
    exercises.push(await gradeExercise(judge, assigned, found.get(assigned.exercise.id)));
  }
  return scoresOf(exercises);
}
