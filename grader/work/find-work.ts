/** Decides which of a student's files answers each exercise. */
import { posix } from 'node:path';
import { BUILT_IN_MAKERS } from '../../exercises/list.js';
import { languageOfFile } from '../../runner/names.js';
import type { SourceFile, Work } from '../../runner/work.js';
import type { AssignedExercise } from '../assignment/assignment.js';
import {
  type CandidateFile,
  examine,
  exerciseNamedBy,
  functionsUsedIn,
  type NamedFile,
  namedFiles,
} from './candidates.js';
import { type ChoiceContext, chooseAmongAll, chooseNamed, type FileChoice } from './choose.js';
import { earlierNames, restoreNames } from './copies.js';
import { type LooseFile, readLoose } from './loose-files.js';
import { type OtherWork, otherWorkIn } from './other-exercise.js';
import { filesMatching } from './source-patterns.js';
import { siblingsOf, TOPIC_NAMES } from './topics.js';

export { somePaths } from './choose.js';

export interface FoundWork {
  /** Absent when nothing was handed in but, at most, the starter. */
  readonly work?: Work;
  /** The entry's path as handed in. In `work`, a mark such as `-1` has been taken off it. */
  readonly handedIn?: string;
  /** Other files of `work` that may hold a part of it, such as a receiver beside a sender. */
  readonly partners?: readonly string[];
  /** Nothing in the entry suggests this exercise. It is tried because no other file does either. */
  readonly isGuess?: boolean;
  /** A file that seems to answer an exercise that was not set: the entry, or with no work, what came in its place. */
  readonly other?: { readonly path: string; readonly id: string };
  /** The path of the untouched starter, when there is no work. */
  readonly starter?: string;
  /** Choices that a person should check. They quote file names, so escape them before printing. */
  readonly notes: readonly string[];
}

type WantedWork = ChoiceContext['assignment'];

/** A student's copy of a staff file is never the work, and gives way to the staff's own. */
function isStaffCopy({ path }: SourceFile, { support = [] }: AssignedExercise): boolean {
  const names = earlierNames(path).map((name) => `/${name.path.toLowerCase()}`);
  return support.some((staff) => names.some((name) => name.endsWith(`/${staff.path.toLowerCase()}`)));
}

function matchingSource(files: readonly SourceFile[], { source = [], bindings = {} }: AssignedExercise): NamedFile[] {
  return filesMatching(files, [...source, ...Object.values(bindings).flatMap((binding) => binding.source ?? [])]);
}

async function candidatesFor(
  files: readonly SourceFile[],
  assigned: AssignedExercise,
  ids: readonly string[],
): Promise<CandidateFile[]> {
  const matched = matchingSource(files, assigned);
  const named = matched.length > 0 ? matched : (namedFiles(files, ids).get(assigned.exercise.id) ?? []);
  return Promise.all(named.map((each) => examine(each, assigned)));
}

/** `checksum.c` with none of the standard names may well hold the textbook's word-checksum. */
function belongsToSibling(
  { exercise: { id }, source }: AssignedExercise,
  file: LooseFile | undefined,
  ids: readonly string[],
): boolean {
  const likeliest = file?.leanings.find((each) => each.ids.includes(id))?.ids.find((each) => ids.includes(each));
  return !source && likeliest !== undefined && likeliest !== id && TOPIC_NAMES.includes(id);
}

/** A version 1 file keeps its marks. A file that the instructor's `source` names is the work, whatever it looks like. */
async function otherWorkAmong(files: readonly SourceFile[], assignment: WantedWork): Promise<OtherWork[]> {
  if (assignment.isOpen || assignment.version === 1) return [];
  const asked = new Set(assignment.exercises.flatMap((each) => matchingSource(files, each)).map(({ file }) => file));
  return otherWorkIn(
    files.filter((file) => !asked.has(file)),
    assignment.exercises,
  );
}

/** Work on another topic stands in for this exercise only if the student has nothing for any that was set. */
function otherWorkFor(
  id: string,
  { chosen, partners = [] }: FileChoice,
  choices: readonly FileChoice[],
  others: readonly OtherWork[],
): OtherWork | undefined {
  const asOther = (file: SourceFile): OtherWork | undefined => others.find((other) => other.file === file);
  // `channel.py` beside a sender and a receiver is a part of the work.
  if (chosen) return partners.every(asOther) ? asOther(chosen.file) : undefined;
  const spare = others.filter(({ file }) => choices.every((choice) => choice.chosen?.file !== file));
  const hasNothing = choices.every((choice) => !choice.chosen && choice.starters.length === 0);
  return spare.find((other) => siblingsOf(id).includes(other.id)) ?? (hasNothing ? spare[0] : undefined);
}

async function chooseAll(
  files: readonly SourceFile[],
  assignment: WantedWork,
): Promise<{ choices: Map<AssignedExercise, FileChoice>; otherWork: OtherWork[] }> {
  const ids = assignment.exercises.map(({ exercise }) => exercise.id);
  const candidates = new Map<AssignedExercise, CandidateFile[]>();
  for (const assigned of assignment.exercises) candidates.set(assigned, await candidatesFor(files, assigned, ids));
  const all = [...candidates.values()].flat();
  const settled = new Set(
    [...candidates].flatMap(([{ exercise }, named]) =>
      named
        .filter((each) => each.hasFunctions || each.isStarter || !TOPIC_NAMES.includes(exercise.id))
        .map(({ file }) => file),
    ),
  );
  const topics = ids.flatMap(siblingsOf);
  const unassigned = BUILT_IN_MAKERS.map(({ id }) => id).filter((id) => !topics.includes(id));
  const unanswered = [...candidates].flatMap(([{ exercise }, named]) => (named.length === 0 ? [exercise] : []));
  // With only crc assigned, `hamming.js` is passed over, unless it has all the functions of crc and there is no `crc.js`.
  const isForOther = ({ path, bytes }: SourceFile): boolean =>
    exerciseNamedBy(path, unassigned) !== undefined &&
    assignment.exercises.every(({ bundle }) => bundle === undefined) &&
    unanswered.every((each) => functionsUsedIn(Buffer.from(bytes).toString(), each) < each.functions.length);
  const isAllAnswered = [...candidates.values()].every((named) =>
    named.some(({ hasFunctions, isStarter }) => hasFunctions && !isStarter),
  );
  const otherWork = isAllAnswered ? [] : await otherWorkAmong(files, assignment);
  const plainlyOther = new Set(otherWork.flatMap(({ file, isPlain }) => (isPlain ? [file] : [])));
  const loose = await readLoose(
    files.filter((file) => !settled.has(file) && !plainlyOther.has(file) && !isForOther(file)),
    files,
  );
  const around: ChoiceContext = {
    assignment,
    loose,
    isOnlyFile: files.filter(({ path }) => languageOfFile(path)).length === 1,
    followsStandard: all.some(({ hasFunctions, isStarter }) => hasFunctions && !isStarter),
  };
  const choices = new Map(
    [...candidates].map(([assigned, named]) => {
      const kept = named.filter(
        ({ file }) =>
          assignment.interface === 'strict' ||
          !belongsToSibling(
            assigned,
            loose.find((each) => each.file === file),
            ids,
          ),
      );
      return [
        assigned,
        chooseAmongAll(assigned, chooseNamed(assigned.exercise.id, kept, assignment.languages), around),
      ];
    }),
  );
  return { choices, otherWork };
}

/** The files by their paths as handed in, with copies given back their names. */
function restoredFiles(files: readonly SourceFile[], choices: Iterable<FileChoice>): Map<string, SourceFile> {
  // An untouched `crc.py` is dropped when `crc-1.py` is chosen, so that `import crc` finds the real work.
  const beaten = new Set<SourceFile>();
  const entries = new Map<string, string>();
  for (const { chosen, starters, rivals = [] } of choices) {
    if (!chosen) continue;
    entries.set(chosen.file.path, chosen.original.path);
    for (const { file } of starters) beaten.add(file);
    // An older copy in C or C++ is dropped too, since the linker would find its functions twice.
    for (const { file, language, original, hasFunctions } of rivals) {
      if (hasFunctions && original.copy > 0 && (language === 'c' || language === 'cpp')) beaten.add(file);
    }
  }
  return restoreNames(
    files.filter((file) => !beaten.has(file)),
    entries,
  );
}

function staffFilesBeside(entries: readonly string[], { support = [] }: AssignedExercise): SourceFile[] {
  const folders = new Set(entries.map((entry) => posix.dirname(entry)));
  return [...folders].flatMap((folder) =>
    support.map(({ path, bytes }) => ({ path: posix.join(folder, path), bytes })),
  );
}

/** The work for each of the assignment's exercises, by id and in the assignment's order. */
export async function findWork(
  handedInFiles: readonly SourceFile[],
  assignment: WantedWork,
): Promise<Map<string, FoundWork>> {
  const files = handedInFiles.filter((file) => !assignment.exercises.some((assigned) => isStaffCopy(file, assigned)));
  const { choices, otherWork } = await chooseAll(files, assignment);
  const restored = restoredFiles(files, choices.values());
  function found(assigned: AssignedExercise, choice: FileChoice): FoundWork {
    const { chosen, starters, partners: others = [], isGuess, notes } = choice;
    const seeming = otherWorkFor(assigned.exercise.id, choice, [...choices.values()], otherWork);
    const other = seeming && { other: { path: seeming.file.path, id: seeming.id } };
    if (!chosen) return { starter: starters[0]?.file.path, ...other, notes };
    const handedIn = chosen.file.path;
    const entry = restored.get(handedIn)?.path ?? handedIn;
    const partners = others.flatMap(({ path }) => restored.get(path)?.path ?? []);
    // Where the disk ignores case, a rival `CRC.ts` would be written over the entry.
    const kept = [...restored.values()].filter(
      ({ path }) => path === entry || path.toLowerCase() !== entry.toLowerCase(),
    );
    const staff = assignment.exercises.toSorted((a, b) => Number(a === assigned) - Number(b === assigned));
    const staffFiles = new Map(
      staff.flatMap((each) => staffFilesBeside([entry, ...partners], each)).map((file) => [file.path, file]),
    );
    return {
      work: { language: chosen.language, entry, files: [...kept, ...staffFiles.values()] },
      handedIn,
      ...(partners.length > 0 && { partners }),
      ...(isGuess && { isGuess }),
      ...other,
      notes,
    };
  }
  return new Map([...choices].map(([assigned, choice]) => [assigned.exercise.id, found(assigned, choice)]));
}
