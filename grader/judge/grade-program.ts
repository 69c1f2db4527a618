/** Grades each function of one built program. */
import type { Program, SourceLocation } from '../../runner/program.js';
import type { Limits } from '../../runner/sandbox/limits.js';
import { smallestFirst } from '../cases/size.js';
import { hasMemoryError } from '../cases/verdict.js';
import { asOneLimit, narrow } from '../diagnosis/cause.js';
import { failureOf } from '../diagnosis/failure.js';
import { preferred } from '../diagnosis/investigate.js';
import type { Diagnosis, FunctionResult, Status } from '../results.js';
import type { FunctionScore } from '../scoring/points.js';
import { creditFor, pointsFor, sum } from '../scoring/score.js';
import { Caller, isUnrunnable } from '../trials/caller.js';
import { failuresIn } from '../trials/trial.js';
import { type Examined, examine } from './examine.js';
import { rubricScores } from './rubric-scores.js';
import type { Task } from './tasks.js';
import { isUnexplained, unexplainedReason } from './unexplained.js';

export type { Task };

const STATUS_OF = { returned: 'wrong', threw: 'crashed', crashed: 'crashed', timeout: 'timeout' } as const;

/** The result of a function that could not be called. */
export function notRun(
  { spec, maxScore, scoring }: Task,
  { status, message, location }: { status: Status; message: string; location?: SourceLocation },
): FunctionResult {
  const score = status === 'grader-error' ? null : 0;
  return {
    name: spec.name,
    status,
    cases: 0,
    score,
    maxScore,
    groups: [],
    message,
    ...(location && { location }),
    diagnoses: [],
    ...(scoring === 'rubric' && { rubric: [] }),
  };
}

/** A cause that does not account for the failure shown comes with an input of its own. */
function diagnosesOf({ causes, run, finding, causedBy }: Examined, scored: FunctionScore | undefined): Diagnosis[] {
  return causes.flatMap((cause, order) => {
    const isShown = order === 0 && (finding?.fails !== 'alone' || cause.covers(finding));
    const pool = isShown || causedBy ? [] : preferred(failuresIn(run.evidence.trials), cause).pool;
    const [example] = smallestFirst(pool, (trial) => trial.case.size);
    return cause.mistakes.map(({ id, message }, index) => ({
      id,
      message,
      ...(example && { example: example.case.args }),
      ...(cause.alike && index > 0 && { alternative: true }),
      ...(scored?.taken.has(id) && { cost: scored.taken.get(id) }),
    }));
  });
}

function resultOf(examined: Examined, scored: FunctionScore | undefined): FunctionResult {
  const { task, run, finding, pattern, causedBy } = examined;
  const tally = {
    cases: sum(run.groups.map(({ cases }) => cases)),
    score: scored?.score ?? pointsFor(creditFor(run.groups), task.maxScore),
    maxScore: task.maxScore,
    groups: [...run.groups],
    ...(scored && { rubric: scored.rubric }),
  };
  const { name } = task.spec;
  if (!finding) return { name, status: 'passed', ...tally, diagnoses: [] };
  const { outcome } = finding;
  const location = outcome.kind === 'returned' ? outcome.memoryError?.location : outcome.location;
  return {
    name,
    status: hasMemoryError(outcome) ? 'crashed' : STATUS_OF[outcome.kind],
    ...tally,
    ...(location && { location }),
    failure: failureOf(finding),
    diagnoses: diagnosesOf(examined, scored),
    ...(pattern && { pattern }),
    ...(causedBy && { causedBy }),
  };
}

export interface GradedProgram {
  readonly functions: FunctionResult[];
  /** Why a person should look at it. */
  readonly attention: string[];
}

/** `tasks` are all of one exercise's, since a mistake is charged once for them all. */
export async function gradeProgram(program: Program, tasks: readonly Task[], limits: Limits): Promise<GradedProgram> {
  const session = await program.start();
  if (isUnrunnable(session)) return { functions: tasks.map((task) => notRun(task, session)), attention: [] };
  const caller = new Caller(program, session);
  const all: Examined[] = [];
  try {
    for (const task of tasks) {
      if (!session.missing.has(task.spec.name)) all.push(await examine(task, caller, limits, all));
    }
  } finally {
    await caller.reset();
  }
  const siblings = all.flatMap(({ causes }) => causes);
  const examined = all.map((each) => ({
    ...each,
    causes: asOneLimit(each.causes, siblings).map((cause) => narrow(cause, siblings)),
  }));
  const [first] = tasks;
  const scores =
    first?.scoring === 'rubric'
      ? rubricScores(examined, { points: first.exercisePoints, costs: first.mistakeCosts })
      : [];
  const results = examined.map((each, index) => ({ each, result: resultOf(each, scores[index]) }));
  const unexplained = results
    .filter(({ each, result }, index) => isUnexplained(each, { ...result, score: scores[index]?.uncapped ?? null }))
    .map(({ result }) => result.name);
  const functions = tasks.map(
    (task) =>
      results.find(({ each }) => each.task === task)?.result ??
      notRun(task, { status: 'missing', message: session.missing.get(task.spec.name) ?? '' }),
  );
  return { functions, attention: unexplained.length > 0 ? [unexplainedReason(unexplained)] : [] };
}
