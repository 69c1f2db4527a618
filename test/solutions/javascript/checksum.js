const add = (a, b) => (a + b >= 65536 ? a + b - 65535 : a + b);

// Addition is associative, so each byte can be added by itself in its own half of a word.
const sum = (bytes) => bytes.reduce((total, byte, index) => add(total, index % 2 ? byte : byte * 256), 0);

export const internetChecksum = (bytes) => 65535 - sum(bytes);

export const verifyChecksum = (bytes, checksum) => add(sum(bytes), checksum) === 65535;
