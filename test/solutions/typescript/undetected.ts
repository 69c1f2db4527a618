function weightOf(pattern: number): number {
  let ones = 0;
  for (let rest = pattern; rest > 0; rest >>= 1) ones += rest & 1;
  return ones;
}

function isMissed(pattern: number, generator: string, length: number): boolean {
  const divisor = Number.parseInt(generator, 2);
  const degree = generator.length - 1;
  let rest = pattern;
  for (let power = length - 1; power >= degree; power--) {
    if ((rest >> power) & 1) rest ^= divisor << (power - degree);
  }
  return rest === 0;
}

/** Tries every pattern. */
export function undetectedError(generator: string, length: number, weight: number): string | null {
  for (let pattern = 1; pattern < 2 ** length; pattern++) {
    if (weightOf(pattern) === weight && isMissed(pattern, generator, length)) {
      return pattern.toString(2).padStart(length, '0');
    }
  }
  return null;
}

export function minimumDistance(generator: string, length: number): number {
  let weight = 1;
  while (undetectedError(generator, length, weight) === null) weight++;
  return weight;
}
