import { describe, expect, it } from 'vitest';
import { describeFunction } from '../../../grader/explaining/failure-text.js';
import { withinDetail } from '../../../student/feedback/redact.js';
import { internetChecksum } from '../../solutions/javascript/checksum.js';
import { hammingDecode, hammingEncode, hammingSyndrome } from '../../solutions/javascript/hamming.js';
import { wordChecksumCheck } from '../../solutions/javascript/word-checksum.js';
import { builtOn, flipLast, mark, remainder } from '../scoring/support.js';

const alone = async (id, name, wrong, few = false) =>
  (await mark(id, { [name]: wrong }, { only: [name], few })).results[0];
const crcWrongWhen = (test) => (data, generator) =>
  test(data, generator) ? flipLast(remainder(data, generator)) : remainder(data, generator);
const flipAt = (word, index) => word.slice(0, index) + flipLast(word[index]) + word.slice(index + 1);

describe('where no known bug fits, the pattern', () => {
  it.each([
    ['only when the data is shorter than the generator.', (data, generator) => data.length < generator.length],
    ['only when the data is all zeros.', (data) => !data.includes('1')],
    ['only when the generator has 18 bits.', (_, generator) => generator.length === 18],
    ['only when the generator is 11, or when', (data, generator) => generator === '11' || data.length === 200],
    ['Only the last bit of the result is ever wrong.', (data) => data.includes('0110')],
  ])('says "%s"', async (words, test) => {
    const result = await alone('crc', 'crcRemainder', crcWrongWhen(test));
    expect(result).toMatchObject({ diagnoses: [], pattern: expect.stringContaining(words) });
  });

  it('says which check bit is wrong', async () => {
    const wrong = (data) => (data.length > 1 && data[1] === '1' ? flipAt(hammingEncode(data), 3) : hammingEncode(data));
    const { pattern } = await alone('hamming', 'hammingEncode', wrong);
    expect(pattern).toContain('The data bits are in place, and p4 is wrong.');
  });

  it('says which sizes work', async () => {
    const { pattern } = await alone('hamming', 'hammingEncode', (data) =>
      data.length === 8 ? hammingEncode(data) : data,
    );
    expect(pattern).toContain('Of the inputs tried, it works when the data has 8 bits, and fails on most others.');
  });

  it('claims no condition for a fault that has none', async () => {
    const { pattern } = await alone(
      'crc',
      'crcRemainder',
      crcWrongWhen((data) => data.split('1').length % 2 === 0),
    );
    expect(pattern).toMatch(/^It fails on \d+ of the \d+ ordinary inputs/);
  });
});

describe('two mistakes together', () => {
  it('are both named when one spoils the input of the other', async () => {
    const wrong = (bytes) => internetChecksum(bytes.slice(0, bytes.length & ~1)) ^ 0xffff;
    const { diagnoses } = await alone('checksum', 'internetChecksum', wrong);
    expect(diagnoses.map(({ id }) => id).sort()).toEqual(['odd-byte-ignored', 'sum-not-complemented']);
  });

  it.each([false, true])('each come with an input that shows them (few: %s)', async (few) => {
    const wrong = (data, generator) => remainder(data.slice(0, 80), generator).replace(/^0+(?=.)/, '');
    const { diagnoses, failure } = await alone('crc', 'crcRemainder', wrong, few);
    expect(diagnoses.map(({ id }) => id)).toEqual(['leading-zeros-dropped', 'fixed-buffer']);
    expect(failure.expected.replace(/^0+(?=.)/, '')).toBe(failure.actual);
    expect(diagnoses[1].example[0].length).toBeGreaterThan(80);
  });

  it('leave the one that has no name to the pattern', async () => {
    const wrong = (word) => (word.length === 3 ? '' : (hammingDecode(word)?.replace(/^0+(?=.)/, '') ?? null));
    const { diagnoses, pattern } = await alone('hamming', 'hammingDecode', wrong);
    expect(diagnoses.map(({ id }) => id)).toEqual(['leading-zeros-dropped']);
    expect(pattern).toMatch(/^That may not explain every failure, .*\. Of the other inputs tried, .* 1 data bit\./);
  });
});

it('a decoder that flips one position too far is named although it throws at the last', async () => {
  const wrong = (word) => {
    const position = hammingSyndrome(word);
    if (position > word.length) return null;
    return [...(position ? flipAt(word, position) : word)].filter((_, index) => index & (index + 1)).join('');
  };
  expect((await alone('hamming', 'hammingDecode', wrong)).diagnoses[0].id).toBe('syndrome-used-as-index');
});

it('a right answer in another form is a slip', async () => {
  const result = await alone('crc', 'crcRemainder', (...args) => `${[...remainder(...args)].join(' ')}\n`, true);
  expect(result).toMatchObject({ score: 0.88, diagnoses: [{ id: 'result-in-another-form' }] });
});

describe('in a report', async () => {
  const dropped = builtOn((...args) => remainder(...args).replace(/^0+(?=.)/, ''));
  const { results } = await mark('crc', dropped, { few: true });
  const exercise = { id: 'crc', file: 'crc.py', language: 'python', functions: results };
  const text = (result, detail = 'full') => describeFunction(exercise, result, { detail }).join('\n');

  it('a mistake in three functions is told once, and every line has its points', () => {
    const all = results.map((result) => text(result)).join('\n');
    expect(all.match(/Leading zeros are dropped/g)).toHaveLength(1);
    expect(text(results[1])).toContain('crc_remainder');
    expect(text(results[0])).toContain('✓ 0.62 / 0.62  Ordinary inputs');
    expect(text(results[0])).toContain('✗ 0.00 / 0.10  Data or a remainder that starts with 0');
  });

  it("a failure is in the work's own terms, of which less detail keeps only what was given", () => {
    const shown = {
      given: ['$ python3 crc.py', 'typed: 1'],
      expected: 'CRC: 01',
      actual: 'CRC: 1',
      lookedFor: 'the last line',
    };
    const result = { ...results[0], pattern: 'A pattern.', failure: { ...results[0].failure, shown } };
    expect(text(result)).toContain(
      '    $ python3 crc.py\n    typed: 1\n    expected  CRC: 01\n    got       CRC: 1\n  Where the answer was looked for: the last line.',
    );
    const how = { how: 'found', text: 'It is typed to.', transcript: 'CRC: 1' };
    const kept = JSON.stringify(
      withinDetail({ exercises: [{ ...exercise, interface: how, functions: [result] }] }, 'input'),
    );
    expect(kept).toContain('typed: 1');
    expect(kept + text(result, 'input')).not.toMatch(/CRC:|A pattern|Leading zeros are/);
  });
});

describe('a part of the input that is never used', () => {
  const without = (keep) => (bytes) => internetChecksum(bytes.map((byte, index) => (keep(index) ? byte : 0)));

  it.each([
    ['only changing the first 2 bytes had any effect', (index) => index < 2],
    ['changing bytes 3 or 4 had no effect', (index) => index >> 1 !== 1],
  ])('is found by experiment: %s', async (words, keep) => {
    expect((await alone('checksum', 'internetChecksum', without(keep))).pattern).toContain(words);
  });
});

describe('no name is given', () => {
  it('to two bugs that only add up to the results by cancelling out', async () => {
    const { diagnoses, pattern } = await alone('parity', 'parityBit', (_, parity) => (parity === 'odd' ? '1' : '0'));
    expect(diagnoses).toEqual([]);
    expect(pattern).toContain('no bit of `data` had any effect');
  });

  it('for a size that passes only because its cases are nearly all zeros', async () => {
    // Right just when the check bits of the word are all 0.
    const wrong = (word) => hammingSyndrome(word) + (/^00.0/.test(word) && word[7] !== '1' && word[15] !== '1' ? 0 : 1);
    expect((await alone('hamming', 'hammingSyndrome', wrong)).diagnoses).toEqual([]);
  });

  it('to a syndrome past the end for a decoder that sees it, and says "Error"', async () => {
    const { diagnoses } = await alone('hamming', 'hammingDecode', (word) => hammingDecode(word) ?? 'Error', true);
    expect(diagnoses.map(({ id }) => id)).toEqual(['null-in-another-form']);
  });
});

it('a wrong byte order is named although every input of one byte crashes', async () => {
  const wrong = (bytes) => {
    if (bytes.length % 2 === 1) throw new RangeError('list index out of range');
    return internetChecksum(bytes.map((_, index) => bytes[index ^ 1]));
  };
  const { diagnoses } = await alone('checksum', 'internetChecksum', wrong);
  expect(diagnoses.map(({ id }) => id)).toEqual(['bytes-swapped', 'odd-byte-overruns']);
});

it('two faults that blur each other are described by where most failures lie', async () => {
  const wrong = (word, size) => (size === 4 && !word.includes('101101')) === wordChecksumCheck(word, size);
  const { pattern } = await alone('word-checksum', 'wordChecksumCheck', wrong);
  expect(pattern).toMatch(/it fails on \d+ of the \d+ where the word size is 4, and on all \d+ others\./);
});
