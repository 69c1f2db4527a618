/** The bug of XORing the generator at every step, whatever the leading bit. */
import { type Bits, fromBits, toBits, xorBits } from '../../reference/bits.js';
import { crcDividend, crcRemainder } from '../../reference/crc.js';
import type { KnownBug, Observation } from '../define.js';
import type { CrcCase } from './cases.js';

/** Longer data is ignored: it nearly always has a step that starts with 0, so any fault fails on it. */
const LONGEST_TELLING = 16;
const LEAST_EVIDENCE = 3;

/** The leading bit at each step, and the remainder. With `always`, the generator is XORed under a 0 too. */
function divide(data: Bits, generator: Bits, always: boolean): { leading: Bits; remainder: Bits } {
  const bits = Array.from(crcDividend(data, generator), Number);
  let leading = '';
  for (let at = 0; at < data.length; at += 1) {
    leading += bits[at];
    if (!always && bits[at] === 0) continue;
    for (let k = 0; k < generator.length; k += 1) if (generator[k] === '1') bits[at + k] = 1 - (bits[at + k] ?? 0);
  }
  return { leading, remainder: bits.slice(data.length).join('') };
}

/** XORs only when the window is at least the generator, as a number. A top bit that is passed over stays in the window. */
export function comparingAsNumbers(data: Bits, generator: Bits): Bits {
  const divisor = fromBits(generator);
  let window = 0n;
  for (const bit of crcDividend(data, generator)) {
    // Once the window has outgrown the generator it never shrinks, so its higher bits can be dropped.
    const high = window >> BigInt(generator.length - 1) > 0n ? 1n << BigInt(generator.length) : 0n;
    window = high | BigInt.asUintN(generator.length, (window << 1n) | BigInt(bit));
    if (window >= divisor) window ^= divisor;
  }
  return toBits(BigInt.asUintN(generator.length - 1, window), generator.length - 1);
}

/** `present` makes the function's result from the remainder. */
export function subtractsUnderZero(present: (data: Bits, remainder: Bits) => Bits): KnownBug<CrcCase> {
  const xorsLastStep = ({ args: [data, generator], actual }: Observation<CrcCase>): boolean =>
    actual === present(data, xorBits(crcRemainder(data, generator), generator.slice(1)));
  return {
    id: 'subtracts-under-zero',
    message:
      'The generator is subtracted under a leading 0. XOR it only under a leading 1: under a 0 the bits stay as they are, and the next one comes down.',
    run: (data, generator) => present(data, divide(data, generator, true).remainder),
    symptom:
      'It is right when every step of the division starts with 1, and mostly wrong when one starts with 0, as when the generator is subtracted under a leading 0. Under a 0 the bits stay as they are, and the next one comes down.',
    // Programs with this bug differ in their results. All are right when every step starts with 1. When only the last
    // step starts with 0, many give the right remainder XORed with the generator.
    resembles(observations) {
      const short = observations.filter(({ args: [data] }) => data.length <= LONGEST_TELLING);
      const steps = (pattern: RegExp): Observation<CrcCase>[] =>
        short.filter(({ args }) => pattern.test(divide(...args, false).leading));
      const [allOnes, lastZero, someZero] = [steps(/^1+$/), steps(/^1+0$/), steps(/^1.*0/)];
      return (
        allOnes.length >= LEAST_EVIDENCE &&
        allOnes.every(({ right }) => right) &&
        allOnes.some(({ args }) => comparingAsNumbers(...args) !== crcRemainder(...args)) &&
        lastZero.filter(xorsLastStep).length >= Math.max(LEAST_EVIDENCE, lastZero.length / 3) &&
        someZero.filter(({ right }) => !right).length >= someZero.length / 2
      );
    },
  };
}

/** The leading bit at each step of the right division. */
export const leadingBits = (data: Bits, generator: Bits): Bits => divide(data, generator, false).leading;

export function lastStepAlwaysXors(present: (data: Bits, remainder: Bits) => Bits): KnownBug<CrcCase> {
  return {
    id: 'last-step-always-xors',
    message:
      'The last step XORs the generator even when the bits start with 0. Like every other step, it XORs only under a leading 1.',
    run(data, generator) {
      const { leading, remainder } = divide(data, generator, false);
      return present(data, leading.endsWith('0') ? xorBits(remainder, generator.slice(1)) : remainder);
    },
  };
}
