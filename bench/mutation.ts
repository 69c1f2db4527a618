/**
 * Mutates the right solutions, and grades every mutant: `npm run bench:mutation [-- exercise...]`.
 * Exits 1 if one earns full marks and is not listed in mutation/survivors.yaml, or is listed and does not.
 */
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { parse } from 'yaml';
import * as z from 'zod';
import type { Exercise } from '../exercises/define.js';
import { builtInExercises } from '../exercises/list.js';
import { createExaminer, type Examiner } from './mutation/examiner.js';
import { mutantsOf } from './mutation/mutants.js';

const SEED = 7;
const OUTCOMES = ['killed', 'killed by chance', 'equivalent', 'still right', 'missed'] as const;
type Outcome = (typeof OUTCOMES)[number];

const read = (path: string): string => readFileSync(new URL(path, import.meta.url), 'utf8');

const explanations = z.array(
  z.object({ verdict: z.enum(['equivalent', 'still right']), why: z.string(), changes: z.array(z.string()) }),
);
const survivors = z.record(z.string(), explanations).parse(parse(read('mutation/survivors.yaml')));

function complain(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

async function outcomesOf(fateOf: Examiner, file: string): Promise<Outcome[]> {
  const source = transformSync(read(`../test/solutions/${file}`), { loader: 'ts' }).code;
  if ((await fateOf(source, source)) !== 'survived') throw new Error(`${file} fails before it is mutated`);
  const explained = survivors[file] ?? [];
  const unseen = new Set(explained.flatMap(({ changes }) => changes));
  const outcomes: Outcome[] = [];
  for (const mutant of await mutantsOf(source)) {
    const fate = await fateOf(mutant.source, source);
    if (fate === 'killed by chance') complain(`Only a random case kills, in ${file}: ${mutant.change}`);
    if (fate !== 'survived') {
      outcomes.push(fate);
      continue;
    }
    const verdict = explained.find(({ changes }) => changes.includes(mutant.change))?.verdict;
    if (!verdict) complain(`Survives in ${file}: ${mutant.change}`);
    unseen.delete(mutant.change);
    outcomes.push(verdict ?? 'missed');
  }
  for (const change of unseen) complain(`Listed, but is no survivor of ${file}: ${change}`);
  return outcomes;
}

async function outcomesOfBoth(exercise: Exercise): Promise<Outcome[]> {
  const fateOf = await createExaminer(exercise, SEED);
  return [
    ...(await outcomesOf(fateOf, `typescript/${exercise.id}.ts`)),
    ...(await outcomesOf(fateOf, `javascript/${exercise.id}.js`)),
  ];
}

function printRow(label: string, outcomes: readonly Outcome[]): void {
  const counts = OUTCOMES.map((kind) => outcomes.filter((outcome) => outcome === kind).length);
  console.log(`| ${[label, outcomes.length, ...counts].join(' | ')} |`);
}

const chosen = process.argv.slice(2);
const all: Outcome[] = [];
console.log(`| exercise | mutants | ${OUTCOMES.join(' | ')} |`);
for (const exercise of builtInExercises({ hamming: { layout: 'left', parity: 'even' } })) {
  if (chosen.length > 0 && !chosen.includes(exercise.id)) continue;
  const outcomes = await outcomesOfBoth(exercise);
  printRow(exercise.id, outcomes);
  all.push(...outcomes);
}
printRow('all', all);
