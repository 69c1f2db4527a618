/** A polynomial's irreducible factors, and the order that follows from them. */
import { degree, divide, gcd, modulo, multiply, type Polynomial, powerModulo } from '../polynomial.js';
import { integerGcd, mersenneFactors } from './primes.js';

const X: Polynomial = 0b10n;

/**
 * Splits a product of different irreducible polynomials of degree `each` (Cantor and Zassenhaus). Modulo any one of
 * them t + t^2 + t^4 + … is 0 or 1, so a gcd gathers those where it is 0.
 */
function splitEqualDegrees(product: Polynomial, each: number): Polynomial[] {
  if (degree(product) === each) return [product];
  for (let trial = X; ; trial <<= 1n) {
    let trace = 0n;
    for (let term = modulo(trial, product), count = 0; count < each; count += 1) {
      trace ^= term;
      term = modulo(multiply(term, term), product);
    }
    const part = gcd(product, trace);
    if (part === 1n || part === product) continue;
    return [part, divide(product, part).quotient].flatMap((half) => splitEqualDegrees(half, each));
  }
}

/** The irreducible factors, smallest first. One that divides several times is listed that many times. */
export function factorise(polynomial: Polynomial): Polynomial[] {
  if (polynomial < 1n) throw new RangeError('the zero polynomial has no factorisation');
  const factors: Polynomial[] = [];
  let rest = polynomial;
  let power = X;
  for (let each = 1; 2 * each <= degree(rest); each += 1) {
    // x^(2^d) + x is the product of every irreducible polynomial whose degree divides d.
    power = modulo(multiply(power, power), rest);
    for (let product = gcd(rest, power ^ X); product !== 1n; product = gcd(rest, product)) {
      factors.push(...splitEqualDegrees(product, each));
      rest = divide(rest, product).quotient;
    }
  }
  if (rest !== 1n) factors.push(rest);
  return factors.sort((a, b) => (a < b ? -1 : 1));
}

/** The order of an irreducible polynomial of degree d divides 2^d − 1. */
function irreducibleOrder(factor: Polynomial): bigint {
  let result = (1n << BigInt(degree(factor))) - 1n;
  for (const prime of mersenneFactors(degree(factor))) {
    while (result % prime === 0n && powerModulo(X, result / prime, factor) === 1n) result /= prime;
  }
  return result;
}

/**
 * The least e for which the polynomial divides x^e + 1: two flipped bits are missed when they are e apart.
 * It is null for a polynomial with no constant term, which divides no such thing.
 */
export function order(polynomial: Polynomial): bigint | null {
  if (polynomial % 2n === 0n) return null;
  let result = 1n;
  for (const factor of new Set(factorise(polynomial))) {
    const own = irreducibleOrder(factor);
    result *= own / integerGcd(result, own);
  }
  // Squaring x^e + 1 gives x^2e + 1, which makes room for repeated factors.
  while (powerModulo(X, result, polynomial) !== modulo(1n, polynomial)) result *= 2n;
  return result;
}
