exports.parityBit = (data, parity) => {
  let bit = parity === 'even' ? 0 : 1;
  for (const digit of data) bit ^= digit;
  return `${bit}`;
};

exports.parityCheck = (word, parity) => exports.parityBit(word, parity) === '0';

console.log('parity of 1011:', exports.parityBit('1011', 'even'));
