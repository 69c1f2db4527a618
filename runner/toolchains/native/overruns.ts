/** Says in plain words how an access went outside its block or array, and what the likely cause is. */
import { counted } from '../../../text/prose.js';

/** The student's lines that a report points to, as text. */
export interface Lines {
  readonly access: string;
  /** Where the block was allocated, and that line's number. */
  readonly allocation: { readonly text: string; readonly number: number } | undefined;
}

const STRING_WRITER = /#[01] .* (__interceptor_)?(str(cpy|cat|ncat)|v?sprintf) /;
const STRING_READER =
  /#[01] .* (__interceptor_)?(str(len|dup|cpy|cat|chr|cmp|tol)|StrtolFixAndCheck|printf_common|f?puts)\b/;
const STORES_ZERO = /(\]|\*\s*\w+(\+\+)?)\s*=\s*(0|'\\0'|NULL)\s*;/;
const CONSTANT_SIZE = /(alloc\s*\(|new\s+char\s*\[)\s*([\dA-Z_\s*,+]|sizeof\s*\(char\))+[)\]]/;
const SIZE_OF_VARIABLE =
  /alloc\s*\(\s*sizeof\s*\(?\s*(?!(long|double|size_t|u?int64_t|struct)\b)[a-z]\w*\s*\**\s*\)?\s*\)/;
/** A fixed buffer this large is a guess at the longest input. A smaller one was cut to fit a known string. */
const ROOMY_BYTES = 20;
const POINTER_BYTES = 8;
const NO_TERMINATOR = "A string needs one more byte than it has characters, for its terminator '\\0'.";

const WRITE_TERMINATOR = 'Write that terminator after the last character, and leave room for it.';
const NOT_A_STRING_YET =
  "What it appends to has no terminator '\\0'. New memory is not empty: copy a string into it first, or set its first byte to '\\0'.";

function placeOf(report: string, room: number | undefined, { allocation }: Lines): string {
  const size = room ? ` of ${counted(room, 'byte')}` : '';
  const local = /'(\w+)'(?: \(line \d+\))? <== Memory access/.exec(report)?.[1];
  // A report names the globals on both sides of the address. The one that was overrun ends just before it.
  const global = (/(?:right of|after) global variable '(\w+)'/.exec(report) ??
    /global variable '(\w+)'/.exec(report))?.[1];
  if (local ?? global) return `the array "${local ?? global}"${size}`;
  if (/stack-buffer/.test(report)) return `a local array${size}`;
  if (/global-buffer/.test(report)) return `a string literal or a global array${size}`;
  if (/allocated by[\s\S]*? checkbits_(allocate|take)/.test(report)) return `an argument${size}`;
  return `a block${size}${allocation ? ` that line ${allocation.number} allocated` : ''}`;
}

/** For AddressSanitizer's report of an overflow. memory.c adds the block's size and the length of the string in it. */
export function describeOverrun(report: string, lines: Lines): string {
  const [, access, bytes] = /^(READ|WRITE) of size (\d+)/m.exec(report) ?? [];
  const [size, writes] = [Number(bytes), access === 'WRITE'];
  const [, measured, used] = /^checkbits: room (\d+) used (\d+)/m.exec(report) ?? [];
  // The first global of a file has no padding before it, so its measure is too large.
  const declared = /(?:right of|after) global variable .* of size (\d+)/.exec(report)?.[1];
  const room =
    Number(declared ?? measured ?? /0 bytes (?:to the right of|after) (\d+)-byte/.exec(report)?.[1]) || undefined;
  const verb = writes ? 'wrote' : 'read';
  const place = placeOf(report, room, lines);
  if (/underflow|dynamic-stack|bytes (to the left of|before) /.test(report) && !room) {
    return `Memory error: it ${verb} outside ${place}. Is an index negative, or too large?`;
  }
  const what = `Memory error: it ${verb} past the end of ${place}.`;
  if (place.startsWith('an argument')) return writes ? `${what} Copy it into a larger block first.` : what;
  const allocation = lines.allocation?.text ?? '';
  if (room === POINTER_BYTES && SIZE_OF_VARIABLE.test(allocation)) {
    return `${what} The block is too small: sizeof gives the size of a pointer, not of what it points to.`;
  }
  const fixed = /: (stack|global)-buffer/.test(report) || CONSTANT_SIZE.test(allocation);
  if (fixed && room !== undefined && room >= ROOMY_BYTES)
    return `${what} Either its fixed size is too small for this input, or a loop or a string runs on too far.`;
  if (!writes) {
    if (STRING_READER.test(report)) return `${what} The string in it does not end in '\\0'. ${WRITE_TERMINATOR}`;
    return /#[01] .* checkbits_(call|put)/.test(report) ? `${what} Is the result's count right?` : what;
  }
  const start = /#[01] .* (__interceptor_)?strn?cat /.test(report) ? Number(used) : 0;
  if (start > 0 && start === room) return `${what} ${NOT_A_STRING_YET}`;
  const oneShort = STRING_WRITER.test(report)
    ? start + size - 1 === room
    : size === 1 && STORES_ZERO.test(lines.access);
  // A terminator that lands far past the end is not the cause.
  return oneShort && room ? `${what} ${NO_TERMINATOR}` : `${what} It is too small for what is put in it.`;
}

/** For UBSan's `index 8 out of bounds for type 'char [8]'`. A variable length shows as `[*]`. */
export function describeIndex(index: number, type: string, lines: Lines): string {
  const length = Number(/\[(\d+)\]/.exec(type)?.[1]) || undefined;
  const what = `Memory error: it used index ${index} of an array${length ? ` of ${counted(length, 'item')}` : ''}`;
  if (index < 0) return `${what}, which is before its start.`;
  if (length && length >= ROOMY_BYTES)
    return `${what}, which is past its end. Is its fixed size too small for this input?`;
  const terminator = /^char ?\[[\d*]+\]$/.test(type) && index === (length ?? index) && STORES_ZERO.test(lines.access);
  return `${what}, which is past its end.${terminator ? ` ${NO_TERMINATOR}` : ''}`;
}
