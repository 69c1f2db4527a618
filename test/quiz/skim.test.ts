import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { builtInBankPath } from '../../quiz/bank/read.js';
import { skimBank } from '../../quiz/bank/skim.js';
import { createRandom } from '../../reference/random.js';
import { bankOf } from './support.js';

const text = readFileSync(builtInBankPath(), 'utf8');
const plain = ({ entries }) => entries.map((entry) => ({ ...entry, pose: entry.pose(createRandom(1)).prompt() }));

it('gives the same entries as reading the built-in bank in full', () => {
  expect(plain(skimBank(text, 'bank.yaml'))).toEqual(plain(bankOf(text)));
});

it('leaves a problem unparsed until it is asked, and then places its fault', () => {
  const broken = text.replace('data: 1011001 }', 'data: 2 }');
  const line = broken.split('\n').findIndex((each) => each.includes('data: 2 }')) + 1;
  const { entries, faults } = skimBank(broken, 'bank.yaml');
  expect(faults).toEqual([]);
  expect(() => entries[1].pose(createRandom(1))).toThrow(`bank.yaml:${line}:`);
});

it('reads a bank in full once it is edited into another layout', () => {
  const added = skimBank(`${text}  - { id: mine, kind: checksum, tags: [week1], random: {} }\n`, 'bank.yaml');
  expect(added.entries.at(-1)).toMatchObject({ id: 'mine', tags: ['week1'] });
  expect(skimBank(text.replace('id: crc-drill', 'id: crc-warm-up'), 'bank.yaml').faults).toHaveLength(1);
});
