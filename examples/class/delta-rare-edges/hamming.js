const dataPositions = Array.from({ length: 1024 }, (_, position) => position).filter((p) => p & (p - 1));

export function hammingSyndrome(word) {
  return Array.from(word, (bit, i) => (bit === '1' ? i + 1 : 0)).reduce((a, b) => a ^ b);
}

export function hammingEncode(data) {
  const word = new Array(dataPositions[data.length - 1]).fill('0');
  for (let i = 0; i < data.length; i++) word[dataPositions[i] - 1] = data[i];
  const syndrome = hammingSyndrome(word);
  for (let check = 1; check < word.length; check *= 2) if (syndrome & check) word[check - 1] = '1';
  return word.join('');
}

export function hammingDecode(word) {
  const bits = word.split('');
  const syndrome = hammingSyndrome(word);
  if (syndrome > bits.length) return null;
  if (syndrome > 0 && syndrome < bits.length) bits[syndrome - 1] ^= 1;
  return dataPositions.map((position) => bits[position - 1]).join('');
}
