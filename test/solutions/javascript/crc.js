// A shift register that takes each data bit at its top, so that no zeros need appending.
export const crcRemainder = (data, generator) => {
  const degree = generator.length - 1;
  const taps = Number.parseInt(generator.slice(1), 2) << (32 - degree);
  const register = [...data].reduce((state, bit) => (state << 1) ^ (state < 0 !== (bit === '1') ? taps : 0), 0);
  return (register >>> 0).toString(2).padStart(32, '0').slice(0, degree);
};

export const crcEncode = (data, generator) => data.concat(crcRemainder(data, generator));

export const crcCheck = (word, generator) => crcEncode(word.slice(0, 1 - generator.length), generator) === word;
