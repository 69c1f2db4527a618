/** Walks each group as the textbooks do: take p positions, skip p, and so on. */
function groupIsOdd(bits: number[], check: number): boolean {
  let ones = 0;
  for (let start = check - 1; start < bits.length; start += 2 * check) {
    for (const bit of bits.slice(start, start + check)) ones += bit;
  }
  return ones % 2 === 1;
}

function total(bits: number[]): number {
  return bits.reduce((sum, bit) => sum + bit, 0);
}

export function secdedEncode(data: string): string {
  const bits = Array.from(data, Number);
  for (let check = 1; check <= bits.length; check *= 2) bits.splice(check - 1, 0, 0);
  for (let check = 1; check <= bits.length; check *= 2) {
    if (groupIsOdd(bits, check)) bits[check - 1] = 1;
  }
  return bits.join('') + (total(bits) % 2);
}

export function secdedDecode(word: string): string | null {
  const bits = Array.from(word, Number);
  const overallIsOdd = total(bits) % 2 === 1;
  bits.pop();
  const checks: number[] = [];
  let syndrome = 0;
  for (let check = 1; check <= bits.length; check *= 2) {
    checks.push(check);
    if (groupIsOdd(bits, check)) syndrome += check;
  }
  if (syndrome !== 0) {
    if (!overallIsOdd) return null;
    bits[syndrome - 1] = 1 - bits[syndrome - 1];
  }
  return bits.filter((_, index) => !checks.includes(index + 1)).join('');
}
