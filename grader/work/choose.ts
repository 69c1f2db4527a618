/** Chooses the file that answers one exercise. */
import type { Language } from '../../runner/names.js';
import type { SourceFile } from '../../runner/work.js';
import { listed } from '../../text/prose.js';
import type { AssignedExercise, Assignment } from '../assignment/assignment.js';
import { kindOf } from '../binding/binding.js';
import { bestFirst, type CandidateFile, functionsNamedIn, type NamedFile } from './candidates.js';
import { stemOf } from './copies.js';
import {
  importedWordsIn,
  type LooseFile,
  laterVersions,
  pullTowards,
  ranked,
  withStandardNames,
} from './loose-files.js';

export interface FileChoice {
  readonly chosen?: NamedFile;
  readonly starters: readonly CandidateFile[];
  /** Files of the same name that lost to `chosen`. */
  readonly rivals?: readonly CandidateFile[];
  /** More files that may hold a part of the work, such as a receiver beside a sender. */
  readonly partners?: readonly SourceFile[];
  /** Nothing in the file suggests this exercise. It is tried because no other file does either. */
  readonly isGuess?: boolean;
  readonly notes: readonly string[];
}

export interface ChoiceContext {
  readonly assignment: Pick<Assignment, 'version' | 'exercises' | 'languages' | 'interface' | 'isOpen'>;
  readonly loose: readonly LooseFile[];
  readonly isOnlyFile: boolean;
  /**
   * Some of the student's files have the standard function names, so a file with no sign of any exercise is a helper.
   */
  readonly followsStandard: boolean;
}

const MOST_NAMED = 4;
const MOST_PARTNERS = 3;

export function somePaths(paths: readonly string[]): string {
  const more = paths.length - MOST_NAMED;
  return listed(more > 1 ? [...paths.slice(0, MOST_NAMED), `${more} more`] : paths);
}

export const isBound = ({ bindings = {} }: AssignedExercise): boolean =>
  Object.values(bindings).some((binding) => kindOf(binding) !== 'standard');

/** Chooses among the files that have the name that was asked for, such as `crc.py` and `old/crc-1.py`. */
export function chooseNamed(
  id: string,
  candidates: readonly CandidateFile[],
  allowed: readonly Language[],
): FileChoice {
  const inOrder = bestFirst(candidates, allowed);
  const starters = inOrder.filter(({ isStarter }) => isStarter);
  const real = inOrder.filter(({ isStarter }) => !isStarter);
  const [chosen, ...rivals] = real.filter(({ inOddPlace }) => !inOddPlace);
  if (chosen) {
    const others = rivals
      .filter(({ file, hasFunctions }) => hasFunctions && Buffer.compare(file.bytes, chosen.file.bytes) !== 0)
      .map(({ file }) => file.path);
    const note = `More than one file could be ${id}: ${chosen.file.path} was graded, not ${somePaths(others)}.`;
    return { chosen, starters, rivals, notes: others.length > 0 ? [note] : [] };
  }
  const strays = real.filter(({ hasFunctions }) => hasFunctions);
  const lone = starters.length === 0 ? strays.find(({ isByproduct }) => !isByproduct) : undefined;
  if (lone) {
    const note = `${lone.file.path} is in a folder for tests or build output. It was graded, as there is no other ${id}.`;
    return { chosen: lone, starters, notes: [note] };
  }
  const notes = strays
    .filter(({ isByproduct, language }) => !isByproduct || language === 'javascript')
    .slice(0, 1)
    .map(
      ({ file }) => `${file.path} was not graded: it looks like a test or build output. If it is the work, move it.`,
    );
  return { starters, notes };
}

const asNamed = ({ file, language }: LooseFile): NamedFile => ({
  file,
  language,
  original: { path: file.path, copy: 0 },
});

/** The files whose words suggest this exercise, as "divisor" suggests `crc`. The likeliest is first. */
function byContent(assigned: AssignedExercise, { assignment, loose }: ChoiceContext): LooseFile[] {
  const ids = assignment.exercises.map(({ exercise }) => exercise.id);
  const boundNames = Object.values(assigned.bindings ?? {}).flatMap(({ name }) => name?.split('.').at(-1) ?? []);
  const merit = (each: LooseFile): number =>
    100 * boundNames.filter((name) => each.text.includes(name)).length +
    pullTowards(assigned.exercise, each, ids, assigned.bundle !== undefined);
  return ranked(
    loose.filter((each) => merit(each) > 0),
    assignment.languages,
    merit,
  );
}

/** The files that suggest none of the assignment's exercises, the longest first. */
function unclaimed({ assignment, loose, followsStandard }: ChoiceContext): LooseFile[] {
  if (assignment.isOpen || followsStandard) return [];
  const ids = assignment.exercises.map(({ exercise }) => exercise.id);
  const free = loose.filter(
    ({ isImported, leanings }) => !isImported && !leanings.some((each) => each.ids.some((id) => ids.includes(id))),
  );
  return ranked(free, assignment.languages, ({ text }) => text.length);
}

function renamed({ exercise }: AssignedExercise, { starters }: FileChoice, around: ChoiceContext): LooseFile[] {
  // A file that imports the untouched starter only calls its functions.
  const callsStarter = ({ text }: LooseFile): boolean =>
    starters.some(({ file }) => importedWordsIn(text).has(stemOf(file.path)));
  const files = withStandardNames(exercise, around.loose, around.isOnlyFile).filter(
    (each) => !callsStarter(each) && !(around.assignment.isOpen && around.followsStandard && each.isImported),
  );
  return ranked(
    files,
    around.assignment.languages,
    ({ text, isImported }) => 2 * functionsNamedIn(text, exercise) + Number(isImported),
  );
}

/**
 * Completes `named`, the choice among files with the right name. Files with other names become its partners or, if it
 * chose nothing, the work.
 */
export function chooseAmongAll(assigned: AssignedExercise, named: FileChoice, around: ChoiceContext): FileChoice {
  const { exercise, source } = assigned;
  const looksAtContent = around.assignment.interface === 'find' || isBound(assigned);
  const likely = looksAtContent ? byContent(assigned, around) : [];
  const partnersOf = (chosen: SourceFile, files: readonly SourceFile[]): SourceFile[] =>
    [...new Set(files)].filter((file) => file !== chosen).slice(0, MOST_PARTNERS);
  if (named.chosen) {
    const [later] = laterVersions(exercise, around.loose).filter(({ file }) => file !== named.chosen?.file);
    const note = `${later?.file.path} was not graded: it has functions of ${exercise.id}, but is not named after it. Rename it.`;
    const others = (source ? (named.rivals ?? []) : likely).map(({ file }) => file);
    return {
      ...named,
      partners: partnersOf(named.chosen.file, others),
      notes: [...named.notes, ...(later ? [note] : [])],
    };
  }
  const standard = renamed(assigned, named, around);
  const files = [standard, likely, looksAtContent ? unclaimed(around) : []].find(({ length }) => length > 0) ?? [];
  const [first, ...others] = files;
  if (!first) return named;
  const wanted = source ? listed(source, 'or') : `after ${exercise.id}`;
  const passedOver =
    files === standard && others.length > 0 ? `, not ${somePaths(others.map(({ file }) => file.path))}` : '';
  const note = `No file is named ${wanted}, so ${first.file.path} was graded${passedOver}.`;
  return {
    starters: named.starters,
    chosen: asNamed(first),
    partners: partnersOf(
      first.file,
      [...others, ...likely].map(({ file }) => file),
    ),
    isGuess: files !== standard && files !== likely,
    notes: source || passedOver || around.assignment.interface === 'strict' ? [note] : [],
  };
}
