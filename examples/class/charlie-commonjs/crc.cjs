function xor(a, b) {
  let result = '';
  for (let i = 0; i < a.length; i++) result += a[i] === b[i] ? '0' : '1';
  return result;
}

function crcRemainder(data, generator) {
  let rest = '0'.repeat(generator.length - 1);
  for (const bit of data) rest = rest[0] === bit ? `${rest.slice(1)}0` : xor(`${rest.slice(1)}0`, generator.slice(1));
  return rest;
}

module.exports = {
  crcRemainder,
  crcEncode: (data, generator) => data + crcRemainder(data, generator),
  crcCheck: (word, generator) => !crcRemainder(word, generator).includes('1'),
};
