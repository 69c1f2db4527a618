/** Reads polynomials and generators as people write them. */
import { type Bits, isBits, toBits } from './bits.js';
import { findCrcModel, modelGenerator } from './crc-catalogue.js';
import type { Polynomial } from './polynomial.js';

/** A value, or why the text could not be read and how to write it. */
export type Parsed<T> = { readonly ok: true; readonly value: T } | { readonly ok: false; readonly reason: string };

const MAX_EXPONENT = 100_000;
export const MAX_GENERATOR_DEGREE = 128;

const read = <T>(value: T): Parsed<T> => ({ ok: true, value });
const refuse = (reason: string): Parsed<never> => ({ ok: false, reason });

/** NFKC turns superscripts and full-width digits into plain ones, so `x³` becomes `x3`. */
const tidy = (text: string): string => text.normalize('NFKC').toLowerCase().replace(/[\s_]/g, '');

function termExponent(term: string): number | undefined {
  if (term === '1') return 0;
  if (term === 'x') return 1;
  const digits = /^x(?:\^|\*\*)?(?:(\d+)|\{(\d+)\}|\((\d+)\))$/.exec(term);
  return digits ? Number(digits[1] ?? digits[2] ?? digits[3]) : undefined;
}

/** Reads `x^3 + x + 1`, `x³+x+1` or `1 + X + X**3`: any order of terms, each at most once. */
export function parsePolynomial(text: string): Parsed<Polynomial> {
  const plain = tidy(text).replace(/^[a-z]\(x\)=/, '');
  if (plain === '0') return read(0n);
  const powers = new Set<number>();
  let highest = 0;
  for (const term of plain.split(/[+⊕]/)) {
    const power = termExponent(term);
    if (power === undefined) {
      const cause = term ? `"${term.slice(0, 20)}" is not a term` : 'A term is missing';
      return refuse(`${cause}. Write a polynomial like x^3 + x + 1.`);
    }
    if (power > MAX_EXPONENT) return refuse(`A power may be at most ${MAX_EXPONENT}.`);
    if (powers.has(power)) return refuse(`The term ${term} is there twice. Write each power once.`);
    powers.add(power);
    highest = Math.max(highest, power);
  }
  return read(BigInt(`0b${Array.from({ length: highest + 1 }, (_, i) => (powers.has(highest - i) ? 1 : 0)).join('')}`));
}

function parseHexGenerator(plain: string): Parsed<Bits> | undefined {
  const [, form, width, digits] = /^(full|koopman|normal)(\d*):(?:0x)?([\da-f]+)$/.exec(plain) ?? [];
  if (!digits) return undefined;
  const value = BigInt(`0x${digits}`);
  if (form !== 'normal') {
    if (width) return refuse(`Only the normal form takes a degree. Write ${form}:0x… without one.`);
    return read(toBits(value, 1) + (form === 'koopman' ? '1' : ''));
  }
  if (!width) return refuse('The normal form hides the top term, so it needs the degree, as in normal4:0x3.');
  if (Number(width) > MAX_GENERATOR_DEGREE)
    return refuse(`A generator's degree may be at most ${MAX_GENERATOR_DEGREE}.`);
  if (value >> BigInt(width))
    return refuse(`That does not fit ${width} bits. Leave out the top term, or use full:0x….`);
  return read(`1${toBits(value, Number(width))}`);
}

function parseAnyForm(text: string): Parsed<Bits> {
  const plain = tidy(text);
  const bits = plain.replace(/^0b/, '');
  if (isBits(bits)) return read(bits);
  const model = findCrcModel(plain);
  if (model) return read(modelGenerator(model));
  const hex = parseHexGenerator(plain);
  if (hex) return hex;
  if (plain.startsWith('0x')) {
    return refuse(
      'Bare hex is ambiguous: x^4 + x + 1 is full:0x13, koopman:0x9 or normal4:0x3. Add the prefix that you mean.',
    );
  }
  if (plain.startsWith('crc'))
    return refuse('No CRC model has that name. Try CRC-8, CRC-16, CRC-32, or give the bits.');
  if (!/^(x|1[+⊕]|[a-z]\(x\)=)/.test(plain)) {
    return refuse('Write a generator as bits (10011), a polynomial (x^4 + x + 1), a name (CRC-32) or full:0x13.');
  }
  const polynomial = parsePolynomial(text);
  return polynomial.ok ? read(toBits(polynomial.value, 1)) : polynomial;
}

/** Reads a generator as bits, a polynomial, a model's name, or hex behind `full:`, `koopman:` or `normalN:`. */
export function parseGenerator(text: string): Parsed<Bits> {
  const parsed = parseAnyForm(text);
  if (!parsed.ok) return parsed;
  const bits = parsed.value;
  if (bits.length < 2) return refuse('A generator needs degree 1 or more: at least two bits, such as 11.');
  if (!bits.startsWith('1')) return refuse('A generator starts with 1, its highest term. Remove the leading zeros.');
  if (bits.length > MAX_GENERATOR_DEGREE + 1)
    return refuse(`A generator's degree may be at most ${MAX_GENERATOR_DEGREE}.`);
  return parsed;
}
