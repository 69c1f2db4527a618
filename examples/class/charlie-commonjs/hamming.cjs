// As in my textbook: position 1 is on the right.
function hammingSyndrome(word) {
  return [...word].reduce((sum, bit, i) => sum ^ (bit * (word.length - i)), 0);
}

function hammingEncode(data) {
  const bits = [...data].reverse();
  for (let check = 1; check <= bits.length; check <<= 1) bits.splice(check - 1, 0, '0');
  const syndrome = hammingSyndrome(bits.toReversed());
  for (let check = 1; check <= syndrome; check <<= 1) bits[check - 1] = syndrome & check ? '1' : '0';
  return bits.reverse().join('');
}

function hammingDecode(word) {
  const bits = [null, ...[...word].reverse()];
  const syndrome = hammingSyndrome(word);
  if (syndrome >= bits.length) return null;
  bits[syndrome] ^= 1;
  return bits
    .filter((_, position) => position & (position - 1))
    .reverse()
    .join('');
}

module.exports = { hammingEncode, hammingSyndrome, hammingDecode };
