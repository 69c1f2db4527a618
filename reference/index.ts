/** The public part of the reference: `import { crcRemainder } from 'checkbits/reference'`. */
export { type Bit, type Bits, hammingDistance, weight, xorBits } from './bits.js';
export {
  type Addition,
  type ChecksumWorking,
  checksumAccepts,
  checksumWorking,
  internetChecksum,
  onesComplementChecksum,
  verifyChecksum,
} from './checksum.js';
export { crcCheck, crcEncode, crcRemainder, type Division, type DivisionStep, longDivision } from './crc.js';
export { CRC_MODELS, type CrcModel, findCrcModel } from './crc-catalogue.js';
export { type CrcModelWorking, type CrcParameters, crcBitwise, crcByTable, crcModelWorking } from './crc-model.js';
export {
  checkBitCount,
  type HammingOptions,
  hammingDecode,
  hammingEncode,
  hammingSyndrome,
  type Layout,
  type ParityGroup,
  parityGroups,
} from './hamming.js';
export { type Parsed, parseGenerator, parsePolynomial } from './notation.js';
export { type Parity, parityBit, parityCheck, parityWorking } from './parity.js';
export { type BlockCheck, check2d, correct2d, encode2d, locate2d } from './parity2d.js';
export { degree, divide, formatPolynomial, gcd, multiply, type Polynomial } from './polynomial.js';
export { type SecdedCheck, secdedCheck, secdedDecode, secdedEncode } from './secded.js';
