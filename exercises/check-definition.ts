import * as z from 'zod';
import { InputError } from '../text/errors.js';
import { VALUE_TYPES } from './signature.js';

const id = z.string().regex(/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/, 'Use lower-case words joined by "-".');
const identifier = z.string().regex(/^[a-z][A-Za-z0-9]*$/, 'Use a camelCase name of letters and digits.');
const callable = z.custom((value) => typeof value === 'function', 'Give a function.');
const distinct = (names: readonly string[]): boolean => new Set(names).size === names.length;

const returns = z.object({ type: z.enum(VALUE_TYPES), nullable: z.boolean().optional() });

const rubricLine = z.strictObject({
  id,
  title: z.string().min(1),
  weight: z.number().positive(),
  has: callable.optional(),
  when: z.string().min(1).optional(),
});

const rubric = z
  .strictObject({
    ordinary: z.array(rubricLine).min(1),
    edges: z.array(rubricLine.extend({ has: callable })).optional(),
    together: rubricLine.pick({ title: true, weight: true }).optional(),
    cases: callable.optional(),
    quick: z.boolean().optional(),
  })
  .refine(
    ({ ordinary, edges = [] }) => distinct([...ordinary, ...edges].map((line) => line.id)),
    'Give each line its own id.',
  );

const clues = z.strictObject({
  measures: z.array(z.object({ subject: z.string().min(1), unit: z.string().optional(), of: callable })).optional(),
  traits: z.array(z.object({ when: z.string().min(1), has: callable })).optional(),
  describe: callable.optional(),
  survey: callable.optional(),
});

const knownBug = z.object({
  id,
  message: z.string().min(1),
  run: callable,
  variants: z.array(callable).optional(),
  symptom: z.string().min(1).optional(),
  cost: z.number().min(0).max(1).optional(),
});

const exerciseFunction = z
  .strictObject({
    name: identifier,
    summary: z.string().min(1),
    params: z
      .array(z.object({ name: identifier, type: z.enum(VALUE_TYPES) }))
      .refine((params) => distinct(params.map(({ name }) => name)), 'Give each parameter its own name.'),
    returns,
    reference: callable,
    accepts: callable,
    examples: z.array(z.array(z.unknown())).min(1),
    small: callable,
    boundaries: callable,
    random: z.object({ generate: callable }, 'Give a fast-check arbitrary.'),
    randomCount: z.int().min(1).max(100_000).optional(),
    isHeldBack: callable.optional(),
    judge: callable.optional(),
    statistical: z.boolean().optional(),
    experiments: callable.optional(),
    shrink: callable.optional(),
    working: callable.optional(),
    bugs: z
      .array(knownBug)
      .refine((bugs) => distinct(bugs.map((bug) => bug.id)), 'Give each bug its own id.')
      .optional(),
    rubric: rubric.optional(),
    clues: clues.optional(),
    builtOn: z.array(z.object({ name: identifier, argsFor: callable, resultFrom: callable })).optional(),
    derived: z.array(z.object({ name: identifier, type: z.enum(VALUE_TYPES), of: callable })).optional(),
    equivalents: z.array(z.object({ name: identifier, returns, reference: callable, toResult: callable })).optional(),
  })
  .refine(({ statistical, judge }) => !statistical || judge, 'A statistical function needs a judge.');

const exercise = z.object({
  id,
  title: z.string().min(1),
  statement: z.string().min(1),
  functions: z
    .array(exerciseFunction)
    .min(1)
    .refine((functions) => distinct(functions.map(({ name }) => name)), 'Give each function its own name.'),
});

/** An instructor's file is run without a type check, so its shape is checked here. */
export function checkDefinition(definition: unknown): void {
  const { error } = exercise.safeParse(definition);
  if (!error) return;
  const faults = error.issues.map(({ path, message }) => `  ${z.core.toDotPath(path) || 'exercise'}: ${message}`);
  throw new InputError(['The exercise is malformed:', ...faults].join('\n'));
}
