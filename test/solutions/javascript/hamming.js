// The syndrome is the XOR of the positions that hold a 1.
export const hammingSyndrome = (word) =>
  [...word].reduce((sum, bit, index) => (bit === '1' ? sum ^ (index + 1) : sum), 0);

const holdsData = (position) => !Number.isInteger(Math.log2(position));

export const hammingEncode = (data) => {
  const waiting = [...data].reverse();
  const slots = [];
  while (waiting.length > 0) slots.push(holdsData(slots.length + 1) ? waiting.pop() : '?');
  const syndrome = hammingSyndrome(slots);
  return slots.map((slot, index) => (slot === '?' ? Math.sign(syndrome & (index + 1)) : slot)).join('');
};

export const hammingDecode = (word) => {
  const syndrome = hammingSyndrome(word);
  const mended = [...word].map((bit, index) => (index + 1 === syndrome ? 1 - bit : bit));
  return syndrome <= word.length ? mended.filter((_, index) => holdsData(index + 1)).join('') : null;
};
