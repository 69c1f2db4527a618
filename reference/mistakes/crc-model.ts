import { type CrcParameters, crcBitwise, reflect } from '../crc-model.js';
import type { Mistake } from './mistake.js';

type ModelMistake = Mistake<[bytes: readonly number[], parameters: CrcParameters], bigint>;

/** Most of these slips compute a right CRC for the wrong parameters. */
function misread(
  id: string,
  message: string,
  change: (parameters: CrcParameters) => Partial<CrcParameters>,
): ModelMistake {
  return { id, message, run: (bytes, parameters) => crcBitwise(bytes, { ...parameters, ...change(parameters) }) };
}

export const crcModelMistakes: readonly ModelMistake[] = [
  misread('init-ignored', 'The initial value is left out. The register starts at init, not at zero.', () => ({
    init: 0n,
  })),
  misread('final-xor-left-out', 'The final XOR is left out. The very last step XORs the result with xorOut.', () => ({
    xorOut: 0n,
  })),
  misread('input-not-reflected', 'The input is not reflected. With refIn, each byte enters lowest bit first.', () => ({
    refIn: false,
  })),
  misread(
    'output-not-reflected',
    'The output is not reflected. With refOut, the whole register is reversed at the end.',
    () => ({ refOut: false }),
  ),
  misread(
    'reflection-left-out',
    'Nothing is reflected. refIn reverses each input byte, and refOut the final register.',
    () => ({ refIn: false, refOut: false }),
  ),
  misread(
    'refout-follows-refin',
    'refIn decides both reflections. The two flags are separate, and can differ.',
    ({ refIn }) => ({ refOut: refIn }),
  ),
  misread(
    'final-xor-before-reflection',
    'The final XOR comes before the output is reflected. Reflect first, then XOR.',
    ({ refOut, xorOut, width }) => ({ xorOut: refOut ? reflect(xorOut, width) : xorOut }),
  ),
  misread(
    'init-not-mirrored',
    'The initial value is the wrong way round under refIn. It is given for a register that shifts left; one that shifts right needs it mirrored.',
    ({ refIn, init, width }) => ({ init: refIn ? reflect(init, width) : init }),
  ),
  misread(
    'poly-not-mirrored',
    'The polynomial is the wrong way round under refIn. It is given for a register that shifts left; one that shifts right needs it mirrored.',
    ({ refIn, poly, width }) => ({ poly: refIn ? reflect(poly, width) : poly }),
  ),
];
