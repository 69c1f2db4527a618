export const statement = `
Real protocols vary the textbook CRC in a few ways. Six parameters, from Ross Williams's model, describe them all.

| Parameter | Meaning |
|---|---|
| \`width\` | The size of the register, in bits: the generator's degree |
| \`poly\` | The generator without its top term. For x^8 + x^2 + x + 1 it is 0x07. |
| \`init\` | The register's first value |
| \`refIn\` | If true, each byte enters lowest bit first. If false, highest bit first. |
| \`refOut\` | If true, the register's \`width\` bits are reversed at the end |
| \`xorOut\` | XORed with the result, last of all |

Start the register at \`init\`. For each bit of the input, XOR that bit with the register's top bit, then shift the
register left by one, dropping its top bit. If the XOR gave 1, XOR the register with \`poly\`. No zeros are appended. After
the last byte, apply \`refOut\`, then \`xorOut\`. \`poly\` and \`init\` are always given for this left-shifting register,
whatever \`refIn\` is.

The nine ASCII bytes of \`123456789\` give these, as listed in Greg Cook's CRC catalogue:

| Model | width | poly | init | refIn | refOut | xorOut | CRC |
|---|---|---|---|---|---|---|---|
| CRC-5/USB | 5 | 0x05 | 0x1F | true | true | 0x1F | 0x19 |
| CRC-8/SMBUS | 8 | 0x07 | 0 | false | false | 0 | 0xF4 |
| CRC-12/UMTS | 12 | 0x80F | 0 | false | true | 0 | 0xDAF |
| CRC-16/MODBUS | 16 | 0x8005 | 0xFFFF | true | true | 0 | 0x4B37 |
| CRC-32 | 32 | 0x04C11DB7 | 0xFFFFFFFF | true | true | 0xFFFFFFFF | 0xCBF43926 |

**Limits.** There are 0 to 4,096 bytes, each from 0 to 255. \`width\` is 3 to 32. \`poly\` is odd. \`poly\`, \`init\`,
\`xorOut\` and the result each fit \`width\` bits, and are never negative. \`refIn\` and \`refOut\` may differ.
`.trim();
