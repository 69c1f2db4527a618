/** Settles how each function is reached: as the assignment declares, by its standard name, or as a search finds. */
import type { ExerciseFunction } from '../../exercises/define.js';
import { functionNameIn } from '../../runner/names.js';
import { signatureIn } from '../../runner/toolchains/starters.js';
import { looseName } from '../../text/nearest.js';
import { listed } from '../../text/prose.js';
import type { AssignedExercise } from '../assignment/assignment.js';
import { withMoreOptions } from '../assignment/configure.js';
import { type Binding, kindOf } from '../binding/binding.js';
import { shortName } from '../binding/function/target.js';
import { functionsNamedIn } from '../work/candidates.js';
import { filesMatching } from '../work/source-patterns.js';
import { withoutComments } from '../work/starter.js';
import type { Builds } from './builds.js';
import { otherHammingCode } from './other-code.js';
import type { DeadEnd, Route, Routing } from './route.js';
import { type Discoveries, type FileDiscovery, searchWork } from './search.js';
import { type Standing, standingOf } from './standard.js';

/** The work's main file, then any others that may hold a part of it. */
type EntryFiles = readonly [string, ...string[]];

/** The file for a declared binding: of those that its `source` matches, the first with the function's name or a main program. */
async function entryFor(builds: Builds, binding: Binding, entries: EntryFiles): Promise<string> {
  const matched = filesMatching(builds.work.files, binding.source ?? []).map(({ file }) => file.path);
  const [first = entries[0], ...others] = matched.length > 0 ? matched : entries;
  const kind = kindOf(binding);
  if (others.length === 0 || kind === 'standard') return first;
  const sign = kind === 'program' ? /\bmain\b|\binput\b|\bargv\b|\bstdin\b/ : undefined;
  for (const entry of [first, ...others]) {
    const text = await builds.textOf(entry);
    if (sign ? sign.test(text) : text.includes(shortName(binding.name ?? ''))) return entry;
  }
  return first;
}

/** Every function by its declared binding, or else by its standard name. */
export async function routeAsAssigned(
  builds: Builds,
  { exercise, bindings = {} }: AssignedExercise,
  entries: EntryFiles,
): Promise<Routing> {
  const routes = new Map<string, Route>();
  for (const { name } of exercise.functions) {
    const binding = bindings[name] ?? {};
    const how = kindOf(binding) === 'standard' ? 'standard' : 'declared';
    routes.set(name, { how, entry: await entryFor(builds, binding, entries), binding });
  }
  return { exercise, routes, deadEnds: new Map(), attention: [] };
}

/** Whether any file has a standard function's name in it. If none has, that build can be skipped. */
export async function mentionsStandardNames(builds: Builds, { exercise }: AssignedExercise): Promise<boolean> {
  const { entry, files } = builds.work;
  for (const path of [entry, ...files.map((file) => file.path)]) {
    if (functionsNamedIn(await builds.textOf(path), exercise) > 0) return true;
  }
  return false;
}

function unreached(builds: Builds, spec: ExerciseFunction, isUnknown: boolean): DeadEnd {
  const { entry, language } = builds.work;
  const wanted = `This would be: ${signatureIn(language, spec)}`;
  return {
    status: 'missing',
    isUnknown,
    message: `Nothing in ${entry} was found to do the job of ${functionNameIn(language, spec.name)}. ${wanted}`,
  };
}

const hasNameOf = (binding: Binding | undefined, name: string): boolean =>
  looseName(shortName(binding?.name ?? '')) === looseName(name);

/**
 * For work that has a standard function. Its missing functions stay missing, even if one under another name does the job.
 * A function with a standard name and other types is bound as it is written. The exception is a wrong result type in work
 * that has every standard name: that student had our signatures, so it is a mistake.
 */
function reviseStandard(
  assigned: Routing,
  standings: ReadonlyMap<string, Standing>,
  finds: readonly FileDiscovery[],
): Routing {
  const routes = new Map(assigned.routes);
  const attention: string[] = [];
  const hasEveryName = ![...standings.values()].includes('absent');
  for (const { bindings, entry, confirmed, options } of finds) {
    for (const [name, binding] of confirmed && !options ? bindings : []) {
      const isNamesake = hasNameOf(binding, name) && binding.gives === undefined;
      const isOtherStandard = [...standings.keys()].some((other) => other !== name && hasNameOf(binding, other));
      if (isNamesake && !(hasEveryName && standings.get(name) === 'other-result')) {
        routes.set(name, { how: 'found', entry, binding });
        attention.push(`${binding.name} has a standard name but other types, and was graded as it is written.`);
      } else if (isNamesake) {
        attention.push(
          `${binding.name} gives the wrong type of result, and lost its marks for that. Its values look right.`,
        );
      } else if (hasNameOf(binding, name)) {
        attention.push(`${binding.name} gives the ${binding.gives} in place of its result, and lost marks for that.`);
      } else if (!isOtherStandard) {
        attention.push(
          `${name} earned nothing, since the rest of the work has the standard names. ${binding.name} seems to do its job.`,
        );
      }
    }
  }
  return { ...assigned, routes, attention };
}

/** What a person is told about the functions that have no route. `helpers` is by standard function name. */
function gapsIn(lacking: readonly string[], helpers: ReadonlyMap<string, string>): string[] {
  const absent = lacking.filter((name) => !helpers.has(name));
  const unsure = lacking.filter((name) => helpers.has(name));
  const theirs = [...new Set(unsure.flatMap((name) => helpers.get(name) ?? []))];
  return [
    absent.length > 0 &&
      `Only a part was found: nothing does the job of ${listed(absent, 'or')}, so that earned nothing.`,
    unsure.length > 0 &&
      `${listed(theirs)} may be only a step of ${listed(unsure, 'or')}, so that was left blank. Mark it by hand, or give its binding.`,
  ].filter((gap) => gap !== false);
}

async function withFinds(
  builds: Builds,
  assigned: AssignedExercise,
  asAssigned: Routing,
  open: readonly ExerciseFunction[],
  { finds, failures }: Discoveries,
): Promise<Routing> {
  const declared = new Map([...asAssigned.routes].filter(([name]) => open.every((spec) => spec.name !== name)));
  const routes = new Map(declared);
  for (const { bindings, entry } of finds)
    for (const [name, binding] of bindings) routes.set(name, { how: 'found', entry, binding });
  const allBlank = new Map(open.map((spec) => [spec.name, unreached(builds, spec, true)]));
  if (routes.size === 0) {
    const gap = `${builds.work.entry} may be the work, but no way to run it was found. Mark it by hand, or give its binding.`;
    const attention = [gap, ...new Set(failures.flatMap((each) => each.doubts))];
    const transcript = failures.find((each) => each.transcript)?.transcript;
    return { exercise: assigned.exercise, routes, deadEnds: allBlank, attention, transcript };
  }
  const options = finds.find((find) => find.options)?.options;
  const exercise = (options && withMoreOptions(assigned, options)) ?? assigned.exercise;
  const otherCode = await otherHammingCode(builds, exercise, routes);
  if (otherCode) {
    const deadEnds = new Map([...allBlank].map(([name, each]) => [name, { ...each, message: otherCode }]));
    return { exercise: assigned.exercise, routes: declared, deadEnds, attention: [`${otherCode} Mark it by hand.`] };
  }
  const helpers = new Map([...failures, ...finds].flatMap(({ possibleHelpers = [] }) => [...possibleHelpers]));
  const lacking = open.filter(({ name }) => !routes.has(name));
  const gaps = gapsIn(
    lacking.map(({ name }) => name),
    helpers,
  );
  return {
    exercise,
    options,
    routes,
    deadEnds: new Map(lacking.map((spec) => [spec.name, unreached(builds, spec, helpers.has(spec.name))])),
    attention: [...gaps, ...new Set(finds.flatMap((each) => each.doubts))],
  };
}

/** Searches for the functions that have no declared binding. It gives back `asAssigned` if nothing is to change. */
export async function routeBySearch(
  builds: Builds,
  assigned: AssignedExercise,
  asAssigned: Routing,
  entries: EntryFiles,
): Promise<Routing> {
  const open = assigned.exercise.functions.filter(({ name }) => asAssigned.routes.get(name)?.how === 'standard');
  const isEmpty = withoutComments(await builds.textOf(entries[0]), builds.work.language).trim() === '';
  if (open.length === 0 || (isEmpty && entries.length === 1)) return asAssigned;
  const standings = new Map<string, Standing>();
  const mayBeStandard = await mentionsStandardNames(builds, assigned);
  for (const spec of open)
    standings.set(spec.name, mayBeStandard ? await standingOf(builds, entries[0], spec) : 'absent');
  const wanted = open.map(({ name }) => name).filter((name) => standings.get(name) !== 'standard');
  if (wanted.length === 0) return asAssigned;
  const values = [...standings.values()];
  const keepsToStandard = values.includes('standard') || values.every((standing) => standing.startsWith('other'));
  const searched = await searchWork(builds, assigned, entries, wanted, keepsToStandard);
  const isConfirmed = searched.finds.some(({ confirmed }) => confirmed);
  if (keepsToStandard) return reviseStandard(asAssigned, standings, searched.finds);
  // Work with standard names that only throws, or does not load, is wrong, unless it turns out right in some other way.
  if (!isConfirmed && values.some((standing) => standing !== 'absent')) return asAssigned;
  const { unrunnable } = searched;
  if (searched.finds.length > 0 || !unrunnable) return withFinds(builds, assigned, asAssigned, open, searched);
  const routes = new Map([...asAssigned.routes].filter(([name]) => !wanted.includes(name)));
  return { ...asAssigned, routes, deadEnds: new Map(wanted.map((name) => [name, unrunnable])) };
}
