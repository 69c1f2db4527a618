import type { Bits } from '../bits.js';
import { generatorDegree } from '../crc.js';

/** How many data bits a codeword of `length` bits carries. Throws unless there is at least one. */
export function dataBitsOf(generator: Bits, length: number): number {
  const degree = generatorDegree(generator);
  if (!Number.isSafeInteger(length) || length <= degree) {
    throw new RangeError(`length must be a whole number above the generator's degree, ${degree}, not ${length}`);
  }
  return length - degree;
}

/**
 * The generator without its trailing zeros. Each zero is a factor x, which only adds a check bit that is always 0:
 * the patterns that are missed are those that the core misses, with the zeros after them.
 */
export function coreOf(generator: Bits): { core: Bits; trailingZeros: number } {
  generatorDegree(generator);
  const core = generator.slice(0, generator.lastIndexOf('1') + 1);
  return { core, trailingZeros: generator.length - core.length };
}
