export function parityBit(data, parity) {
  let rest = data;
  let odd = parity === 'odd';
  while (rest.includes('1')) {
    rest = rest.slice(rest.indexOf('1') + 1);
    odd = !odd;
  }
  return odd ? '1' : '0';
}

export const parityCheck = (word, parity) => parityBit(word, parity) !== '1';
