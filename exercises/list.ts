import { channelExercise } from './channel/exercise.js';
import { checksumExercise } from './checksum/exercise.js';
import { crcExercise } from './crc/exercise.js';
import { crcModelExercise } from './crc-model/exercise.js';
import type { Conventions, Exercise } from './define.js';
import { hammingExercise } from './hamming/exercise.js';
import { parityExercise } from './parity/exercise.js';
import { parity2dExercise } from './parity2d/exercise.js';
import { secdedExercise } from './secded/exercise.js';
import { undetectedExercise } from './undetected/exercise.js';

const EXERCISES: readonly ((conventions: Conventions) => Exercise)[] = [
  parityExercise,
  parity2dExercise,
  checksumExercise,
  crcExercise,
  hammingExercise,
  secdedExercise,
  crcModelExercise,
  undetectedExercise,
  channelExercise,
];

/** In the order that a course meets them. No case is made until it is asked for. */
export function builtInExercises(conventions: Conventions): Exercise[] {
  return EXERCISES.map((make) => make(conventions));
}
