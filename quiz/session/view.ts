/** What a quiz prints, as lines. Colour only stresses what the words already say. */
import { listed } from '../../text/prose.js';
import type { Question } from '../bank/paper.js';
import { layOut, layOutProse } from '../layout.js';
import { answerLine, type Marking, type Problem, type Step } from '../problem.js';
import { isRight, type Outcome } from '../progress/history.js';
import { TOPIC_TITLES } from '../topics.js';

export interface Turn extends Question {
  readonly outcome: Outcome;
  /** Absent if the question was skipped. */
  readonly reply?: { readonly typed: string; readonly marking: Marking };
}

type Paint = (text: string) => string;
export type Style = Record<'bold' | 'dim' | 'green' | 'red' | 'yellow', Paint>;

export interface View {
  readonly note: (text: string) => string[];
  question(question: Question, number: number, total: number): string[];
  problem(problem: Problem): string[];
  hint(hint: readonly Step[], number: number, total: number): string[];
  verdict(marking: Marking): string[];
  solution(problem: Problem): string[];
  /** An exam is marked out of all its questions, and practice out of those that were reached. */
  summary(turns: readonly Turn[], outOf: number): string[];
}

const MOST_LISTED = 6;
const DIFFICULTIES = ['easy', 'medium', 'hard'];
const VERDICTS = {
  correct: ['green', '✓ Correct.'],
  wrong: ['red', '✗ Wrong.'],
  unreadable: ['yellow', 'That cannot be read as an answer.'],
} as const;

/** A kind's name as a student sees it. */
export function skillName({ topic, kind }: { topic: string; kind: string }): string {
  return kind !== 'choice' ? kind : topic === 'concepts' ? topic : `${topic} concepts`;
}

export const slipName = (id: string): string => id.replaceAll('-', ' ');

function summaryOf(turns: readonly Turn[], outOf: number): { score: string; details: string[] } {
  const count = (outcome: Outcome): number => turns.filter((turn) => turn.outcome === outcome).length;
  const asides = [
    ...(count('hinted') > 0 ? [`${count('hinted')} with a hint`] : []),
    ...(count('skipped') > 0 ? [`${count('skipped')} skipped`] : []),
    ...(outOf > turns.length ? [`${outOf - turns.length} not reached`] : []),
  ];
  const missed = turns.filter(({ outcome }) => !isRight(outcome));
  const kinds = [...new Set(missed.map(({ entry }) => skillName(entry)))];
  const slips = [...new Set(missed.flatMap(({ reply }) => reply?.marking.likelyMistake ?? []))];
  return {
    score: `Score: ${turns.length - missed.length} of ${outOf}${asides.length > 0 ? ` (${asides.join(', ')})` : ''}.`,
    details: [
      ...(kinds.length > 0
        ? [
            `To work on: ${listed(kinds.length > MOST_LISTED ? [...kinds.slice(0, MOST_LISTED - 1), `${kinds.length - MOST_LISTED + 1} more`] : kinds)}. Weak kinds come first in your next quiz.`,
          ]
        : []),
      ...(slips.length > 0
        ? [`${slips.length > 1 ? 'Slips' : 'A slip'} to watch for: ${slips.map(slipName).join('; ')}.`]
        : []),
      'See how far you have come with: checkbits progress',
    ],
  };
}

export function createView(style: Style): View {
  const painted = (paint: Paint, text: string): string[] => layOutProse(text).map(paint);
  const problem = (shown: Problem): string[] => layOut(shown.prompt());
  return {
    note: (text) => painted(style.dim, text),
    problem,
    question({ entry, problem: shown }, number, total) {
      const labels = [TOPIC_TITLES[entry.topic], DIFFICULTIES[(entry.difficulty ?? 0) - 1], entry.id].filter(Boolean);
      return [
        '',
        ...painted(style.bold, `Question ${number} of ${total}${entry.title ? `: ${entry.title}` : ''}`),
        ...painted(style.dim, [...labels, ...(entry.source ? [`from ${entry.source}`] : [])].join(' · ')),
        '',
        ...problem(shown),
      ];
    },
    hint: (hint, number, total) => [style.yellow(`Hint ${number} of ${total}`), ...layOut(hint, '  ')],
    verdict({ verdict, feedback }) {
      const [colour, words] = VERDICTS[verdict];
      return [style[colour](words), ...layOut(feedback, '  ')];
    },
    solution: (solved) => [
      '',
      ...layOut(solved.working(), '  '),
      '',
      ...layOutProse(answerLine(solved), '  ').map(style.bold),
    ],
    summary(turns, outOf) {
      if (turns.length === 0) return ['', 'No question was answered.'];
      const { score, details } = summaryOf(turns, outOf);
      return ['', style.bold(score), ...layOut(details)];
    },
  };
}
