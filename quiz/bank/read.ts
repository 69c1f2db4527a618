/** Reads a bank, and finds all its faults in one pass. */
import type * as z from 'zod';
import { packagePath } from '../../files/package.js';
import { type LocatedFault, locateIssues, type Path, readYaml, type YamlFile } from '../../files/yaml.js';
import { BudgetError } from '../../reference/analysis/budget.js';
import { matchName } from '../../text/nearest.js';
import type { Kind, ProblemSource } from '../kinds/kind.js';
import { findKind, KIND_NAMES } from '../kinds/list.js';
import type { Problem } from '../problem.js';
import type { Entry } from './entry.js';
import { BANK, ENTRY, ID, MOST_PROBLEMS } from './schema.js';

export interface Bank {
  readonly file: string;
  readonly title?: string | undefined;
  /** Fit for use only if there are no faults. */
  readonly entries: readonly Entry[];
  readonly faults: readonly LocatedFault[];
}

interface Reading {
  readonly yaml: YamlFile;
  readonly faults: LocatedFault[];
}

const LONGEST_ECHO = 80;

/** One field of a mapping that may be faulty elsewhere, so that one fault does not hide the next. */
function fieldOf(raw: unknown, name: string): unknown {
  if (typeof raw !== 'object' || raw === null) return undefined;
  const key = matchName(name, Object.keys(raw));
  return key === undefined ? undefined : Reflect.get(raw, key);
}

function validate<Value>(reading: Reading, schema: z.ZodType<Value>, raw: unknown, path: Path): Value | undefined {
  const parsed = schema.safeParse(raw);
  if (parsed.success) return parsed.data;
  for (const fault of locateIssues(reading.yaml, parsed.error.issues, path)) reading.faults.push(fault);
  return undefined;
}

function refuse({ yaml, faults }: Reading, path: Path, message: string): undefined {
  faults.push(yaml.faultAt(path, message));
}

function checkAnswer(reading: Reading, problem: Problem, stated: unknown, path: Path): void {
  try {
    const right = problem.answer();
    if (typeof stated !== 'string' && !Array.isArray(stated)) return;
    const { verdict, feedback } = problem.mark(String(stated));
    if (verdict === 'correct') return;
    const cause = verdict === 'wrong' ? 'This disagrees with the reference.' : 'This cannot be read.';
    const fix = right.length > LONGEST_ECHO ? 'Correct it, or remove it.' : `Write ${right}, or remove the answer.`;
    refuse(reading, [...path, 'answer'], ['answer:', cause, ...feedback.slice(0, 1), fix].join(' '));
  } catch (error) {
    if (!(error instanceof BudgetError)) throw error;
    refuse(reading, [...path, 'given'], `given: ${error.message}`);
  }
}

function readSource(reading: Reading, kind: Kind, raw: unknown, path: Path): ProblemSource | undefined {
  const [given, random, answer] = ['given', 'random', 'answer'].map((name) => fieldOf(raw, name));
  if (given === undefined && random === undefined) {
    return refuse(reading, path, 'Add "given" with the numbers, or "random: {}" for new ones each time.');
  }
  if (given !== undefined && random !== undefined) {
    refuse(reading, [...path, 'random'], 'A problem has either "given" or "random". Remove one.');
  }
  if (given === undefined) {
    if (answer !== undefined) refuse(reading, [...path, 'answer'], 'A random problem has no one answer. Remove it.');
    return validate(reading, kind.random(), random || {}, [...path, 'random']);
  }
  const problem = validate(reading, kind.given(), given, [...path, 'given']);
  if (problem) checkAnswer(reading, problem, answer, path);
  return problem && ((): Problem => problem);
}

function readEntry(reading: Reading, raw: unknown, path: Path): Entry[] {
  const fields = validate(reading, ENTRY, raw, path);
  const kind = findKind(fields?.kind ?? matchName(String(fieldOf(raw, 'kind')), KIND_NAMES));
  const pose = kind && readSource(reading, kind, raw, path);
  if (!fields || !kind || !pose) return [];
  const { given, random: _random, answer: _answer, topic = kind.topic, ...labels } = fields;
  return [{ ...labels, topic, generated: given === undefined, pose }];
}

function checkIds(reading: Reading, problems: readonly unknown[]): void {
  const firstUse = new Map<string, number>();
  for (const [index, raw] of problems.entries()) {
    const id = ID.safeParse(fieldOf(raw, 'id')).data;
    if (id === undefined) continue;
    const earlier = firstUse.get(id.toLowerCase());
    if (earlier === undefined) firstUse.set(id.toLowerCase(), index);
    else {
      const { line } = reading.yaml.faultAt(['problems', earlier, 'id'], '');
      refuse(reading, ['problems', index, 'id'], `Duplicate id "${id}", first used on line ${line}. Rename this one.`);
    }
  }
}

/** Each fixed problem is also worked out and held against its stated answer. */
export function parseBank(yaml: YamlFile, file: string): Bank {
  if (yaml.syntaxFaults.length > 0) return { file, entries: [], faults: yaml.syntaxFaults };
  const reading: Reading = { yaml, faults: [] };
  const title = validate(reading, BANK, yaml.data, [])?.title;
  const listed = fieldOf(yaml.data, 'problems');
  const problems: unknown[] = Array.isArray(listed) && listed.length <= MOST_PROBLEMS ? listed : [];
  const entries = problems.flatMap((raw, index) => readEntry(reading, raw, ['problems', index]));
  checkIds(reading, problems);
  // A range given as one value is checked as both ends, and would be reported twice.
  const distinct = new Map(reading.faults.map((fault) => [`${fault.line}:${fault.column}:${fault.message}`, fault]));
  const faults = [...distinct.values()].sort((a, b) => a.line - b.line || a.column - b.column);
  return { file, title, entries, faults };
}

export function builtInBankPath(): string {
  return packagePath('problems.yaml');
}

export async function readBank(file: string = builtInBankPath()): Promise<Bank> {
  return parseBank(await readYaml(file, 'the bank'), file);
}
