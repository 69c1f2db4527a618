import { toBits } from '../bits.js';
import { allOnes } from '../checksum.js';
import { type CrcParameters, crcModelWorking } from '../crc-model.js';
import { drawTable, elide, formatHex } from './table.js';

/** A parameterised CRC: the register after each byte, then the output's reflection and final XOR. */
export function drawCrcModel(bytes: readonly number[] | Uint8Array, parameters: CrcParameters): string[] {
  const { width, init, refIn, refOut, xorOut } = parameters;
  const { steps, output, crc } = crcModelWorking(bytes, parameters);
  const register = (value: bigint): string[] => [
    ...(width <= 32 ? [toBits(value, width)] : []),
    formatHex(value, width),
  ];
  const table = drawTable(
    [
      ['', refIn ? 'reflected' : 'bits', 'register'],
      ['init', '', ...register(init)],
      ...steps.map((step) => [`byte ${formatHex(step.byte, 8)}`, toBits(step.entering, 8), ...register(step.register)]),
      ...(refOut ? [['reflect', '', ...register(output)]] : []),
      ...(xorOut === 0n ? [] : [['XOR with', '', ...register(xorOut)]]),
      ['CRC', '', ...register(crc)],
    ],
    2,
  );
  return elide(table);
}

/** The register after every bit, for a message short enough to do by hand. */
export function drawRegisterShifts(bytes: readonly number[] | Uint8Array, parameters: CrcParameters): string[] {
  const { width, init, poly } = parameters;
  const entering = crcModelWorking(bytes, parameters).steps.flatMap((step) => [...toBits(step.entering, 8)]);
  const rows = [
    ['top', 'in', 'step', 'register'],
    ['', '', 'init', toBits(init, width)],
  ];
  let register = init;
  for (const bit of entering) {
    const top = toBits(register, width).charAt(0);
    register = ((register << 1n) & allOnes(width)) ^ (top === bit ? 0n : poly);
    rows.push([top, bit, top === bit ? 'shift' : `shift, XOR ${toBits(poly, width)}`, toBits(register, width)]);
  }
  return drawTable(rows, 2);
}
