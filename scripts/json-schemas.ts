/** The bank's JSON Schema, for editors. It is made from the zod schemas that `bank check` uses. */
import * as z from 'zod';
import { KINDS } from '../kinds/list.js';
import { BANK, ENTRY } from './schema.js';

type Schema = z.core.JSONSchema.BaseSchema;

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

export function bankJsonSchema(): Schema {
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
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'checkbits problem bank',
    ...bank,
    properties: { ...bank.properties, problems: { type: 'array', minItems: 1, items: entry } },
  };
}
