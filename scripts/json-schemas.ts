/** The published JSON Schemas, made from the zod schemas that checkbits itself uses. */
import * as z from 'zod';
import { assignmentSchema } from '../grader/assignment/schema.js';
import { resultsSchema } from '../grader/results.js';
import { BANK, ENTRY } from '../quiz/bank/schema.js';
import { KINDS } from '../quiz/kinds/list.js';

type Schema = z.core.JSONSchema.BaseSchema;

const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';

/** We read every scalar as text, but an editor sees an unquoted `0101` as a number, and a list may be one scalar. */
function allowScalars({ jsonSchema }: { jsonSchema: Schema }): void {
  const scalars = ['string', 'number', 'boolean'];
  if (jsonSchema.type === 'string' && !jsonSchema.enum) Object.assign(jsonSchema, { type: scalars });
  if (jsonSchema.type === 'array') Object.assign(jsonSchema, { type: ['array', 'string', 'number'] });
}

function convert(schema: z.ZodType): Schema {
  const { $schema: _, ...converted } = z.toJSONSchema(schema, {
    io: 'input',
    target: 'draft-7',
    override: allowScalars,
  });
  return converted;
}

function bankJsonSchema(): Schema {
  const bank = convert(BANK);
  const entry = {
    ...convert(ENTRY),
    oneOf: [{ required: ['given'] }, { required: ['random'] }],
    allOf: KINDS.map((kind) => ({
      if: { properties: { kind: { const: kind.name } }, required: ['kind'] },
      // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword
      then: { properties: { given: convert(kind.given()), random: convert(kind.random()) } },
    })),
  };
  return {
    $schema: DRAFT_7,
    title: 'checkbits problem bank',
    ...bank,
    properties: { ...bank.properties, problems: { type: 'array', minItems: 1, items: entry } },
  };
}

function assignmentJsonSchema(): Schema {
  const assignment = convert(assignmentSchema);
  const exercises = Object(assignment.properties?.exercises);
  // An exercise may be its id alone.
  exercises.items = { anyOf: [{ type: 'string' }, exercises.items] };
  return { $schema: DRAFT_7, title: 'checkbits assignment', ...assignment };
}

/** By file name. That of results allows fields that it does not know, because later releases may add some. */
export const JSON_SCHEMAS: Record<string, object> = {
  'problems.schema.json': bankJsonSchema(),
  'assignment.schema.json': assignmentJsonSchema(),
  'results.schema.json': { title: 'checkbits results', ...z.toJSONSchema(resultsSchema, { io: 'input' }) },
};
