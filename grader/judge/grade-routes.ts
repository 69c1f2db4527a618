/** Grades one exercise of one student's work, once it is settled how each function is reached. */
import type { Alternative, ExerciseFunction } from '../../exercises/define.js';
import type { Args } from '../../exercises/signature.js';
import type { Program } from '../../runner/program.js';
import type { Limits } from '../../runner/sandbox/limits.js';
import type { AssignedExercise } from '../assignment/assignment.js';
import type { Builds } from '../find/builds.js';
import { conventionOf } from '../find/convention.js';
import type { DeadEnd, Route, Routing } from '../find/route.js';
import { describeRoute, openLine, routedProgram } from '../find/routed-program.js';
import type { ExerciseResult, FunctionResult } from '../results.js';
import { isUnrunnable } from '../trials/caller.js';
import { gradeProgram, notRun } from './grade-program.js';
import type { TaskStore } from './task-store.js';
import type { Task } from './tasks.js';

export type Judged = Pick<ExerciseResult, 'functions' | 'interface' | 'attention'>;

export interface Grading {
  readonly builds: Builds;
  readonly assigned: AssignedExercise;
  readonly store: TaskStore;
  readonly limits: Limits;
}

function deadResult(task: Task, { isUnknown, ...fault }: DeadEnd): FunctionResult {
  const result = notRun(task, fault);
  return isUnknown ? { ...result, score: null, rubric: undefined } : result;
}

/** Standard functions in one file share a process, as a program of the student's own would. */
function sharedEntry({ routes, deadEnds }: Routing): string | undefined {
  const [first, ...others] = routes.values();
  const isPlain = (route: Route): boolean => route.how === 'standard' && route.entry === first?.entry;
  return first && deadEnds.size === 0 && [first, ...others].every(isPlain) ? first.entry : undefined;
}

async function withoutBrokenRoutes(builds: Builds, routing: Routing): Promise<Routing> {
  const [routes, deadEnds] = [new Map(routing.routes), new Map(routing.deadEnds)];
  for (const spec of routing.exercise.functions) {
    const route = routes.get(spec.name);
    if (!route || route.how === 'found') continue;
    const line = await openLine(builds, spec, route);
    if (!('status' in line)) await line.close();
    else if (routes.delete(spec.name)) deadEnds.set(spec.name, line);
  }
  return { ...routing, routes, deadEnds };
}

/** Tells a failure again as the student's own call or dialogue. */
async function inOwnTerms(
  { builds, limits }: Grading,
  spec: ExerciseFunction,
  route: Route | undefined,
  result: FunctionResult,
): Promise<FunctionResult> {
  const { failure } = result;
  if (!failure || !route || route.how === 'standard') return result;
  const line = await openLine(builds, spec, route);
  if ('status' in line) return result;
  // The call is repeated only to record its dialogue, so a known hang gets half a second.
  const callSeconds = result.status === 'timeout' ? Math.min(0.5, limits.callSeconds) : limits.callSeconds;
  const told = await line
    .show?.(failure.args as Args, { callSeconds, batchSeconds: callSeconds })
    .finally(() => line.close());
  const printed = told?.printed?.slice(0, limits.outputBytes) || failure.printed;
  return { ...result, failure: { ...failure, shown: told?.shown, ...(printed && { printed }) } };
}

function interfaceOf(
  builds: Builds,
  routing: Routing,
  convention: Alternative | undefined,
): ExerciseResult['interface'] {
  const { exercise, routes, options, transcript } = routing;
  const hows = [...routes.values()].map(({ how }) => how);
  const isSearched = hows.includes('found') || [...routing.deadEnds.values()].some(({ isUnknown }) => isUnknown);
  const bound = exercise.functions.flatMap((spec) => {
    const route = routes.get(spec.name);
    const sentence = route && describeRoute(builds, spec, route);
    return route && sentence ? [{ name: spec.name, route, sentence }] : [];
  });
  const sentences = [
    ...(routes.size === 0 ? ['It could not be run.'] : []),
    ...(hows.includes('standard')
      ? [`${bound.length > 0 ? 'The other' : 'Its'} functions are called by their standard names.`]
      : []),
    ...(convention ? [`It is judged by ${convention.title}, which its results fit best.`] : []),
  ];
  const bindings = bound.map(({ name, route }) => [name, { ...route.binding, source: [route.entry] }]);
  return {
    how: isSearched ? 'found' : hows.includes('declared') ? 'declared' : 'standard',
    text: [...bound.map(({ name, sentence }) => `${name}: ${sentence}`), ...sentences].join('\n'),
    ...(bindings.length > 0 && { bindings: Object.fromEntries(bindings) }),
    ...(options && { options }),
    ...(transcript && { transcript }),
  };
}

export async function gradeRoutes(grading: Grading, planned: Routing): Promise<Judged> {
  const { builds, assigned, store, limits } = grading;
  const entry = sharedEntry(planned);
  const standard = entry === undefined ? undefined : await builds.standard(entry);
  if (standard && isUnrunnable(standard)) {
    return {
      functions: store.tasksFor(assigned).map((task) => notRun(task, standard)),
      interface: interfaceOf(builds, planned, undefined),
    };
  }
  const routing = standard ? planned : await withoutBrokenRoutes(builds, planned);
  const { exercise, routes, deadEnds } = routing;
  const programFor = (specs: readonly ExerciseFunction[]): Program => standard ?? routedProgram(builds, specs, routes);
  const convention = await conventionOf(exercise, [...routes.keys()], programFor);
  const tasks = store.tasksFor(assigned, routing, convention);
  const reached = tasks.filter(({ spec }) => routes.has(spec.name));
  const graded = await gradeProgram(programFor(reached.map(({ spec }) => spec)), reached, limits);
  const attention = [...routing.attention, ...graded.attention];
  const functions: FunctionResult[] = [];
  for (const task of tasks) {
    const { name } = task.spec;
    const result = graded.functions.find((each) => each.name === name);
    const deadEnd = deadEnds.get(name) ?? { status: 'missing', message: '' };
    functions.push(result ? await inOwnTerms(grading, task.spec, routes.get(name), result) : deadResult(task, deadEnd));
  }
  return {
    functions,
    interface: interfaceOf(builds, planned, convention),
    ...(attention.length > 0 && { attention }),
  };
}
