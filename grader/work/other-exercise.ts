/** Tells which files seem to answer an exercise that was not set, such as `parity2d.py` in a lab on `parity`. */
import type { SourceFile } from '../../runner/work.js';
import type { AssignedExercise } from '../assignment/assignment.js';
import { defaultAssignment } from '../assignment/defaults.js';
import { exerciseNamedBy, functionsUsedIn } from './candidates.js';
import { type LooseFile, readLoose } from './loose-files.js';
import { isUntouchedStarter, withoutComments } from './starter.js';
import { siblingsOf, TOPIC_NAMES } from './topics.js';

export interface OtherWork {
  readonly file: SourceFile;
  /** The exercise that it seems to answer. */
  readonly id: string;
  /** It has every function of that exercise and no sign of one that was set, so it is not even tried. */
  readonly isPlain: boolean;
}

let builtIn: readonly AssignedExercise[] | undefined;

function asOtherWork(
  { file, text, language, leanings }: LooseFile,
  assigned: readonly AssignedExercise[],
  unset: readonly AssignedExercise[],
): OtherWork | undefined {
  const idsOf = (some: readonly AssignedExercise[]): string[] => some.map(({ exercise }) => exercise.id);
  const ids = idsOf(assigned);
  const hasAll = ({ exercise }: AssignedExercise): boolean =>
    functionsUsedIn(text, exercise) === exercise.functions.length;
  const named = exerciseNamedBy(file.path, [...ids, ...idsOf(unset)])?.id;
  const isNamedAsSet = named !== undefined && ids.includes(named);
  // A menu of several codes leans to several topics, and may well hold the one that was set.
  const likeliest = leanings.length === 1 ? leanings[0]?.ids[0] : undefined;
  const other =
    unset.find(({ exercise }) => exercise.id === named) ??
    unset.find((each) => each.exercise.id === likeliest && hasAll(each));
  if (!other || withoutComments(text, language).trim() === '' || isUntouchedStarter(text, language, other))
    return undefined;
  // In a lab on `word-checksum`, `checksum.py` names the topic, not the exercise `checksum`.
  const { id } = other.exercise;
  const namesOnlyTheTopic = TOPIC_NAMES.includes(id) && siblingsOf(id).some((sibling) => ids.includes(sibling));
  if (namesOnlyTheTopic && !hasAll(other)) return undefined;
  const boundNames = assigned.flatMap(({ bindings = {} }) =>
    Object.values(bindings).flatMap(({ name }) => name?.split('.').at(-1) ?? []),
  );
  if (assigned.some(hasAll) || boundNames.some((name) => text.includes(name))) return undefined;
  const hasSome = assigned.some(({ exercise }) => functionsUsedIn(text, exercise) > 0);
  if (isNamedAsSet && hasSome) return undefined;
  return { file, id, isPlain: hasAll(other) && !hasSome && !isNamedAsSet };
}

export async function otherWorkIn(
  files: readonly SourceFile[],
  assigned: readonly AssignedExercise[],
): Promise<OtherWork[]> {
  // Work on an instructor's own exercise may have any name, and any functions.
  if (assigned.some(({ bundle }) => bundle !== undefined)) return [];
  builtIn ??= defaultAssignment().exercises;
  const unset = builtIn.filter(({ exercise }) => assigned.every((each) => each.exercise.id !== exercise.id));
  return (await readLoose(files, files)).flatMap((file) => asOtherWork(file, assigned, unset) ?? []);
}
