import { expect, it } from 'vitest';
import { gradeUnder } from '../../support/reach.js';

/** Position 1 is on the right, as in the `right` layout, and the overall parity bit is put on the left. */
const ENCODER = `export function secdedEncode(data) {
  const waiting = [...data];
  const bits = [];
  while (waiting.length > 0) bits.push(bits.length & (bits.length + 1) ? Number(waiting.pop()) : 0);
  const syndrome = bits.reduce((sum, bit, index) => (bit ? sum ^ (index + 1) : sum), 0);
  for (let check = 1; check <= bits.length; check *= 2) bits[check - 1] = syndrome & check ? 1 : 0;
  return (bits.reduce((sum, bit) => sum + bit) % 2) + bits.reverse().join('');
}`;

it('finds the layout of work whose known mistake moves every bit', async () => {
  const result = await gradeUnder('exercises: [{ id: secded, functions: [secdedEncode] }]', { 'secded.js': ENCODER });
  expect(result.interface.text).toContain('"right"');
  expect([result.score, result.functions[0].diagnoses[0].id]).toEqual([8.5, 'overall-bit-first']);
});
