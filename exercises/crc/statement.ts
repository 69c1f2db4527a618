export const statement = `
A **cyclic redundancy check** treats bits as a polynomial, highest power on the left, and divides it by an agreed
**generator**. The generator \`1011\` is x^3 + x + 1. Its **degree** is 3, one less than its length.

The sender appends as many zeros to the data as the degree, then does long division with XOR in place of subtraction:
wherever the leftmost remaining bit is 1, it XORs the generator in underneath. The **remainder** has exactly as many bits
as the degree, leading zeros included. The **codeword** is the data followed by the remainder.

For the data \`1101\` and the generator \`1011\`:

\`\`\`
1101000    the data and three zeros
1011
 110000
 1011
  11100
  1011
   1010
   1011
    001    the remainder, so the codeword is 1101001
\`\`\`

The receiver divides the word that arrives by the same generator, and accepts it only if the remainder is all zeros.
There is no initial value, reflection or final XOR.

**Limits.** \`data\` has 1 to 8,192 bits. It may start with zeros, and may be shorter than the generator. The generator's
degree is 1 to 32, so it has 2 to 33 bits, and its first and last bits are 1. A \`word\` is as long as a codeword: 1 to
8,192 bits, plus the degree.
`.trim();
