/** Shows an exercise's author whether it can be trusted to grade. */
import { type Exercise, type ExerciseFunction, GROUPS, type KnownBug } from '../../exercises/define.js';
import type { Args, Value } from '../../exercises/signature.js';
import { messageOf } from '../../text/errors.js';
import { counted, listed } from '../../text/prose.js';
import type { Scoring } from '../assignment/assignment.js';
import { formsOf } from '../cases/bug-forms.js';
import { type CaseGroup, makeCases, offeredInputs } from '../cases/cases.js';
import { formatCall, formatValue } from '../cases/format.js';
import { passesOf } from '../cases/held-back.js';
import { rubricOf } from '../cases/rubric.js';
import { fitsReturns, TYPES } from '../cases/values.js';
import type { FunctionResult } from '../results.js';
import { createLocalJudge, type Functions } from './local.js';

export interface Check {
  /** The function, or other part of the exercise, that was checked. */
  readonly subject: string;
  readonly passed: boolean;
  readonly message: string;
}

type CheckResult = Omit<Check, 'subject'>;
type Grade = (implementation: Functions[string]) => Promise<FunctionResult>;

const LONGEST_CALL = 100;
const pass = (message: string): CheckResult => ({ passed: true, message });
const fail = (message: string): CheckResult => ({ passed: false, message });
const brief = (name: string, args: Parameters<typeof formatCall>[1]): string =>
  formatCall(name, args, { longest: LONGEST_CALL });

async function checkInputs(spec: ExerciseFunction, seed: number): Promise<CheckResult> {
  const offered = await offeredInputs(spec, seed);
  const typed = (args: Args): boolean =>
    args.length === spec.params.length && spec.params.every(({ type }, index) => TYPES[type].fits(args[index] ?? null));
  const experiments = [...(spec.experiments?.(seed) ?? [])].flatMap(({ calls }) => calls);
  for (const [group, inputs] of [...Object.entries(offered), ['experiments', experiments] as const]) {
    const mistyped = inputs.find((args) => !typed(args));
    if (mistyped) return fail(`${group} gives ${brief(spec.name, mistyped)}, which does not fit params.`);
    const refused = inputs.find((args) => !spec.accepts(...args));
    if (refused)
      return fail(`${group} gives ${brief(spec.name, refused)}, which accepts refuses. It would never be sent.`);
  }
  return pass(
    `Every input is within the limits: ${listed(GROUPS.map((group) => `${offered[group].length} ${group}`))}.`,
  );
}

/** A group that one value satisfies would give marks for nothing. */
async function checkResults(spec: ExerciseFunction, seed: number, narrowed: boolean): Promise<CheckResult> {
  for (const { name, cases, experiments } of await makeCases(spec, seed)) {
    const mistyped = cases.find(({ expected }) => !fitsReturns(expected, spec.returns));
    if (mistyped)
      return fail(
        `The reference's result for ${brief(spec.name, mistyped.args)} is not ${TYPES[spec.returns.type].called}.`,
      );
    // Where options leave one input, or one answer, no case can be added.
    if (narrowed) continue;
    const satisfies = (value: Value): boolean =>
      cases.every((each) => each.isRight(value)) &&
      experiments.every(({ experiment }) => experiment.judge(experiment.calls.map(() => value)) === undefined);
    const constant = cases.slice(0, 100).find(({ expected }) => satisfies(expected));
    if (constant) {
      const value = formatValue(constant.expected, { longest: LONGEST_CALL });
      return fail(`Always returning ${value} passes the ${name} group. Add a case with another result.`);
    }
  }
  return pass(narrowed ? "The reference's results are of the right type." : 'No constant passes a group.');
}

/** A line with no cases is dropped without a word, which its author would want to know. */
async function checkRubric(spec: ExerciseFunction): Promise<CheckResult> {
  const used = (await rubricOf(spec)).map(({ id }) => id);
  const { ordinary = [], edges = [] } = spec.rubric ?? {};
  const unused = [...ordinary, ...edges].map(({ id }) => id).filter((id) => !used.includes(id));
  if (unused.length === 0) return pass(`Every line of the rubric has cases: ${listed(used)}.`);
  return fail(
    `The rubric's ${listed(unused)} would be left out. Each line needs a fixed case, and 8 cases must have no edge.`,
  );
}

async function checkReference(spec: ExerciseFunction, grade: Grade): Promise<CheckResult> {
  const { status, cases, failure } = await grade(spec.reference);
  if (status === 'passed') return pass(`The reference passes all ${counted(cases, 'case')}.`);
  return fail(`The reference fails on ${brief(spec.name, failure?.args ?? [])}. ${failure?.reason ?? ''}`.trim());
}

/** Options can narrow the inputs until a bug does no harm, or behaves as another does. */
async function checkBug({ id, run }: KnownBug, grade: Grade, narrowed: boolean): Promise<CheckResult> {
  const { name, groups, failure, diagnoses } = await grade(run);
  const failed = groups.filter(({ passed }) => !passed).map((group) => group.name);
  if (!failure && narrowed) return pass(`${id} does no harm with these options.`);
  if (!failure) return fail(`${id} passes every case. Add a boundary case that shows it.`);
  const call = brief(name, failure.args);
  if (failed.join() === 'random') return fail(`${id} is caught only by chance. Add ${call} to the boundaries.`);
  if (diagnoses.some((diagnosis) => diagnosis.id === id)) return pass(`${id} is caught and named, on ${call}.`);
  if (narrowed) return pass(`${id} is caught, on ${call}.`);
  const named =
    diagnoses.length > 0 ? `is named ${listed(diagnoses.map((diagnosis) => diagnosis.id))}` : 'is not named';
  return fail(
    `${id} is caught but ${named}. Its run must give the same results each time, and its recognise, if any, must accept it.`,
  );
}

/** Work that passes the first pass gets no other, so every known bug must fail a fixed case of it. */
async function checkHeldBack(spec: ExerciseFunction, seed: number): Promise<CheckResult> {
  const { first, heldBack } = passesOf((await makeCases(spec, seed)).filter(({ name }) => name !== 'random'));
  const catches = (groups: readonly CaseGroup[], bug: KnownBug): boolean =>
    groups.some(({ cases }) => cases.some((each) => !each.isRight(each.predicted(bug))));
  const missed = spec.bugs?.find((bug) => !catches(first, bug) && catches(heldBack, bug));
  if (missed) return fail(`${missed.id} is caught only by cases that are held back. Let isHeldBack keep one of them.`);
  return pass('No known bug needs a case that is held back.');
}

export async function selfCheck(exercise: Exercise, seed: number): Promise<Check[]> {
  const checks: Check[] = [];
  for (const spec of exercise.functions) {
    const graderFor = (scoring: Scoring): Grade => {
      const judge = createLocalJudge({ ...exercise, functions: [spec] }, seed, { scoring });
      return async (implementation) => {
        const [result] = await judge.grade({ [spec.name]: implementation });
        if (!result) throw new Error(`${spec.name} was not graded`);
        return result;
      };
    };
    // A bug must be caught under either scoring, and the groups have fewer cases.
    const grade = graderFor('groups');
    const add = (verdict: CheckResult): number => checks.push({ subject: spec.name, ...verdict });
    try {
      add(await checkInputs(spec, seed));
      add(await checkResults(spec, seed, exercise.narrowed ?? false));
      if (spec.rubric && !exercise.narrowed) add(await checkRubric(spec));
      if (spec.isHeldBack && !exercise.narrowed) add(await checkHeldBack(spec, seed));
      add(await checkReference(spec, graderFor('rubric')));
      for (const bug of spec.bugs?.flatMap(formsOf) ?? []) add(await checkBug(bug, grade, exercise.narrowed ?? false));
    } catch (error) {
      add(fail(`The definition threw: ${messageOf(error)}`));
    }
  }
  return checks;
}
