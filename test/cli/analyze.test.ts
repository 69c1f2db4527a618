import { expect, it } from 'vitest';
import { checkbits } from '../support/cli.js';

const analyze = (line: string) => checkbits(['analyze', ...line.split(' ')]);
const json = async (line: string) => JSON.parse((await analyze(`${line} --json`)).stdout);
const prose = async (line: string) => (await analyze(line)).stdout.replace(/\s+/g, ' ');

it('prints the documented JSON', async () => {
  const result = await json('110101 --length 25 --profile');
  expect(result).toMatchObject({
    degree: 5,
    order: 15,
    factors: ['11', '10011'],
    distance: 2,
    profile: { 3: 10, 4: 10 },
  });
  expect(result.example).toMatch(/^(?=.{25}$)0*10{14}10*$/);
  expect(result.weights).toMatchObject({ 1: '0', 2: '10', 3: '0', 4: '827', 6: '10980' });
  expect(Object.values(result.weights).reduce((sum, count) => sum + Number(count), 0)).toBe(2 ** 20 - 1);
});

it('says the same in plain words, within 80 columns', async () => {
  const { stdout } = await analyze('CRC-32 --length 3007 --max-weight 4 --profile');
  expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
  expect(stdout).toMatch(/The minimum distance is 4.*\n.*flips bits 1, \d+, \d+ and 3007/);
  expect(stdout).toMatch(/^ {2}4 +[\d,]+ +1 +1 in/m);
  expect(stdout).toMatch(/^ {2}5 +up to 4 flips +2,974 +3,006$/m);
  const words = await prose('110101');
  expect(words).toContain('Factors (x + 1) (x^4 + x + 1)');
  expect(words).toContain('Double errors All, in a codeword of up to 15 bits (10 of data)');
  expect(words).toContain('Odd errors All');
  expect(words).toContain('All of up to 5 bits. It misses 1 in 16 of those of 6 bits, and 1 in 32 of the longer');
});

it('gives the weights that fit when none is asked for', async () => {
  const { distance, weights } = await json('CRC-32 --length 12144');
  expect({ distance, weights }).toEqual({ distance: 4, weights: { 1: '0', 2: '0', 3: '0', 4: '223059' } });
});

it('handles generators that end in 0', async () => {
  expect(await json('10110 --length 8 --max-weight 3 --profile')).toMatchObject({
    order: null,
    factors: ['10', '1011'],
    distance: 3,
    weights: { 3: '7' },
    profile: { 3: 4 },
  });
  expect(await prose('100 --length 4')).toContain('The minimum distance is 1');
});

it('reads a polynomial that was not quoted', async () => {
  expect((await json('x^4 + x + 1')).order).toBe(15);
});

it('calls a distance that it could not find unknown', async () => {
  expect(await json('CRC-64 --length 1000')).toMatchObject({ distance: null, example: null, distanceAtLeast: 4 });
  expect(await prose('CRC-64 --length 1000')).toContain('The minimum distance is not known');
  expect((await json('x^127+x+1')).order).toBe(String(2n ** 127n - 1n));
});

it.each([
  ['0x13', 'Bare hex is ambiguous'],
  ['1011 1101', 'Give one generator'],
  ['110101 --length 5', 'use --length 10'],
  ['110101 --max-weight 4', 'needs --length'],
  ['CRC-32 --length 12144 --max-weight 8', 'A weight of up to 4 would fit'],
  ['CRC-64 --profile', 'A degree of up to 32 would fit'],
])('refuses %s', async (line, message) => {
  expect(await analyze(line)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});
