function divide(dividend, generator) {
  const step = (window) => Array.from(generator, (bit, i) => bit ^ window[i]).join('');
  let window = step(dividend);
  for (const bit of dividend.slice(generator.length)) {
    window = window.slice(1) + bit;
    if (window[0] === '1') window = step(window);
  }
  return window.slice(1);
}

export const crcRemainder = (data, generator) => divide(data + '0'.repeat(generator.length - 1), generator);
export const crcEncode = (data, generator) => data + crcRemainder(data, generator);
export const crcCheck = (word, generator) => Number(divide(word, generator)) === 0;
