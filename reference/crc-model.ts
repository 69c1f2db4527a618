/** CRCs as protocols use them: the same division, with a start value, bit orders and a final XOR. */
import { fromBits, reverseBits, toBits } from './bits.js';
import { allOnes, requireBytes } from './checksum.js';

/** The parameters of Ross Williams's model. */
export interface CrcParameters {
  readonly width: number;
  /** The generator without its top term. */
  readonly poly: bigint;
  /** The register's first value. It is never reflected. */
  readonly init: bigint;
  /** Whether each byte enters lowest bit first. */
  readonly refIn: boolean;
  /** Whether the register is reversed at the end, before `xorOut`. */
  readonly refOut: boolean;
  readonly xorOut: bigint;
}

export interface CrcModelWorking {
  /** For each byte: the byte as it enters, and the register once all its bits have. */
  readonly steps: readonly { readonly byte: number; readonly entering: number; readonly register: bigint }[];
  readonly register: bigint;
  /** The register, reversed if `refOut` is set. */
  readonly output: bigint;
  readonly crc: bigint;
}

/** The low `width` bits in the opposite order. */
export function reflect(value: bigint, width: number): bigint {
  return fromBits(reverseBits(toBits(value & allOnes(width), width)));
}

const REFLECTED_BYTES = Array.from({ length: 256 }, (_, byte) => Number(reflect(BigInt(byte), 8)));

function requireParameters({ width, poly, init, xorOut }: CrcParameters): void {
  if (!Number.isInteger(width) || width < 1) throw new RangeError('width must be a whole number, 1 or more');
  for (const [name, value] of Object.entries({ poly, init, xorOut })) {
    if (value < 0n || value > allOnes(width)) throw new RangeError(`${name} does not fit ${width} bits`);
  }
}

/** The CRC a bit at a time, keeping the register after each byte. */
export function crcModelWorking(bytes: readonly number[] | Uint8Array, parameters: CrcParameters): CrcModelWorking {
  requireBytes(bytes);
  requireParameters(parameters);
  const { width, poly, init, refIn, refOut, xorOut } = parameters;
  const mask = allOnes(width);
  const topBit = 1n << BigInt(width - 1);
  let register = init;
  const steps = Array.from(bytes, (byte) => {
    const entering = refIn ? (REFLECTED_BYTES[byte] ?? 0) : byte;
    for (let bit = 0x80; bit > 0; bit >>= 1) {
      const subtract = register >= topBit !== ((entering & bit) !== 0);
      register = (register << 1n) & mask;
      if (subtract) register ^= poly;
    }
    return { byte, entering, register };
  });
  const output = refOut ? reflect(register, width) : register;
  return { steps, register, output, crc: output ^ xorOut };
}

export function crcBitwise(bytes: readonly number[] | Uint8Array, parameters: CrcParameters): bigint {
  return crcModelWorking(bytes, parameters).crc;
}

/** The same CRC a byte at a time: a table holds what eight steps do to each possible top byte. */
export function crcByTable(parameters: CrcParameters): (bytes: readonly number[] | Uint8Array) => bigint {
  requireParameters(parameters);
  const { width, init, refIn, refOut, xorOut } = parameters;
  const plain = { ...parameters, init: 0n, refIn: false, refOut: false, xorOut: 0n };
  const table = Array.from({ length: 256 }, (_, byte) => crcBitwise([byte], plain));
  const mask = allOnes(width);
  const shift = BigInt(width);
  return (bytes) => {
    requireBytes(bytes);
    let register = init;
    for (const byte of bytes) {
      const shifted = register << 8n;
      const index = Number(shifted >> shift) ^ (refIn ? (REFLECTED_BYTES[byte] ?? 0) : byte);
      register = (shifted & mask) ^ (table[index] ?? 0n);
    }
    return (refOut ? reflect(register, width) : register) ^ xorOut;
  };
}
