/** Gathers the distinct solutions to each exercise. */
import { createHash } from 'node:crypto';
import type { Assignment } from '../../grader/assignment/assignment.js';
import type { FunctionResult } from '../../grader/results.js';
import { allOwnFiles, filesForExercise, type OwnFile } from './own-files.js';
import type { StudentWork } from './similarity.js';

export interface Author {
  readonly student: string;
  /** Whether these files are the student's work on the exercise that is being compared. */
  readonly isPlaced: boolean;
  /** In the same order for each author of a solution, though their names may differ. */
  readonly paths: readonly string[];
}

/** Byte-identical work is one solution with several authors, so that copies of it do not make it look common. */
export interface Solution {
  readonly authors: Author[];
  readonly files: readonly OwnFile[];
  readonly functions: readonly FunctionResult[];
}

/** The exercises that somebody has work for. With none, the class is compared once, under `undefined`. */
export function exerciseIdsOf(students: readonly StudentWork[]): (string | undefined)[] {
  const ids = new Set(students.flatMap(({ exercises }) => exercises.flatMap(({ id, file }) => (file ? [id] : []))));
  return ids.size > 0 ? [...ids] : [undefined];
}

/** A student with no work for any exercise is compared under each, since a copy may only be misnamed. */
export async function solutionsTo(
  id: string | undefined,
  students: readonly StudentWork[],
  assignment: Assignment,
): Promise<Solution[]> {
  const solutions = new Map<string, Solution>();
  for (const work of students) {
    const isPlaced = id !== undefined && work.exercises.some(({ file }) => file);
    const files = await (isPlaced ? filesForExercise(work, id, assignment) : allOwnFiles(work, assignment));
    if (files.length === 0) continue;
    const key = files.map(({ bytes }) => createHash('sha256').update(bytes).digest('base64')).join();
    const functions = work.exercises.find((each) => each.id === id)?.functions ?? [];
    const solution = solutions.get(key) ?? { authors: [], files, functions };
    solutions.set(key, solution);
    solution.authors.push({ student: work.student, isPlaced, paths: files.map(({ path }) => path) });
  }
  return [...solutions.values()];
}

/** The path under which an author handed in one of the solution's files. */
export function pathFor({ paths }: Author, { files }: Solution, path: string): string {
  return paths[files.findIndex((file) => file.path === path)] ?? path;
}
