const countIs = (bits) => (bits.replaceAll('0', '').length & 1 ? 'odd' : 'even');

export const parityCheck = (word, parity) => countIs(word) === parity;

export const parityBit = (data, parity) => ['0', '1'].find((bit) => parityCheck(data + bit, parity));
