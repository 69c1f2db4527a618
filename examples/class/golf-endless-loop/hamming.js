const toggle = (word, position) => word.replace(/./g, (bit, i) => (i + 1 === position ? 1 - bit : bit));

export function hammingSyndrome(word) {
  let syndrome = 0;
  for (let i = word.indexOf('1'); i !== -1; i = word.indexOf('1', i + 1)) syndrome ^= i + 1;
  return syndrome;
}

export function hammingEncode(data) {
  let word = '0';
  for (let start = 0, run = 1; start < data.length; start += run, run = 2 * run + 1) {
    word += `0${data.slice(start, start + run)}`;
  }
  for (let rest = hammingSyndrome(word); rest !== 0; rest &= rest - 1) word = toggle(word, rest & -rest);
  return word;
}

export function hammingDecode(word) {
  const position = hammingSyndrome(word);
  return position > word.length ? null : toggle(word, position).replace(/./g, (bit, i) => (i & (i + 1) ? bit : ''));
}
