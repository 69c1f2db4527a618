export const statement = `
An **error pattern** is as long as the codeword, and has a 1 wherever a bit was flipped. Its **weight** is its count of
ones. A CRC misses a pattern exactly when the pattern is a multiple of the generator: when dividing it by the generator,
modulo 2, leaves no remainder. The data that was sent makes no difference.

Bits are written highest power first, so the generator \`1011\` is x^3 + x + 1. In a codeword of 7 bits it misses
\`0001011\`, which is the generator itself, and \`0011101\`, which is \`0001011\` XOR \`0010110\`. It misses no pattern of
weight 1 or 2. In a codeword of 8 bits it also misses \`10000001\`.

When several patterns have the weight that is asked for, **any** of them is right. Write it with all its leading zeros.

The **minimum distance** is the least weight of any missed pattern. All zeros is no error, and does not count. For
\`1011\` the minimum distance is 3 at length 7, and 2 at length 8.

**Limits.** The generator's degree is 1 to 8, so it has 2 to 9 bits, and its first and last bits are 1. \`length\` is the
whole codeword's, check bits included: more than the degree, and at most 16. \`weight\` is 1 to \`length\`. Trying every
pattern is quick enough.
`.trim();
