import { describe, expect, it } from 'vitest';
import { createLocalJudge } from '../../../grader/judge/local.js';
import { selfCheck } from '../../../grader/judge/self-check.js';
import { pointsFor, shareOut, totalOf } from '../../../grader/scoring/score.js';
import { dropZeros, isPalindrome, reverse, spoilLengthFive, spoilLengthSix, toy } from './toy.js';

const judge = createLocalJudge(toy, 7);
const grade = async (wrong) => (await judge.grade({ reverse: wrong, isPalindrome }))[0];
const named = async (wrong) => (await grade(wrong)).diagnoses.map(({ id }) => id).sort();

describe('credit by groups', () => {
  const judge = createLocalJudge(toy, 7, { scoring: 'groups' });
  const grade = async (wrong) => (await judge.grade({ reverse: wrong, isPalindrome }))[0];

  it('is full for right work, and nothing for a constant', async () => {
    expect(await grade(reverse)).toMatchObject({ status: 'passed', score: 1, cases: 2 + 254 + 3 + 200 });
    expect((await judge.grade({ reverse: () => '0', isPalindrome: () => false })).map(({ score }) => score)).toEqual([
      0, 0,
    ]);
  });

  it('is next to nothing for a table of the examples, and most for a rare slip', async () => {
    expect((await grade((word) => ({ 110: '011', '0110': '0110' })[word])).score).toBe(0.05);
    expect((await grade((word) => reverse(word).slice(0, 499))).score).toBe(0.75);
  });

  it('for one function does not depend on another', async () => {
    const results = await judge.grade({ isPalindrome });
    expect(results.map(({ status, score }) => [status, score])).toEqual([
      ['missing', 0],
      ['passed', 1],
    ]);
  });

  it('adds up exactly, never rounds up to full marks, and is unknown if a part is', () => {
    expect(shareOut(10, [1, 1, 1])).toEqual([3.33, 3.34, 3.33]);
    expect([pointsFor(0.95, 0.1), pointsFor(1, 0.1), pointsFor(0.5, 0)]).toEqual([0.09, 0.1, 0]);
    expect(
      totalOf([
        { score: 0.1, maxScore: 1 },
        { score: 0.2, maxScore: 1 },
      ]),
    ).toEqual({ score: 0.3, maxScore: 2 });
    expect(
      totalOf([
        { score: null, maxScore: 1 },
        { score: 1, maxScore: 1 },
      ]),
    ).toEqual({ score: null, maxScore: 2 });
  });
});

describe('the failure that is shown', () => {
  it('is the smallest of the small inputs, with its working', async () => {
    expect((await grade((word) => word)).failure).toEqual({
      args: [expect.stringMatching(/^(01|10)$/)],
      expected: expect.stringMatching(/^(01|10)$/),
      actual: expect.stringMatching(/^(01|10)$/),
      reason: '2 bits differ; the first is bit 1 from the left.',
      working: [expect.stringContaining('from the right')],
    });
  });

  it('is shrunk from a boundary case to the exact threshold', async () => {
    const { failure } = await grade((word) => reverse(word.slice(0, 96)));
    expect(failure).toMatchObject({ args: ['0'.repeat(97)], reason: 'It has 96 bits, not 97.' });
  });

  it('is shrunk to a pattern from the middle of a long input', async () => {
    const { failure } = await grade((word) => (word.includes('00000000110100000000') ? '' : reverse(word)));
    expect(failure.args).toEqual(['00000000110100000000']);
  });

  it('stays within the limits, where an empty word would fail too', async () => {
    const { status, failure } = await grade(() => {
      throw new Error('not written yet');
    });
    expect([status, failure.args, failure.reason]).toEqual(['crashed', ['0'], 'not written yet']);
  });

  it.each([
    [(word) => Number(word), 'The result should be a string of 0 and 1, but it is a number.'],
    [(word) => [...word], 'The result should be a string of 0 and 1, but it is some kind of list.'],
    [() => undefined, 'The result should be a string of 0 and 1, but it is undefined.'],
    [(word) => `${reverse(word)}\n`, 'Character 2 is a line break, not 0 or 1.'],
    [(word) => `\u200b${reverse(word)}`, 'Character 1 is an invisible character (U+200B), not 0 or 1.'],
  ])('says what is visible: %#', async (wrong, reason) => {
    expect(await grade(wrong)).toMatchObject({ status: 'wrong', failure: { reason }, diagnoses: [] });
  });

  it('names kept state, with the one earlier call that matters', async () => {
    const [result] = await judge.grade(() => {
      let poisoned = false;
      return {
        reverse(word) {
          const answer = poisoned && word.length === 7 ? '' : reverse(word);
          poisoned ||= word === '101';
          return answer;
        },
      };
    });
    expect(result.diagnoses.map(({ id }) => id)).toEqual(['state-kept-between-calls']);
    expect(result.failure).toMatchObject({ args: ['0000000'], earlierCalls: [{ name: 'reverse', args: ['101'] }] });
  });
});

describe('a diagnosis', () => {
  it('names a bug whose outputs match', async () => {
    expect(await named((word) => word.slice())).toEqual(['unchanged']);
  });

  it('names two bugs that are stacked, or side by side', async () => {
    expect(await named((word) => dropZeros(word))).toEqual(['unchanged', 'zeros-dropped']);
    expect(await named((word) => (word.length === 5 ? spoilLengthFive(word) : spoilLengthSix(word)))).toEqual([
      'five',
      'six',
    ]);
  });

  it('names a bug although another shows on long inputs', async () => {
    expect(await named((word) => dropZeros(reverse(word.slice(0, 32))))).toEqual(['zeros-dropped']);
  });

  it('is not made on a few lucky inputs', async () => {
    expect(await named((word) => (word.length <= 3 ? word : reverse(word)))).toEqual([]);
    expect(await named((word) => (word === '10' ? '1' : reverse(word)))).toEqual([]);
  });
});

describe('the self-check', () => {
  const faultsWith = async (changes) => {
    const checks = await selfCheck({ ...toy, functions: [{ ...toy.functions[0], ...changes }] }, 7);
    return checks.filter(({ passed }) => !passed).map(({ message }) => message);
  };

  it('passes a sound exercise', async () => {
    expect(await faultsWith({})).toEqual([]);
  });

  it.each([
    [{ examples: [['1']] }, 'Always returning "1" passes the examples group'],
    [{ boundaries: () => [['1'], ['0'], ['']] }, 'which accepts refuses'],
    [{ boundaries: () => [['1'], ['0'], [5]], bugs: [] }, 'does not fit params'],
    [{ bugs: [{ id: 'harmless', message: '.', run: reverse }] }, 'harmless passes every case'],
    [
      {
        bugs: [
          { id: 'rare', message: '.', run: (word) => (word.length > 20 && word.length < 60 ? '' : reverse(word)) },
        ],
      },
      'only by chance',
    ],
    [{ judge: () => 'Never right.', bugs: [] }, 'The reference fails'],
    [{ reference: () => JSON.parse('{') }, 'The definition threw'],
  ])('finds a fault: %#', async (changes, fault) => {
    expect(await faultsWith(changes)).toContainEqual(expect.stringContaining(fault));
  });
});
