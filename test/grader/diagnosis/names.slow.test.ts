/** Programs as students write them, apart from the known bugs' own implementations. */
import { describe, expect, it } from 'vitest';
import { internetChecksum } from '../../solutions/javascript/checksum.js';
import { hammingDecode, hammingEncode, hammingSyndrome } from '../../solutions/javascript/hamming.js';
import { wordChecksum } from '../../solutions/javascript/word-checksum.js';
import { mark, remainder } from '../scoring/support.js';

const alone = async (id, name, wrong) => (await mark(id, { [name]: wrong }, { only: [name] })).results[0];
const idsOf = ({ diagnoses }) => diagnoses.map(({ id }) => id);
const wordsOf = (data, size) => data.match(new RegExp(`.{${size}}`, 'g')).map((word) => Number.parseInt(word, 2));
const wrapped = (sum) => (sum > 0xffff ? wrapped((sum % 65536) + Math.floor(sum / 65536)) : sum);

function syndromeCovering(covers) {
  return (word) => {
    let syndrome = 0;
    for (let check = 1; check <= word.length; check *= 2) {
      const ones = [...word].filter((bit, index) => bit === '1' && covers(index + 1, check)).length;
      syndrome += (ones % 2) * check;
    }
    return syndrome;
  };
}

function untilSmaller(data, generator) {
  const divisor = BigInt(`0b${generator}`);
  let value = BigInt(`0b${data.slice(0, 300)}`) << BigInt(generator.length - 1);
  if (data.length > 300)
    value =
      BigInt(`0b${remainder(data.slice(0, -1), generator)}0`) ^ (BigInt(data.at(-1)) << BigInt(generator.length - 1));
  while (value >= divisor) value ^= divisor << BigInt(value.toString(2).length - generator.length);
  return value.toString(2).padStart(generator.length - 1, '0');
}

function withChecksPopped(word) {
  const data = hammingDecode(word);
  if (data === null) return null;
  const bits = [...hammingEncode(data)];
  for (let check = 1; check <= word.length; check *= 2) bits.splice(check - 1, 1);
  return bits.join('');
}

function withSignedWords(bytes) {
  let sum = 0;
  for (let at = 0; at < bytes.length; at += 2) {
    sum += ((bytes[at] << 24) >> 16) | (bytes[at + 1] ?? 0);
    if (sum & 0xffff0000) sum = (sum & 0xffff) + 1;
  }
  return ~sum & 0xffff;
}

it.each([
  ['step-skipped-when-smaller', 'crc', 'crcRemainder', untilSmaller],
  [
    'fixed-count-of-zeros',
    'crc',
    'crcRemainder',
    (data, generator) => remainder(`${data}${'0'.repeat(49 - generator.length)}`, generator),
  ],
  [
    'digits-mixed-with-numbers',
    'crc',
    'crcRemainder',
    (...args) => [...remainder(...args)].map((bit) => String.fromCharCode(bit)).join(''),
  ],
  [
    'every-group-is-the-first',
    'hamming',
    'hammingSyndrome',
    syndromeCovering((position, check) => position & (check !== 0)),
  ],
  [
    'only-first-check-works',
    'hamming',
    'hammingSyndrome',
    syndromeCovering((position, check) => (position & check) === 1),
  ],
  ['check-bits-removed-in-rising-order', 'hamming', 'hammingDecode', withChecksPopped],
  ['signed-bytes', 'checksum', 'internetChecksum', withSignedWords],
  [
    'total-not-started-at-zero',
    'word-checksum',
    'wordChecksum',
    (data, size) => wordChecksum((0xfefefefe % (2 ** size - 1)).toString(2).padStart(size, '0') + data, size),
  ],
])('%s is named in %s', async (mistake, id, name, wrong) => {
  expect(idsOf(await alone(id, name, wrong))).toEqual([mistake]);
});

describe('two mistakes are both named, with nothing left over,', () => {
  it('when they seldom meet in one input', async () => {
    const wrong = (bytes) => {
      let sum = 0;
      for (let at = 1; at < bytes.length; at += 2) sum += 256 * bytes[at - 1] + bytes[at];
      return ~((sum % 65536) + Math.floor(sum / 65536)) & 0xffff;
    };
    const result = await alone('checksum', 'internetChecksum', wrong);
    expect([idsOf(result), result.pattern]).toEqual([['odd-byte-ignored', 'carry-folded-once'], undefined]);
  });

  it('when code for 4 data bits has a slip at that size too', async () => {
    const wrong = (word) => {
      const [, , , , , , last] = word;
      if (word.length !== 7) throw new RangeError('7 bits are wanted');
      const bits = [...word.slice(0, 6), last];
      const position = [0, 4, 2, 6, 1, 5, 3, 7][hammingSyndrome(word)];
      if (position > 0) bits[position - 1] ^= 1;
      return [2, 4, 5, 6].map((index) => bits[index]).join('');
    };
    const result = await alone('hamming', 'hammingDecode', wrong);
    expect([idsOf(result), result.pattern]).toEqual([['syndrome-read-backwards', 'only-four-data-bits'], undefined]);
    expect(result.failure.args[0]).toHaveLength(7);
  });
});

describe('a rule that sees only where a function fails', () => {
  it('says what it saw, and names no cause', async () => {
    // The carry is read as a decimal number, so 2 becomes 10.
    const wrong = (data, size) => {
      let sum = wordsOf(data, size).reduce((total, word) => total + word);
      sum = (sum % 2 ** size) + Number(Math.floor(sum / 2 ** size).toString(2));
      while (sum >= 2 ** size) sum = (sum % 2 ** size) + Math.floor(sum / 2 ** size);
      return (2 ** size - 1 - sum).toString(2).padStart(size, '0');
    };
    const [{ message }] = (await alone('word-checksum', 'wordChecksum', wrong)).diagnoses;
    expect(message).toMatch(/^It goes wrong when the total carry .* is 2 or more\. Check how/);
  });

  it('does not take carries that stay in their own byte for signed bytes', async () => {
    const folded = (sum) => (sum > 255 ? folded((sum & 255) + (sum >> 8)) : sum);
    const column = (bytes, side) =>
      folded(bytes.reduce((sum, byte, index) => sum + (index % 2 === side ? byte : 0), 0));
    const wrong = (bytes) => 0xffff - 256 * column(bytes, 0) - column(bytes, 1);
    expect(idsOf(await alone('checksum', 'internetChecksum', wrong))).toEqual([]);
  });
});

describe('a fault with no name', () => {
  it('is shown check by check in an encoder', async () => {
    const wrong = (data) => {
      const bits = [...hammingEncode(data)];
      if (bits[5] === '1') bits[1] ^= 1;
      return bits.join('');
    };
    expect((await alone('hamming', 'hammingEncode', wrong)).pattern).toContain(
      'p2 depends on positions 3 and 7, where it should on positions 3, 6 and 7.',
    );
  });

  it('is shown flip by flip in a syndrome', async () => {
    const wrong = syndromeCovering((position, check) => position & check && position + check !== 9);
    expect((await alone('hamming', 'hammingSyndrome', wrong)).pattern).toContain(
      'Flipping each of positions 1 to 7 of 0000000 in turn gives 1, 2, 3, 4, 1, 6 and 5.',
    );
  });

  it('that comes and goes with the size lists the sizes', async () => {
    const wrong = (word) => (word.length % 8 > 4 ? hammingDecode(word)?.slice(1) : hammingDecode(word)) ?? null;
    expect((await alone('hamming', 'hammingDecode', wrong)).pattern).toContain(
      'it fails only when the word has 2 to 4, 9 to 11 or 16 data bits.',
    );
  });

  it('is not put down to a size that nearly every input has', async () => {
    const wrong = (data, generator) =>
      (data + '0'.repeat(generator.length - 1)).replace('0'.repeat(generator.length - 1), remainder(data, generator));
    expect((await alone('crc', 'crcEncode', wrong)).pattern).not.toContain('more than 1 bit');
  });

  it('in a receiver that rejects too much is not said to ignore its input', async () => {
    const wrong = (bytes, checksum) => wrapped(internetChecksum(bytes) * 256) === checksum + Number(checksum > 999);
    expect((await alone('checksum', 'verifyChecksum', wrong)).pattern).not.toContain('any effect');
  });
});

describe('a result of the wrong type does not hide', () => {
  it('a second mistake', async () => {
    const wrong = (bytes) => `0x${internetChecksum(bytes.slice(0, bytes.length & ~1)).toString(16)}`;
    expect(idsOf(await alone('checksum', 'internetChecksum', wrong))).toEqual([
      'result-in-another-form',
      'odd-byte-ignored',
    ]);
  });

  it('where an unnamed one shows', async () => {
    const wrong = (data) => [...hammingEncode(data.length === 9 ? [...data].sort().join('') : data)].map(Number);
    const result = await alone('hamming', 'hammingEncode', wrong);
    expect([idsOf(result)[0], result.pattern]).toEqual([
      'result-in-another-form',
      expect.stringContaining('only when the data has 9 bits'),
    ]);
  });

  it('that a receiver with no `return False` is right, and that one with no return at all is not', async () => {
    const isEven = (word, parity) => (word.split('1').length % 2 === 1) === (parity === 'even');
    const [right, unwritten] = await Promise.all(
      [(...args) => isEven(...args) || null, () => null].map((wrong) => alone('parity', 'parityCheck', wrong)),
    );
    expect([idsOf(right), right.score]).toEqual([['result-in-another-form'], 0.88]);
    expect([idsOf(unwritten), unwritten.score]).toEqual([[], 0]);
  });
});

it('a built-in size is told although a second fault spoils that size too', async () => {
  const wrong = (data, parity) => {
    if (data.length !== 7) throw new RangeError('7 bits are wanted');
    return String(Number((data.split('1').length % 2 === 1) === (parity === 'even')));
  };
  expect((await alone('parity', 'parityBit', wrong)).pattern).toMatch(
    /^Unless the data has 7 bits, .* all of its answers are wrong too/,
  );
});

it('swapped parity is named although long words go wrong in another way', async () => {
  const wrong = (word, parity) => (word.slice(0, 64).split('1').length % 2 === 1) !== (parity === 'even');
  expect(idsOf(await alone('parity', 'parityCheck', wrong))).toContain('parity-swapped');
});

it('a receiver that fails where its sender is right is not excused by that sender', async () => {
  const sender = (data, size) => wordChecksum(data, size).padStart(16, '0').slice(-16);
  const { results } = await mark('word-checksum', {
    wordChecksum: sender,
    wordChecksumCheck: (word, size) => sender(word, size) === '1'.repeat(size),
  });
  expect([results[1].causedBy, results[1].score]).toEqual([undefined, 0]);
});

it('a receiver with a word size built in is not said to have a size limit', async () => {
  const wrong = (word, size) => {
    const total = (word.match(/.{4}/g) ?? []).reduce((sum, part) => sum + Number.parseInt(part, 2), 0);
    return total > 0 && total % (2 ** size - 1) === 0;
  };
  expect(idsOf(await alone('word-checksum', 'wordChecksumCheck', wrong))).toEqual(['only-one-word-size']);
});
