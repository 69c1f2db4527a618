/** One sitting: ask, judge, save, explain, and sum up. */
import { tidyAnswer } from '../answers/form.js';
import type { Entry } from '../bank/entry.js';
import type { Question } from '../bank/paper.js';
import type { Step } from '../problem.js';
import { isRight } from '../progress/history.js';
import type { Schedule } from '../progress/schedule.js';
import type { ProgressStore } from '../progress/store.js';
import type { Dialogue, Leaving } from './dialogue.js';
import type { Turn, View } from './view.js';

export interface Sitting {
  readonly schedule: Schedule;
  pose(entry: Entry): Question;
  readonly progress: ProgressStore;
  readonly dialogue: Dialogue;
  readonly view: View;
  say(lines: readonly string[]): void;
  readonly exam: boolean;
}

type Command = 'hint' | 'skip' | 'why' | 'quit' | 'help';

const COMMANDS = new Map<string, Command>([
  ['hint', 'hint'],
  ['?', 'hint'],
  ['skip', 'skip'],
  ['why', 'why'],
  ['quit', 'quit'],
  ['q', 'quit'],
  ['exit', 'quit'],
  ['help', 'help'],
]);

const FINISHED: Leaving = { left: 'finished' };

/** A leading `/` or `:` is allowed, for the rare question to which the bare word is an answer. */
const commandIn = (typed: string): Command | undefined => COMMANDS.get(tidyAnswer(typed).replace(/^[/:]/, ''));

function instructions(exam: boolean): string {
  return exam
    ? 'Exam: no hints, and feedback comes at the end. Type an answer, skip or quit.'
    : 'Type an answer, or hint, skip or quit. After a right one, why shows the working.';
}

function hintsFor({ entry, problem }: Question): Step[][] {
  return [...(entry.hint ? [[entry.hint]] : []), ...problem.hints()];
}

async function takeTurn(sitting: Sitting, question: Question, previous?: Turn): Promise<Turn | Leaving> {
  const { dialogue, view, say, exam } = sitting;
  let hintsGiven = 0;
  for (;;) {
    const typed = await dialogue.ask('Your answer:');
    if (typeof typed !== 'string') return typed;
    // Answers come first, so that no command can swallow one.
    const marking = question.problem.mark(typed);
    if (marking.verdict !== 'unreadable') {
      const outcome = marking.verdict === 'wrong' ? 'wrong' : hintsGiven > 0 ? 'hinted' : 'right';
      return { ...question, outcome, reply: { typed, marking } };
    }
    const command = commandIn(typed);
    if (command === 'quit') return FINISHED;
    if (command === 'skip') return { ...question, outcome: 'skipped' };
    if (command === undefined) say([...view.verdict(marking), ...view.note('It costs nothing: try again.')]);
    else if (command === 'why' && previous && !exam) {
      say([
        ...view.note('The last question:'),
        ...view.solution(previous.problem),
        '',
        ...view.problem(question.problem),
      ]);
    } else if (command === 'hint' && !exam) {
      const hints = hintsFor(question);
      const hint = hints[hintsGiven];
      hintsGiven += 1;
      say(hint ? view.hint(hint, hintsGiven, hints.length) : view.note('No more hints. Type skip to see it worked.'));
    } else say(view.note(instructions(exam)));
  }
}

/** A concept question is always explained: the right letter may have been a guess. */
const needsWorking = ({ entry, outcome }: Turn): boolean => !isRight(outcome) || entry.kind === 'choice';

function feedbackOn(turn: Turn, view: View): string[] {
  const verdict = turn.reply ? view.verdict(turn.reply.marking) : ['Skipped.'];
  return [...verdict, ...(needsWorking(turn) ? view.solution(turn.problem) : [])];
}

/** Holds the screen, or the next question would push the working off it. */
async function pause({ dialogue, say }: Sitting): Promise<Leaving | undefined> {
  say(['']);
  const typed = await dialogue.ask('Press Enter to go on.');
  if (typeof typed !== 'string') return typed;
  return commandIn(typed) === 'quit' ? FINISHED : undefined;
}

function review({ view, say, schedule }: Sitting, turns: readonly Turn[]): void {
  for (const [index, turn] of turns.entries()) {
    const typed = turn.reply ? view.note(`You answered: ${turn.reply.typed.slice(0, 500)}`) : [];
    const question = view.question(turn, index + 1, schedule.length);
    say([...question, ...typed, ...feedbackOn(turn, view)]);
  }
}

export async function runQuiz(sitting: Sitting): Promise<Leaving> {
  const { schedule, progress, dialogue, view, say, exam } = sitting;
  const turns: Turn[] = [];
  let leaving: Leaving | undefined;
  say(view.note(instructions(exam)));
  while (!leaving && turns.length < schedule.length) {
    const entry = schedule.next(progress.histories(), Date.now());
    if (!entry) break;
    const question = sitting.pose(entry);
    say(view.question(question, turns.length + 1, schedule.length));
    const record = await progress.recorder();
    const turn = await takeTurn(sitting, question, turns.at(-1));
    if ('left' in turn) {
      leaving = turn;
      break;
    }
    const { id, kind, topic } = entry;
    record({ id, kind, topic, at: Date.now(), outcome: turn.outcome, mistake: turn.reply?.marking.likelyMistake });
    turns.push(turn);
    if (exam) continue;
    say(feedbackOn(turn, view));
    if (dialogue.isLive && needsWorking(turn) && turns.length < schedule.length) leaving = await pause(sitting);
  }
  if (exam && turns.length > 0) {
    say(['', ...view.note('The exam is over. Here is how it went.')]);
    review(sitting, turns);
  }
  say(view.summary(turns, exam ? schedule.length : turns.length));
  return leaving ?? FINISHED;
}
