/** The part of `grade --dry-run` that runs code: each binding on one example, with what it read. */
import type { ClassPlan } from '../../course/run/plan.js';
import { readEntry } from '../../course/run/survey.js';
import { bindingTrouble } from '../../grader/explaining/binding-trouble.js';
import { Builds } from '../../grader/find/builds.js';
import { mentionsStandardNames } from '../../grader/find/routing.js';
import { type TryOut, tryExamples, type WorkToTry } from '../../grader/judge/try-out.js';
import { isBound } from '../../grader/work/choose.js';
import { openRunner } from '../../runner/runner.js';
import { MachineError } from '../../text/errors.js';
import { printable } from '../../text/printable.js';
import { wrap } from '../../text/prose.js';
import { swapThatMends } from './swapped-placeholders.js';

export interface Tried {
  /** To be said first. */
  readonly warnings: readonly string[];
  /** By student. Nobody is here if no code was run. */
  readonly lines: ReadonlyMap<string, readonly string[]>;
}

const MOST_PRINTED_LINES = 12;
const MOST_SAMPLES = 3;

function linesOf({ name, isRight, given = [], expected, actual, lookedFor, reason, printed }: TryOut): string[] {
  const read = actual === undefined ? 'read nothing' : `read ${actual}`;
  // A right answer to the wrong question is no proof of a binding, so the input is shown either way.
  if (isRight) return [`✓ ${name}: ${read}`, ...given.map((line) => `    ${line}`)];
  const screen = printed?.trimEnd().split('\n').slice(-MOST_PRINTED_LINES) ?? [];
  const details = [
    ...given,
    ...(lookedFor ? [`looked for: ${lookedFor}`] : []),
    ...(reason && actual === undefined ? reason.split('\n').slice(0, MOST_PRINTED_LINES) : []),
    ...(printed ? screen.map((line) => `| ${line}`) : []),
  ];
  return [
    `✗ ${name}: ${read}${expected === undefined ? '' : `, expected ${expected}`}`,
    ...details.map((line) => `    ${line}`),
  ];
}

async function needsTrying({ assignment, assigned, found, runner }: WorkToTry): Promise<boolean> {
  if (!found?.work || !assignment.languages.includes(found.work.language)) return false;
  if (isBound(assigned)) return true;
  return (
    assignment.interface === 'find' &&
    !(await mentionsStandardNames(new Builds(runner, found.work, assigned.exercise), assigned))
  );
}

/** How a class did at one binding. */
interface BindingTally {
  readonly name: string;
  tried: number;
  failed: number;
  /** The first few that failed. */
  readonly samples: WorkToTry[];
}

function count(tallies: Map<string, BindingTally>, subject: WorkToTry, tries: readonly TryOut[]): void {
  for (const name of new Set(tries.map((each) => each.name))) {
    const where = `${subject.assigned.exercise.id} › ${name}`;
    const tally = tallies.get(where) ?? { name, tried: 0, failed: 0, samples: [] };
    tallies.set(where, tally);
    tally.tried += 1;
    if (tries.every((each) => each.name !== name || each.isRight)) continue;
    tally.failed += 1;
    if (tally.samples.length < MOST_SAMPLES) tally.samples.push(subject);
  }
}

async function warningFor(where: string, { name, tried, failed, samples }: BindingTally): Promise<string | undefined> {
  const trouble = bindingTrouble(where, failed, tried, 'Compare its binding with what is shown below.');
  for (const subject of trouble ? samples : []) {
    const pair = await swapThatMends(subject, name);
    if (pair)
      return bindingTrouble(
        where,
        failed,
        tried,
        `With ${pair.join(' and ')} swapped, some are right. Check their order.`,
      );
  }
  return trouble;
}

export async function tryBindings(
  { assignment, surveyedEntries }: ClassPlan,
  allowUnconfined: boolean,
): Promise<Tried> {
  const lines = new Map<string, string[]>();
  const tallies = new Map<string, BindingTally>();
  const warnings: string[] = [];
  if (assignment.interface === 'strict' && !assignment.exercises.some(isBound)) return { warnings, lines };
  const runner = await openRunner({ limits: assignment.limits, packages: assignment.packages, allowUnconfined });
  async function tryExercise(subject: WorkToTry): Promise<string[]> {
    const { tries, attention } = await tryExamples(subject);
    if (isBound(subject.assigned)) count(tallies, subject, tries);
    return [...tries.flatMap(linesOf), ...attention.flatMap((reason) => wrap(`! ${reason}`, '', 78))];
  }
  try {
    for (const { entry } of surveyedEntries) {
      const { found } = await readEntry(entry, assignment);
      for (const assigned of assignment.exercises) {
        const subject = { assignment, assigned, found: found.get(assigned.exercise.id), runner };
        if (!(await needsTrying(subject))) continue;
        const said = await tryExercise(subject).catch((error: unknown) => {
          if (!(error instanceof MachineError)) throw error;
          return [`! ${error.message}`];
        });
        const { student } = entry.identity;
        lines.set(student, [...(lines.get(student) ?? []), ...said.flatMap((line) => printable(line).split('\n'))]);
      }
    }
    for (const [where, tally] of tallies) {
      const warning = await warningFor(where, tally);
      if (warning) warnings.push(warning);
    }
  } finally {
    await runner.close();
  }
  return { warnings, lines };
}
