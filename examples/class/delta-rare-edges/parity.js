export function parityBit(data, parity) {
  const ones = (data.match(/1/g) ?? []).length;
  return (ones % 2 === 0) === (parity === 'even') ? '0' : '1';
}

export function parityCheck(word, parity) {
  return word.endsWith(parityBit(word.slice(0, -1), parity));
}
