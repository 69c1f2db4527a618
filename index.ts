/** The library: the reference, the grader, and what an instructor's own exercise needs. All of it is kept working. */
export * from './exercises/authoring.js';
export type { ExerciseResult, Failure, FunctionResult, Results, Status, SubmissionResult } from './grader/results.js';
export { type GradeOptions, gradeClass } from './grader/run/grade-class.js';
export { InputError, MachineError } from './text/errors.js';
