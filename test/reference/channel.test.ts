import { expect, it } from 'vitest';
import { simulate, transmit } from '../../reference/channel.js';
import { createRandom } from '../../reference/random.js';
import { expectBinomial } from '../lab/support.js';

it('gives neighbouring seeds, and neighbouring streams, unrelated first draws', () => {
  for (const start of [(index) => createRandom(index), (index) => createRandom(7, index)]) {
    const firsts = Array.from({ length: 4001 }, (_, index) => start(index).bits(32));
    for (let bit = 0; bit < 32; bit += 1) {
      expectBinomial(firsts.filter((bits) => bits[bit] === '1').length, 4001, 0.5);
      expectBinomial(firsts.filter((bits, index) => bits[bit] === firsts[index + 1]?.[bit]).length, 4000, 0.5);
    }
  }
  expect(createRandom(2 ** 32).bits(64)).not.toBe(createRandom(0).bits(64));
});

it('draws every integer, item and order evenly', () => {
  const random = createRandom(3);
  const draws = [
    () => random.integer(-2, 3),
    () => random.pick([...'abcdef']),
    () => random.shuffle([1, 2, 3]).join(''),
    () => Math.floor(6 * random.float()),
  ];
  for (const draw of draws) {
    const seen = Array.from({ length: 6000 }, draw);
    expect(new Set(seen).size).toBe(6);
    for (const value of new Set(seen)) expectBinomial(seen.filter((each) => each === value).length, 6000, 1 / 6);
  }
  expect(() => random.pick([])).toThrow(RangeError);
});

it('flips bits at the rate asked for, the same ones for the same seed', () => {
  const sent = '01'.repeat(10_000);
  const received = transmit(sent, 0.1, 5);
  expectBinomial([...sent].filter((bit, index) => bit !== received[index]).length, 20_000, 0.1);
  expect(transmit(sent, 0.1, 5)).toBe(received);
  expect([transmit('0110', 0, 1), transmit('0110', 1, 1)]).toEqual(['0110', '1001']);
  expect(() => transmit('01', Number.NaN, 1)).toThrow('from 0 to 1');
});

it('simulates the Hamming code, which misses 7, 7 and 1 patterns of weight 3, 4 and 7', () => {
  const [errors, detected, undetected] = simulate(4, '1011', 0.2, 20_000, 1);
  expectBinomial(errors, 20_000, 1 - 0.8 ** 7);
  expectBinomial(undetected, 20_000, 7 * 0.2 ** 3 * 0.8 ** 4 + 7 * 0.2 ** 4 * 0.8 ** 3 + 0.2 ** 7);
  expect(detected).toBe(errors - undetected);
});
