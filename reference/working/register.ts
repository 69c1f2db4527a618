import { toBits } from '../bits.js';
import { type CrcParameters, crcModelWorking } from '../crc-model.js';
import { drawTable, formatHex } from './table.js';

/** A parameterised CRC: the register after each byte, then the output's reflection and final XOR. */
export function drawCrcModel(bytes: readonly number[] | Uint8Array, parameters: CrcParameters): string[] {
  const { width, init, refIn, refOut, xorOut } = parameters;
  const { steps, output, crc } = crcModelWorking(bytes, parameters);
  const register = (value: bigint): string[] => [
    ...(width <= 32 ? [toBits(value, width)] : []),
    formatHex(value, width),
  ];
  return drawTable(
    [
      ['', refIn ? 'reflected' : 'bits', 'register'],
      ['init', '', ...register(init)],
      ...steps.map((step) => [`byte ${formatHex(step.byte, 8)}`, toBits(step.entering, 8), ...register(step.register)]),
      ...(refOut ? [['reflect', '', ...register(output)]] : []),
      ...(xorOut === 0n ? [] : [['xorOut', '', ...register(xorOut)]]),
      ['CRC', '', ...register(crc)],
    ],
    2,
  );
}
