/** What an instructor's own exercise can import from `checkbits`. */
export * as fc from 'fast-check';
export * from '../reference/index.js';
export {
  type Conventions,
  defineExercise,
  defineFunction,
  type Exercise,
  type ExerciseFunction,
  type Experiment,
  type Group,
  type KnownBug,
  type Observation,
  type Specification,
} from './define.js';
export type { Args, Returned, Value, ValueType } from './signature.js';
