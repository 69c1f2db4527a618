import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { JSON_SCHEMAS } from '../scripts/json-schemas.js';
import { ROOT } from './support/cli.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

function validator(name) {
  const validate = new Ajv({ strict: false }).compile(JSON.parse(read(`schemas/${name}`)));
  return (yaml) => (validate(parse(yaml)) ? [] : validate.errors);
}

it.each(Object.keys(JSON_SCHEMAS))('%s is current: npm run schemas writes it', (name) => {
  expect(JSON.parse(read(`schemas/${name}`))).toEqual(JSON_SCHEMAS[name]);
});

describe("the bank's schema", () => {
  const faultsIn = validator('problems.schema.json');

  it('accepts the built-in bank as an editor reads it', () => {
    expect(faultsIn(read('problems.yaml'))).toEqual([]);
  });

  it.each([
    'id: a, kind: crc-remainder, given: { data: 1 }',
    'id: a, kind: crc-remainder, given: { data: 1, generator: 11, layout: left }',
    'id: a, kind: crc-remainder, random: { degree: [3, 99] }',
    'id: a, kind: crc, random: {}',
    'kind: checksum, random: {}',
    'id: a, kind: checksum',
  ])('rejects %s', (fields) => {
    expect(faultsIn(`version: 1\nproblems: [{ ${fields} }]`)).not.toEqual([]);
  });
});

describe("the assignment's schema", () => {
  const faultsIn = validator('assignment.schema.json');

  it('accepts the examples', () => {
    expect(faultsIn(/```yaml\n(.*?)```/s.exec(read('docs/assignments.md'))[1])).toEqual([]);
    expect(faultsIn(read('examples/fletcher16/assignment.yaml'))).toEqual([]);
  });

  it.each(['title: No exercises', 'exercises: [{ id: crc, marks: 5 }]', 'exercises: [crc]\nlanguages: [cobol]'])(
    'rejects %j',
    (text) => {
      expect(faultsIn(`version: 1\n${text}`)).not.toEqual([]);
    },
  );
});
