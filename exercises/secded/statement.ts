import { type HammingConventions, hammingEncode } from '../../reference/hamming.js';
import { secdedEncode } from '../../reference/secded.js';
import { encodingRules } from '../hamming/statement.js';

export function statement(conventions: HammingConventions): string {
  return `
**SECDED** stands for single error correction, double error detection. A codeword is a Hamming word, and then one more
bit **on the right** that makes the count of ones in the whole codeword **even**.

First, the Hamming word. ${encodingRules(conventions)}

With the overall parity bit, \`${hammingEncode('1011', conventions)}\` becomes \`${secdedEncode('1011', conventions)}\`.
That bit has no position and is in no group. To decode, find the syndrome of the word without it, and count the ones in
the word with it.

| Count of ones | Syndrome | What happened | Result |
|---|---|---|---|
| Even | 0 | Nothing | The data |
| Odd | 0 | The overall parity bit flipped | The data |
| Odd | Not 0 | The position that it names flipped | The data, corrected |
| Even | Not 0 | Two bits flipped | Null |

**Limits.** \`data\` has 1 to 247 bits, and leading zeros count. A \`word\` is a codeword, of 4 to 256 bits, with at most
two bits flipped.
`.trim();
}
