/** Turns the solutions to one exercise into pairs of students, for the shortlist. */
import { counted } from '../../text/prose.js';
import type { ParsedCode } from './code.js';
import { LikenessTable, type Viewed } from './likeness.js';
import { matchesBetween } from './matches.js';
import type { Shortlist } from './shortlist.js';
import type { MatchedLines } from './similarity.js';
import { type Author, pathFor, type Solution } from './solutions.js';
import { IDENTICAL, reasonsFor, verdictOn } from './verdict.js';
import { sharedWrongAnswers } from './wrong-answers.js';

export interface ParsedSolution extends Solution, Viewed {
  /** Without what was handed out. */
  readonly code: ParsedCode;
}

/** If more students than this hand in the same bytes, each is paired only with the first: 100 give 99 pairs, not 4,950. */
const LARGEST_GROUP = 10;

const pairedAuthors = ({ authors }: Solution): Author[] =>
  authors.slice(0, authors.length > LARGEST_GROUP ? 1 : undefined);

/** Two students who have no work on an exercise are not alike in it, though they meet while it is compared. */
const exerciseOf = (a: Author, b: Author, compared: string | undefined): string | undefined =>
  a.isPlaced || b.isPlaced ? compared : undefined;

function asHandedIn(matches: readonly MatchedLines[], a: [Author, Solution], b: [Author, Solution]): MatchedLines[] {
  return matches.map((match) => ({
    a: { ...match.a, file: pathFor(...a, match.a.file) },
    b: { ...match.b, file: pathFor(...b, match.b.file) },
  }));
}

function wholeFiles({ files }: Solution): MatchedLines[] {
  return files.map(({ path, text }) => {
    const lines = { file: path, from: 1, to: text.trimEnd().split('\n').length };
    return { a: lines, b: lines };
  });
}

export function addIdentical(solution: Solution, compared: string | undefined, shortlist: Shortlist): void {
  const { authors, files } = solution;
  if (authors.length < 2) return;
  const others = authors.length > 2 ? `, and so did ${counted(authors.length - 2, 'other student')}` : '';
  const reasons = [`They handed in the same ${files[0]?.path}, byte for byte${others}.`];
  const whole = wholeFiles(solution);
  for (const [position, a] of pairedAuthors(solution).entries()) {
    for (const b of authors.slice(position + 1)) {
      const matches = (): MatchedLines[] => asHandedIn(whole, [a, solution], [b, solution]);
      shortlist.add({
        a: a.student,
        b: b.student,
        ...IDENTICAL,
        exercise: exerciseOf(a, b, compared),
        reasons,
        matches,
      });
    }
  }
}

export async function addAlike(
  solutions: readonly ParsedSolution[],
  compared: string | undefined,
  shortlist: Shortlist,
): Promise<void> {
  const table = new LikenessTable(solutions);
  const wrongAnswers = sharedWrongAnswers(solutions.map(({ functions }) => functions));
  for (const [later, second] of solutions.entries()) {
    for (const [earlier, likeness] of table.withEarlier(later).entries()) {
      const answers = wrongAnswers[later]?.get(earlier) ?? [];
      const verdict = verdictOn(likeness, answers.length);
      const first = solutions[earlier];
      if (!first || !shortlist.wants(verdict)) continue;
      const reasonsIn = (exercise: string | undefined): string[] => [
        ...reasonsFor(likeness, exercise === undefined ? '' : `In ${exercise}, `),
        ...answers.map((answer) => `They have the same rare wrong answer: ${answer}.`),
      ];
      const isTelling = (fragment: number): boolean =>
        first.family === second.family && table.isTelling(first.family, fragment);
      for (const a of pairedAuthors(first)) {
        for (const b of pairedAuthors(second)) {
          const matches = (): MatchedLines[] =>
            asHandedIn(matchesBetween(first.code, second.code, isTelling), [a, first], [b, second]);
          const exercise = exerciseOf(a, b, compared);
          shortlist.add({ a: a.student, b: b.student, ...verdict, exercise, reasons: reasonsIn(exercise), matches });
        }
      }
    }
    // Without this pause, Ctrl+C would not be noticed until the end.
    if (later % 100 === 99) await new Promise(setImmediate);
  }
}
