export const statement = `
A sender adds one **parity bit** to its data. With \`even\` parity, the bit makes the count of ones even, counting the
parity bit itself. With \`odd\` parity, it makes the count odd. The receiver counts the ones in the whole word, and
accepts it if the count is still of the agreed kind.

\`1011\` has three ones, so its even parity bit is \`1\` and its odd parity bit is \`0\`. Under even parity, \`10111\` has
four ones and is accepted. Flip any one bit of it, and it is rejected.

**Limits.** \`data\` and \`word\` are strings of 1 to 8,192 bits, and leading zeros count. \`parity\` is \`"even"\` or
\`"odd"\`.
`.trim();
