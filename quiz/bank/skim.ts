/**
 * Opens the built-in bank quickly. Parsing and validating all of it takes twice as long as the rest of a quiz's start,
 * so only each problem's first lines are read here, and the problem is parsed and validated when it is asked.
 */
import { readText } from '../../files/read.js';
import { formatFaults, parseYaml, YAML_LIMITS } from '../../files/yaml.js';
import { InputError } from '../../text/errors.js';
import { findKind } from '../kinds/list.js';
import { TOPICS } from '../topics.js';
import type { Entry } from './entry.js';
import { type Bank, builtInBankPath, parseBank } from './read.js';

const PREAMBLE = 'version: 1\nproblems:\n';
const LABELS = /^ {2}- id: ([\w-]+)\n {4}kind: ([\w-]+)\n(?: {4}topic: (\w+)\n)? {4}difficulty: ([123])\n/;
const REST = /^(?: {4}(?:title|source|hint|given|random|answer):.*| {6}.*| *#.*|)$/;

/** Undefined unless the problem is laid out just as the built-in ones are. */
function skimEntry(block: string, readInFull: (id: string) => Entry): Entry | undefined {
  const [labels = '', id = '', kindName, topicName, difficulty] = LABELS.exec(block) ?? [];
  const kind = findKind(kindName);
  const topic = TOPICS.find((name) => name === (topicName ?? kind?.topic));
  const rest = block.slice(labels.length).split('\n');
  if (!kind || !topic || !rest.every((line) => REST.test(line))) return undefined;
  let parsed: Entry | undefined;
  const full = (): Entry => {
    parsed ??= readInFull(id);
    return parsed;
  };
  return {
    id,
    kind: kind.name,
    topic,
    difficulty: Number(difficulty),
    tags: [],
    generated: rest.some((line) => line.startsWith('    random:')),
    pose: (random) => full().pose(random),
    get title(): string | undefined {
      return full().title;
    },
    get hint(): string | undefined {
      return full().hint;
    },
    get source(): string | undefined {
      return full().source;
    },
  };
}

/** A bank that has been edited into any other layout is read the ordinary way. */
export function skimBank(text: string, file: string): Bank {
  const parse = (part: string): Bank => parseBank(parseYaml(part, file), file);
  const readInFull = (block: string, id: string): Entry => {
    const alone = parse(PREAMBLE + block);
    // Only the whole file gives a fault its true line, or an alias its anchor.
    const { entries, faults } = alone.faults.length === 0 ? alone : parse(text);
    const entry = entries.find((each) => each.id === id);
    if (entry && faults.length === 0) return entry;
    throw new InputError(formatFaults(faults).join('\n'));
  };
  const [head = '', ...blocks] = text.split(/^(?= {2}- )/m);
  const entries = blocks.flatMap((block) => skimEntry(block, (id) => readInFull(block, id)) ?? []);
  const isPlain = head.replace(/^#.*\n/gm, '') === PREAMBLE && blocks.length > 0;
  const isComplete = new Set(entries.map(({ id }) => id.toLowerCase())).size === blocks.length;
  return isPlain && isComplete ? { file, entries, faults: [] } : parse(text);
}

export async function skimBuiltInBank(): Promise<Bank> {
  const file = builtInBankPath();
  return skimBank((await readText(file, 'the bank', YAML_LIMITS.bytes)).text, file);
}
