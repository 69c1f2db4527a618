/** What `grade --dry-run` prints: which file would be graded for whom. */

import { describeColumn, matchProblems } from '../../course/roster/account.js';
import { gradeColumn } from '../../course/roster/column.js';
import { matchRoster } from '../../course/roster/match.js';
import { describeRow } from '../../course/roster/matcher.js';
import type { Roster } from '../../course/roster/roster.js';
import type { ClassPlan } from '../../course/run/plan.js';
import { findingsOf, type SurveyedEntry } from '../../course/run/survey.js';
import { printableLine } from '../../text/printable.js';
import { colours } from '../output.js';
import { describePlan } from './progress.js';
import { section } from './run-summary.js';
import type { Tried } from './try-bindings.js';

function studentLines(surveyed: SurveyedEntry, { assignment }: ClassPlan, rows: readonly string[]): string[] {
  const { student, id, late, handedIn: time } = surveyed.entry.identity;
  const { refused, notes, attention = [] } = findingsOf(surveyed, assignment);
  const ids = assignment.exercises.map(({ exercise }) => exercise.id);
  const width = Math.max(...ids.map((each) => each.length));
  const files = ids.map((exercise) => {
    const { handedIn, starter, other } = surveyed.found.get(exercise) ?? {};
    const file = handedIn && (surveyed.madeFrom?.get(handedIn) ?? handedIn);
    const remark = other
      ? ` (${other.path} seems to be work on ${other.id})`
      : starter
        ? ` (${starter} is the untouched starter)`
        : '';
    return `${exercise.padEnd(width)}  ${file ?? '-'}${remark}`;
  });
  const lines = [
    ...(refused === undefined ? files : [`REFUSED: ${refused}`]),
    ...[...(refused === undefined ? attention : []), ...notes].map((note) => `note: ${note}`),
    ...rows,
  ];
  const marks = [
    ...(id === undefined ? [] : [`id ${id}`]),
    ...(time ? [time.replace('T', ' ')] : []),
    ...(late ? ['late'] : []),
  ];
  const heading =
    colours.bold(printableLine(student)) + (marks.length > 0 ? printableLine(`  (${marks.join(', ')})`) : '');
  return [heading, ...lines.map((line) => `  ${printableLine(line)}`)];
}

function rosterLines(roster: Roster, plan: ClassPlan): { rows: Map<string, string[]>; lines: string[] } {
  const matching = matchRoster(
    roster,
    plan.surveyedEntries.map(({ entry }) => entry.identity),
  );
  const rows = new Map<string, string[]>();
  for (const [row, { student }] of matching.matched)
    rows.set(student, [...(rows.get(student) ?? []), `roster: ${describeRow(row)}`]);
  const column = gradeColumn(roster, plan.assignment.title);
  const place = describeColumn(roster, column);
  const outcome = column.closed ? `No grade would go in ${place}: ${column.closed}.` : `Grades would go in ${place}.`;
  const problems = matchProblems(roster, matching).flatMap(([heading, lines]) => section(heading, lines));
  return { rows, lines: [...problems, '', outcome] };
}

export function mappingLines(plan: ClassPlan, roster: Roster | undefined, tried: Tried): string[] {
  const matched = roster && rosterLines(roster, plan);
  const warnings = [...(plan.assignment.warning ? [plan.assignment.warning] : []), ...tried.warnings];
  const linesFor = (student: string): string[] => [
    ...(tried.lines.get(student) ?? []),
    ...(matched?.rows.get(student) ?? []),
  ];
  return [
    ...warnings.flatMap((warning) => [warning, '']),
    describePlan(plan),
    '',
    ...plan.surveyedEntries.flatMap((surveyed) =>
      studentLines(surveyed, plan, linesFor(surveyed.entry.identity.student)),
    ),
    ...section(
      'Not taken for a student:',
      plan.skipped.map(({ entry, reason }) => `${entry}: ${reason}`),
    ),
    ...(matched?.lines ?? []),
    '',
    tried.lines.size > 0
      ? 'This was a dry run: each binding was tried on one example, and nothing was written.'
      : 'This was a dry run: nothing was run or written.',
  ];
}
