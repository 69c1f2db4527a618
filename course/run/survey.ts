/** A first pass over the class, which runs nothing: who handed in what. It keeps no file's bytes, to save memory. */

import type { Assignment } from '../../grader/assignment/assignment.js';
import { type FoundWork, somePaths } from '../../grader/work/find-work.js';
import type { Submission } from '../../grader/work/submission.js';
import { Refusal } from '../../grader/work/tree.js';
import { InputError } from '../../text/errors.js';
import { readAttempts } from '../download/attempts.js';
import type { DownloadEntry } from '../download/entry.js';
import { filesOfSeveral, holdsDownload } from '../download/several-people.js';
import { type Doubts, doubtsAbout } from '../download/unreadable.js';
import { digestOf } from './digest.js';

/** One student's entry, with the file that was found for each exercise. */
export interface SurveyedEntry {
  readonly entry: DownloadEntry;
  /** Of the source files and their paths. */
  readonly digest: string;
  readonly found: ReadonlyMap<string, FoundWork>;
  /** Why the submission as a whole could not be read. */
  readonly refused?: string;
  /** Why some files of it were not read, such as one that is too large. */
  readonly leftOut: readonly string[];
  /** A few of its files, to show when none of them is work. */
  readonly sample: string;
  /** By path, the notebook or text file that a source file was made from. */
  readonly madeFrom?: ReadonlyMap<string, string>;
  /** By exercise, the earlier attempt that its work was taken from. */
  readonly fromEarlier?: ReadonlyMap<string, string>;
  readonly doubts?: Doubts;
}

/** What the instructor is told of one submission, for the exercises that are graded. */
export interface Findings {
  readonly refused?: string;
  readonly notes: readonly string[];
  /** The reasons why a person should look. */
  readonly attention?: readonly string[];
  /** The exercises whose work may be in a file that could not be read, and which so have no score. */
  readonly blank?: readonly string[];
}

/** An entry holds the files of several students, so that no one grade fits it. */
class SeveralPeople extends Refusal {}

/**
 * `ada_crc.py` beside `bo_crc.py` suggests several people. Two such files are enough where the entry is all that was
 * given to grade. In a student's own folder it takes three, since two may be a draft and a final version.
 */
function refuseSeveralPeople(
  { files }: Submission,
  { exercises }: Assignment,
  entry: DownloadEntry,
  isAlone: boolean,
): void {
  const shapes = exercises.map(({ exercise }) => exercise);
  const ids = shapes.map(({ id }) => id);
  if (holdsDownload(files, ids)) throw new SeveralPeople("It holds a whole class's download. Grade it by itself.");
  const paths = entry.identity.platform ? [] : filesOfSeveral(files, shapes, isAlone ? 2 : 3);
  if (paths.length === 0) return;
  const fix = "Put each student's files in a folder named after them. If it is one student's, remove the spare files.";
  throw new SeveralPeople(
    `It looks like several people's files, named in a way that is not known: ${somePaths(paths)}. ${fix}`,
  );
}

/** `isAlone` says that the download has no other entry. Several people's files then stop the run, not just this entry. */
export async function readEntry(
  entry: DownloadEntry,
  assignment: Assignment,
  isAlone: boolean = false,
): Promise<SurveyedEntry> {
  try {
    if (entry.refused !== undefined) throw new Refusal(entry.refused);
    const { submission, found, fromEarlier } = await readAttempts(entry, assignment);
    refuseSeveralPeople(submission, assignment, entry, isAlone);
    const { files, others, notes, madeFrom } = submission;
    return {
      entry,
      digest: digestOf(files.flatMap(({ path, bytes }) => [path, bytes])),
      found,
      leftOut: notes,
      sample: somePaths([...files.map(({ path }) => madeFrom.get(path) ?? path), ...others]),
      madeFrom,
      fromEarlier,
      doubts: doubtsAbout(submission, [...found.keys()]),
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (isAlone && error instanceof SeveralPeople)
      throw new InputError(`Cannot grade ${entry.root.name}. ${error.message}`);
    return { entry, digest: '', found: new Map(), refused: error.message, leftOut: [], sample: '' };
  }
}

export async function survey(
  entries: readonly DownloadEntry[],
  assignment: Assignment,
  isAlone: boolean = false,
): Promise<SurveyedEntry[]> {
  const surveyedEntries: SurveyedEntry[] = [];
  for (const entry of entries) {
    const surveyed = await readEntry(entry, assignment, isAlone);
    const withoutFiles = [...surveyed.found].map(([id, found]) => [id, { ...found, work: undefined }] as const);
    surveyedEntries.push({ ...surveyed, found: new Map(withoutFiles) });
    // Files are read synchronously. Without this pause, Ctrl+C would not be noticed until the end.
    if (surveyedEntries.length % 50 === 0) await new Promise(setImmediate);
  }
  return surveyedEntries;
}

export function findingsOf(surveyed: SurveyedEntry, assignment: Assignment): Findings {
  const { entry, found, refused, leftOut, sample, fromEarlier, doubts } = surveyed;
  const ids = assignment.exercises.map(({ exercise }) => exercise.id);
  const graded = ids.flatMap((id) => found.get(id) ?? []);
  const notes = [...entry.notes, ...graded.flatMap((each) => each.notes)];
  const refuse = (why: string): Findings => ({ refused: why, notes, attention: [why] });
  if (refused !== undefined) return refuse(refused);

  // The work may well be in a file that was not read, so that a zero would be a guess.
  const blank = ids.filter((id) => !found.get(id)?.handedIn && doubts?.byExercise.has(id));
  const unreadable = (paths: readonly string[]): string =>
    `No code could be read from ${somePaths(paths)}. Mark it by hand, or ask for the source file.`;
  if (graded.some(({ handedIn }) => handedIn)) {
    const attention = [
      ...blank.map(
        (id) =>
          `No work was found for ${id}, but it may be in ${somePaths(doubts?.byExercise.get(id) ?? [])}, which could not be read.`,
      ),
      ...ids
        .filter((id) => fromEarlier?.has(id))
        .map(
          (id) => `The latest attempt has no ${id}, so that of an earlier one (${fromEarlier?.get(id)}) was graded.`,
        ),
    ];
    return { notes: [...notes, ...leftOut], ...(attention.length > 0 && { attention, blank }) };
  }
  if (leftOut.length > 0) return refuse(leftOut.join(' '));
  if (blank.length > 0)
    return refuse(unreadable([...new Set(blank.flatMap((id) => doubts?.byExercise.get(id) ?? []))]));
  // The exercise's own result says what the file seems to be.
  if (graded.some(({ other }) => other)) return { notes };
  if (graded.some(({ starter }) => starter)) return { notes: [...notes, 'It holds only untouched starters.'] };
  if (doubts?.documents.length) return refuse(unreadable(doubts.documents));
  return { notes: [...notes, sample ? `No work was found among its files: ${sample}.` : 'It holds no files.'] };
}
