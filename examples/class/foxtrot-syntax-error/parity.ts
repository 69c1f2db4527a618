export const parityCheck = (word: string, parity: string): boolean =>
  /^0*(10*10*)*$/.test(word) === (parity === 'even');

export const parityBit = (data: string, parity: string): string => (parityCheck(data, parity) ? '0' : '1');
