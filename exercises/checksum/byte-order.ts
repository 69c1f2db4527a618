/** The checksum of little-endian words is that of big-endian ones, with its two bytes swapped (RFC 1071, section 2). */
import type { ExerciseFunction, KnownBug } from '../define.js';
import type { Args, Returned } from '../signature.js';

type Bytes = readonly number[];

export const swapBytes = (word: number): number => ((word & 0xff) << 8) | (word >> 8);

/** An odd last byte stays where it is. */
export const withPairsSwapped = (bytes: Bytes): number[] => bytes.map((byte, index) => bytes[index ^ 1] ?? byte);

/** Bytes whose big-endian words are the little-endian words of these. */
function asBigEndian(bytes: Bytes): number[] {
  return withPairsSwapped(bytes.length % 2 === 1 ? [...bytes, 0] : bytes);
}

/** The bugs that depend on where a byte lies, each with a new message if its usual one says which byte is the high one. */
const MISPLACING: Readonly<Record<string, string | undefined>> = {
  'odd-byte-ignored': undefined,
  'odd-byte-overruns': undefined,
  'padded-at-front': undefined,
  'checksum-appended-unaligned': undefined,
  'empty-input-mishandled': undefined,
  'odd-byte-padded-wrong-side':
    'A leftover last byte ends up as the high byte of its word. Here it should be the low one: 0x41 counts as 0x0041.',
  'bytes-swapped': 'The two bytes of each word are swapped. Here the first of a pair is the low byte.',
};

const swapped = <Item extends Returned>(item: Item): Item | number =>
  typeof item === 'number' ? swapBytes(item) : item;

/** The same bytes, with any checksum as the other byte order has it. */
const inOtherOrder = (args: Args): Args => args.map(swapped);

function littleEndianBug(bug: KnownBug): KnownBug {
  const turned = (run: KnownBug['run']): KnownBug['run'] =>
    Object.hasOwn(MISPLACING, bug.id)
      ? (...args) => swapped(run(...inOtherOrder(args)))
      : (bytes, ...rest) => run(asBigEndian(bytes as Bytes), ...rest);
  const message = MISPLACING[bug.id] ?? bug.message;
  return { ...bug, message, run: turned(bug.run), variants: bug.variants?.map(turned) };
}

/** `internetChecksum` or `verifyChecksum`, for words whose first byte is the low one. */
export function littleEndian(spec: ExerciseFunction): ExerciseFunction {
  const each = (cases: Iterable<Args>): Args[] => Array.from(cases, inOtherOrder);
  return {
    ...spec,
    reference: (...args) => swapped(spec.reference(...inOtherOrder(args))),
    accepts: (...args) => spec.accepts(...inOtherOrder(args)),
    examples: each(spec.examples),
    small: () => each(spec.small()),
    boundaries: () => each(spec.boundaries()),
    random: spec.random.map(inOtherOrder),
    shrink: (...args) => each(spec.shrink?.(...inOtherOrder(args)) ?? []),
    bugs: spec.bugs?.map(littleEndianBug),
  };
}
