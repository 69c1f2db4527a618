import { checksumExercise } from './checksum/exercise.js';
import { crcExercise } from './crc/exercise.js';
import type { Conventions, Exercise } from './define.js';
import { hammingExercise } from './hamming/exercise.js';
import { parityExercise } from './parity/exercise.js';

const EXERCISES: readonly ((conventions: Conventions) => Exercise)[] = [
  parityExercise,
  checksumExercise,
  crcExercise,
  hammingExercise,
];

/** In the order that a course meets them. No case is made until it is asked for. */
export function builtInExercises(conventions: Conventions): Exercise[] {
  return EXERCISES.map((make) => make(conventions));
}
