/** Wrong solutions that match no known bug, and that uniform cases would pass. */
import { expect, it } from 'vitest';
import { gradeAlone, solutionsOf } from './support.js';

const [{ crcModel }] = await solutionsOf('crc-model');
const [{ transmit, simulate }] = await solutionsOf('channel');

const CRC_32 = { width: 32, poly: 0x04c11db7, init: 0xffffffff, refIn: true, refOut: true, xorOut: 0xffffffff };
const failedGroups = ({ groups }) => groups.filter(({ passed }) => !passed).map(({ name }) => name);

it.each(Object.keys(CRC_32).slice(1))('a shortcut to CRC-32 that does not look at %s is caught', async (ignored) => {
  const withShortcut = (bytes, ...model) => {
    const looksUsual = Object.entries(CRC_32).every(([name, value], at) => name === ignored || model[at] === value);
    return crcModel(bytes, ...(looksUsual ? Object.values(CRC_32) : model));
  };
  expect(failedGroups(await gradeAlone('crcModel', withShortcut))).toContain('boundaries');
});

it.each(['floor', 'ceil'])('an error rate taken to thousandths by %s is caught', async (rounding) => {
  const coarse = (ber) => Math[rounding](Math.round(ber * 10_000) / 10) / 1000;
  const results = [
    await gradeAlone('transmit', (bits, ber, seed) => transmit(bits, coarse(ber), seed)),
    await gradeAlone('simulate', (k, generator, ber, ...rest) => simulate(k, generator, coarse(ber), ...rest)),
  ];
  expect(results.map(failedGroups)).toEqual([['boundaries'], ['boundaries']]);
});
