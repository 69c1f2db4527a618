function isPowerOfTwo(position: number): boolean {
  return (position & (position - 1)) === 0;
}

/** Index 0 is unused, so that an index is a position. */
function byPosition(word: string): number[] {
  return [0, ...word.split('').map(Number)];
}

function groupParity(bits: number[], check: number): number {
  let ones = 0;
  for (let position = 1; position < bits.length; position++) {
    if ((position & check) !== 0) ones += bits[position];
  }
  return ones % 2;
}

export function hammingEncode(data: string): string {
  let checkBits = 0;
  while (2 ** checkBits < data.length + checkBits + 1) checkBits++;
  const bits = [0];
  let next = 0;
  for (let position = 1; position <= data.length + checkBits; position++) {
    bits.push(isPowerOfTwo(position) ? 0 : Number(data[next++]));
  }
  for (let power = 0; power < checkBits; power++) bits[1 << power] = groupParity(bits, 1 << power);
  return bits.slice(1).join('');
}

export function hammingSyndrome(word: string): number {
  const bits = byPosition(word);
  let syndrome = 0;
  for (let check = 1; check <= word.length; check *= 2) {
    if (groupParity(bits, check) === 1) syndrome += check;
  }
  return syndrome;
}

export function hammingDecode(word: string): string | null {
  const syndrome = hammingSyndrome(word);
  if (syndrome > word.length) return null;
  const bits = byPosition(word);
  bits[syndrome] ^= 1;
  let data = '';
  for (let position = 3; position <= word.length; position++) {
    if (!isPowerOfTwo(position)) data += bits[position];
  }
  return data;
}
