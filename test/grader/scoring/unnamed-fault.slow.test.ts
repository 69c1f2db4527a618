import { expect, it } from 'vitest';
import { internetChecksum } from '../../solutions/javascript/checksum.js';
import { builtOn, mark, remainder } from './support.js';

const checking = (sender) => ({ internetChecksum: sender, verifyChecksum: (bytes, sum) => sender(bytes) === sum });

it.each([
  [
    'a bit too many at the end',
    'crc',
    { ...builtOn((...args) => `${remainder(...args)}1`), crcCheck: builtOn(remainder).crcCheck },
  ],
  ['7 too high', 'checksum', checking((bytes) => internetChecksum(bytes) + 7)],
])('results that are all %s cost what one wrong step does', async (_, id, functions) => {
  const { total, ids } = await mark(id, functions);
  expect([total, ids.flat()]).toEqual([7.5, []]);
});

it('code that is right for every single word, and spoils nearly every sum, costs what a wrong method does', async () => {
  const sender = (bytes) => internetChecksum(bytes.map((byte, index) => (index < 2 ? byte : (byte * 7 + 1) % 256)));
  const { total, ids } = await mark('checksum', checking(sender));
  expect([total, ids.flat()]).toEqual([3, []]);
});

it.each([
  ['only zeros', (_, generator) => '0'.repeat(generator.length - 1)],
  ["the generator's own bits", (_, generator) => generator.slice(1)],
  ["the data's last bits", (data, generator) => data.padStart(generator.length, '0').slice(1 - generator.length)],
])('a remainder of %s is right now and then, and still earns next to nothing', async (_, stub) => {
  expect((await mark('crc', builtOn(stub))).total).toBeLessThan(0.5);
});
