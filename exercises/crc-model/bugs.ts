import { toBits } from '../../reference/bits.js';
import { remainderOf } from '../../reference/crc.js';
import { modelGenerator } from '../../reference/crc-catalogue.js';
import { crcModelMistakes } from '../../reference/mistakes/crc-model.js';
import { carriedInto } from '../../reference/mistakes/mistake.js';
import type { KnownBug, Observation } from '../define.js';
import { distortion, onNumber, whenEvery } from '../kit/bugs.js';
import { BUFFER_SIZE, sizeBugs } from '../kit/size-bugs.js';
import { crcModel, type ModelCase, parametersOf } from './cases.js';

/** Whether the failures all lie at some widths, and most calls at those widths fail. */
function failsOnlyAt(observations: readonly Observation<ModelCase>[], isSuspect: (width: number) => boolean): boolean {
  const suspects = observations.filter(({ args: [bytes, width] }) => isSuspect(width) && bytes.length > 0);
  const failures = suspects.filter(({ right }) => !right).length;
  const restPass = observations.every(({ args: [, width], right }) => right || isSuspect(width));
  return restPass && failures > 0 && failures >= suspects.length / 3;
}

function hasRightLowBits({ args, actual }: Observation<ModelCase>): boolean {
  const [, width] = args;
  return Number.isSafeInteger(actual) && BigInt.asUintN(width, BigInt(Number(actual))) === BigInt(crcModel(...args));
}

/** Python's register grows without end, and soon passes what a result can carry exactly. */
const isHuge = ({ actual }: Observation<ModelCase>): boolean =>
  typeof actual === 'number' ? !Number.isSafeInteger(actual) : typeof actual === 'object' && actual !== null;

export const modelBugs: readonly KnownBug<ModelCase>[] = [
  ...carriedInto(crcModelMistakes, (wrong, ...[bytes, ...model]: ModelCase) =>
    Number(wrong(bytes, parametersOf(...model))),
  ),
  distortion(
    'negative-crc',
    'A 32-bit result comes out negative. Its bits are right, but the top one is read as a sign: make it unsigned before returning it.',
    crcModel,
    onNumber((crc) => crc | 0),
  ),
  {
    id: 'register-not-masked',
    message:
      'The register is not cut back to its width. The low bits are right, but those shifted out are still there.',
    run: (...args) => {
      const [bytes, width, , , , refOut] = args;
      return crcModel(...args) + (refOut || bytes.length === 0 ? 0 : 2 ** width);
    },
    recognise: (observations) =>
      observations.some((each) => !each.right && each.args[1] < 32 && hasRightLowBits(each)) &&
      whenEvery<ModelCase>((each) => each.right || isHuge(each) || hasRightLowBits(each))(observations),
  },
  {
    id: 'init-shifted-through-zeros',
    message:
      'This is long division with zeros appended and init in front, which shifts init too far. Here each input bit meets the top of the register at once, and no zeros follow.',
    run: (bytes, width, poly, init, ...rest) => {
      const generator = modelGenerator({ width, poly: BigInt(poly) });
      const shifted = remainderOf(toBits(init, width).padEnd(2 * width, '0'), generator);
      return crcModel(bytes, width, poly, Number.parseInt(shifted, 2), ...rest);
    },
  },
  {
    id: 'bytes-in-reverse-order',
    message: 'refIn reverses the order of the bytes too. It reverses only the bits within each byte.',
    run: (bytes, ...model) => crcModel(model[3] ? bytes.toReversed() : bytes, ...model),
  },
  {
    id: 'narrow-width-mishandled',
    message:
      'Widths under 8 fail. A whole byte does not fit so narrow a register: feed it in a bit at a time, or widen the register while you work.',
    run: (bytes, ...model) => crcModel(model[0] < 8 ? bytes.map(() => 0) : bytes, ...model),
    recognise: (observations) => failsOnlyAt(observations, (width) => width < 8),
  },
  {
    id: 'width-in-whole-bytes',
    message:
      'Widths other than 8, 16, 24 and 32 fail. Work the mask, the top bit and the reflection out from the width in bits.',
    run: (bytes, width, ...rest) => crcModel(bytes, 8 * Math.ceil(width / 8), ...rest),
    recognise: (observations) =>
      failsOnlyAt(observations, (width) => width % 8 !== 0) && !failsOnlyAt(observations, (width) => width < 8),
  },
  {
    id: 'number-overflow',
    message:
      'The widest registers fail, which fill a 32-bit number. Shifting 1 left by 32 does not give 2^32, and a value with bit 31 set may be taken as negative.',
    run: (...args) => (args[1] === 32 ? args[6] : crcModel(...args)),
    recognise: (observations) =>
      [31, 32].some((least) => failsOnlyAt(observations, (width) => width >= least)) &&
      !observations.every(hasRightLowBits),
  },
  ...sizeBugs<ModelCase>(crcModel, {
    sizes: [(bytes) => bytes.length],
    cut: (bytes, ...model) => [bytes.slice(0, BUFFER_SIZE), ...model],
  }),
];
