/** Says what is visibly wrong with a value, without guessing why. */
import type { Returned, Returns, Value } from '../../exercises/signature.js';
import { counted, withCommas } from '../../text/prose.js';
import { isList, isOpaque, sameValue, TYPES } from './values.js';

const INVISIBLE_NAMES: Record<string, string> = {
  ' ': 'a space',
  '\n': 'a line break',
  '\r': 'a carriage return',
  '\t': 'a tab',
};

function describeCharacter(character: string): string {
  const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  if (/^[!-~]$/.test(character)) return `"${character}"`;
  return (
    INVISIBLE_NAMES[character] ?? (/[\p{C}\p{Z}\p{M}]/u.test(character) ? `an invisible character (${code})` : code)
  );
}

function strayCharacter(text: string): string | undefined {
  const found = /[^01]/u.exec(text);
  return found ? `Character ${withCommas(found.index + 1)} is ${describeCharacter(found[0])}, not 0 or 1.` : undefined;
}

function kindOf(value: Returned): string {
  if (value === null) return 'nothing';
  if (isOpaque(value)) return value.opaque;
  if (isList(value)) return 'some kind of list';
  if (typeof value !== 'number') return `a ${typeof value}`;
  return value < 0 ? 'a negative number' : Number.isInteger(value) ? 'a number' : 'a fraction';
}

export function describeWrongType(actual: Returned, { type }: Returns): string {
  const stray = type === 'bits' && typeof actual === 'string' && strayCharacter(actual);
  if (stray) return stray;
  const wanted = TYPES[type].called;
  if (isList(actual) && (type === 'bitRows' || type === 'bytes' || type === 'ints')) {
    const index = actual.findIndex((item) => !TYPES[type].fits([item]));
    const item = actual[index] ?? null;
    const inRow = type === 'bitRows' && typeof item === 'string' && strayCharacter(item);
    if (inRow) return `Row ${index + 1}: ${inRow}`;
    return `The result should be ${wanted}, but item ${index + 1} is ${typeof item === 'number' ? item : kindOf(item)}.`;
  }
  const tooLarge = (type === 'int' || type === 'uint32') && kindOf(actual) === 'a number';
  return `The result should be ${wanted}, but it is ${tooLarge ? 'too large' : kindOf(actual)}.`;
}

function differingText(expected: string, actual: string, unit: string): string | undefined {
  if (expected.length !== actual.length)
    return `It has ${counted(actual.length, unit)}, not ${withCommas(expected.length)}.`;
  if (expected.length === 1) return undefined;
  const places = [...expected].flatMap((character, index) => (character === actual[index] ? [] : [index + 1]));
  const first = `${unit} ${withCommas(places[0] ?? 1)} from the left`;
  return places.length === 1
    ? `Only ${first} differs.`
    : `${counted(places.length, unit)} differ; the first is ${first}.`;
}

function differingNumber(expected: number, actual: number, { type }: Returns): string {
  const gap = `It is ${withCommas(Math.abs(actual - expected))} too ${actual > expected ? 'high' : 'low'}`;
  const hex = (value: number): string => `0x${value.toString(16).toUpperCase()}`;
  const inHex = type !== 'float' && Math.min(expected, actual) >= 0 && Math.max(expected, actual) > 255;
  return inHex ? `${gap}: in hex, ${hex(actual)} for ${hex(expected)}.` : `${gap}.`;
}

/** For two values of the right type. There is nothing to add about a boolean or a single bit. */
export function describeDifference(expected: Value, actual: Value, returns: Returns): string | undefined {
  if (expected === null) return 'This input has no answer, but one was given.';
  if (actual === null) return 'This input has an answer, but none was given.';
  if (typeof expected === 'string' && typeof actual === 'string') {
    return differingText(expected, actual, returns.type === 'text' ? 'character' : 'bit');
  }
  if (typeof expected === 'number' && typeof actual === 'number') return differingNumber(expected, actual, returns);
  if (typeof expected !== 'object' || typeof actual !== 'object') return undefined;
  const unit = returns.type === 'bitRows' ? 'row' : 'item';
  if (expected.length !== actual.length)
    return `It has ${counted(actual.length, unit)}, not ${withCommas(expected.length)}.`;
  const index = expected.findIndex((item, at) => !sameValue(item, actual[at]));
  const inside = describeDifference(expected[index] ?? null, actual[index] ?? null, returns);
  return `The first ${unit} that differs is ${unit} ${withCommas(index + 1)}. ${inside ?? ''}`.trimEnd();
}
