import type { Bits } from '../../reference/bits.js';
import { crcCheck, crcDividend, crcEncode, crcRemainder } from '../../reference/crc.js';
import { defineExercise, defineFunction } from '../define.js';
import { fitted } from '../kit/fitted.js';
import { divisionWorking } from '../kit/working.js';
import { defineExerciseMaker } from '../maker.js';
import { encodeBugs, remainderBugs } from './bugs.js';
import { type CrcCase, receiverCases, senderCases } from './cases.js';
import { crcFits } from './fit.js';
import { faults, OPTIONS } from './options.js';
import { checkBugs } from './receiver-bugs.js';
import { checkMarking, encodeMarking, remainderMarking } from './rubric.js';
import { statement } from './statement.js';
import { checkViews, encodeViews, remainderViews } from './views.js';

const senderExamples: CrcCase[] = [
  ['1101', '1011'],
  ['100100', '1101'],
  ['1101011011', '10011'],
];

const sender = {
  params: [
    { name: 'data', type: 'bits' },
    { name: 'generator', type: 'bits' },
  ],
  returns: { type: 'bits' },
  examples: senderExamples,
  ...senderCases,
  working: (data: Bits, generator: Bits): readonly string[] => divisionWorking(crcDividend(data, generator), generator),
} as const;

const remainder = defineFunction({
  name: 'crcRemainder',
  summary: 'The remainder of data, with zeros appended, divided by generator. It has one bit fewer than generator.',
  ...sender,
  reference: crcRemainder,
  bugs: remainderBugs,
  ...remainderViews,
  ...remainderMarking,
});

const encode = defineFunction({
  name: 'crcEncode',
  summary: 'The codeword: data, followed by its remainder.',
  ...sender,
  reference: crcEncode,
  bugs: encodeBugs,
  ...encodeViews,
  ...encodeMarking,
});

const check = defineFunction({
  name: 'crcCheck',
  summary: 'True if word is accepted: dividing it by generator leaves a remainder of all zeros.',
  params: [
    { name: 'word', type: 'bits' },
    { name: 'generator', type: 'bits' },
  ],
  returns: { type: 'boolean' },
  reference: crcCheck,
  examples: [
    ['1101001', '1011'],
    ['1111001', '1011'],
    ['11010110111110', '10011'],
  ],
  ...receiverCases,
  working: divisionWorking,
  bugs: checkBugs,
  ...checkViews,
  ...checkMarking,
});

export const crcMaker = defineExerciseMaker({
  id: 'crc',
  options: OPTIONS,
  faults,
  make(options) {
    const fits = crcFits(options);
    const functions = [fitted(remainder, fits.sender), fitted(encode, fits.sender), fitted(check, fits.receiver)];
    return defineExercise({ id: 'crc', title: 'CRC by long division', statement: statement(options), functions });
  },
});
