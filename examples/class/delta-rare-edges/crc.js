function divide(bits, generator) {
  let value = Number.parseInt(bits, 2);
  for (let shift = bits.length - generator.length; shift >= 0; shift--) {
    if ((value >>> (shift + generator.length - 1)) & 1) value ^= Number.parseInt(generator, 2) << shift;
  }
  return value;
}

export function crcRemainder(data, generator) {
  const degree = generator.length - 1;
  return divide(data + '0'.repeat(degree), generator)
    .toString(2)
    .padStart(degree, '0');
}

export const crcEncode = (data, generator) => data + crcRemainder(data, generator);

export const crcCheck = (word, generator) => divide(word, generator) === 0;
