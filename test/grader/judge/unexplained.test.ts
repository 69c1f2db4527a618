import { expect, it } from 'vitest';
import { gradeUnder } from '../../support/reach.js';

const ONLY_ENCODER = 'interface: strict\nexercises: [{ id: hamming, functions: [hammingEncode] }]';
const grade = (body, lines = ONLY_ENCODER) =>
  gradeUnder(lines, { 'hamming.js': `export function hammingEncode(data) { ${body} }` });
const ODD = 'return "1" + [...data].reverse().join("1");';

it('asks a person about an attempt that earns next to nothing by a mistake with no name', async () => {
  const { score, attention } = await grade(ODD);
  expect(score).toBeLessThan(2);
  expect(attention).toEqual([expect.stringMatching(/^hammingEncode fails on most inputs/)]);
});

it('asks too where a named mistake explains only some of the failures', async () => {
  // The sum is never flipped, which small inputs show. Most longer ones have a second fault.
  const { score, attention } = await gradeUnder('exercises: [{ id: checksum, functions: [internetChecksum] }]', {
    'checksum.js': `export function internetChecksum(bytes) {
      let sum = 0;
      for (let at = 0; at < bytes.length; at += 2) {
        sum += (bytes[at] << 8) + (bytes[at + 1] ?? 0) + (at > 4 && bytes[0] % 2);
        sum = (sum & 0xffff) + (sum >>> 16);
      }
      return sum;
    }`,
  });
  expect([score < 2, attention]).toEqual([true, [expect.stringContaining('may deserve more marks')]]);
});

it.each([
  ['a constant', 'return "0110011";', undefined],
  ['an echo', 'return data;', undefined],
  ['a stub that throws', 'throw new Error("to do");', undefined],
  ['scoring by groups', ODD, `scoring: groups\n${ONLY_ENCODER}`],
])('does not for %s', async (_, body, lines) => {
  expect((await grade(body, lines)).attention).toBeUndefined();
});
