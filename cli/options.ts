/** Flags that several commands share. */
import { InvalidArgumentError, Option } from 'commander';
import { withCommas } from '../text/prose.js';

const LARGEST_SEED = 2 ** 32 - 1;

/** A flag parser for a whole number in a range. `100_000`, `100,000` and `1e5` are all read. */
export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const plain = /^\d{1,3}(,\d{3})+$/.test(text) ? text.replaceAll(',', '') : text.replaceAll('_', '');
    const value = /^\d+(\.\d+)?(e\d+)?$/i.test(plain.trim()) ? Number(plain) : Number.NaN;
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a whole number from ${withCommas(least)} to ${withCommas(most)}.`);
  };
}

/** A flag parser for a flag that may be repeated. */
export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function seedOption(): Option {
  return new Option('--seed <S>', 'repeat an earlier run (default: a random seed)').argParser(
    wholeNumber(0, LARGEST_SEED),
  );
}

export function randomSeed(): number {
  // Not node:crypto, which takes some 7 ms to load.
  return Math.floor(Math.random() * 1_000_000_000);
}

export function examples(...commands: string[]): string {
  return `\n${commands.length > 1 ? 'Examples' : 'Example'}:\n${commands.map((command) => `  ${command}`).join('\n')}`;
}
