export const statement = `
IP, UDP and TCP protect their headers with the **Internet checksum** of RFC 1071.

1. Pair the bytes into 16-bit words, high byte first. If one byte is left over, it is the high byte of a last word whose
   low byte is 0.
2. Add the words in ones' complement: whenever the sum carries out of 16 bits, add that carry back in at the bottom.
3. Flip all 16 bits of the sum.

For the bytes \`E3 4F 23 96 44\`, in hex:

\`\`\`
  E34F + 2396 = 106E5, and the carry wraps round: 06E6
  06E6 + 4400 =  4AE6
  flipped        B519, which is 46361
\`\`\`

The receiver gets the bytes and, apart from them, the checksum. It may add the checksum to the bytes' sum, as a word of
its own, and accept \`FFFF\`. Or it may work the checksum out again and compare. The two ways can disagree only when one
of \`0000\` and \`FFFF\` arrives in place of the other, and that is never tested.

**Limits.** There are 0 to 65,535 bytes, each from 0 to 255. The sum of no bytes is 0. A checksum is a number from 0 to
65,535.
`.trim();
