import type { Command } from 'commander';
import type { Entry } from '../../quiz/bank/entry.js';
import { createPoser, drawPaper, fillTo } from '../../quiz/bank/paper.js';
import { withIds, withTopics } from '../../quiz/bank/select.js';
import { layOutProse } from '../../quiz/layout.js';
import { progressPath } from '../../quiz/progress/file.js';
import type { History } from '../../quiz/progress/history.js';
import { adaptive, inOrder, type Schedule } from '../../quiz/progress/schedule.js';
import { openProgress } from '../../quiz/progress/store.js';
import type { Leaving } from '../../quiz/session/dialogue.js';
import { pipedDialogue } from '../../quiz/session/piped.js';
import { runQuiz } from '../../quiz/session/run.js';
import { chooseFromMenu, terminalDialogue } from '../../quiz/session/terminal.js';
import { createView } from '../../quiz/session/view.js';
import { createRandom } from '../../reference/random.js';
import { printable } from '../../text/printable.js';
import { EXIT } from '../exit.js';
import { examples, randomSeed, repeated, seedOption, wholeNumber } from '../options.js';
import { colours, notify, print } from '../output.js';
import { bankOption, openBank, topicOption } from '../quiz/open-bank.js';
import { topicMenu } from '../quiz/topic-menu.js';

interface Options {
  bank?: string;
  topic?: string[];
  id?: string[];
  count?: number;
  seed?: number;
  exam?: boolean;
}

const USUAL_COUNT = 10;

function plan(entries: readonly Entry[], options: Options, seed: number, histories: readonly History[]): Schedule {
  if (options.id) return inOrder(fillTo(options.count ?? options.id.length, withIds(entries, options.id)));
  const [count, random] = [options.count ?? USUAL_COUNT, createRandom(seed)];
  if (options.exam) return inOrder(drawPaper(entries, count, random));
  return adaptive(entries, count, random, { histories, now: Date.now() });
}

async function quiz(options: Options): Promise<Leaving | undefined> {
  const bank = await openBank(options.bank);
  if (!bank) return undefined;
  const progress = await openProgress(progressPath(), (message) => notify(`warning: ${printable(message)}`));
  const isLive = process.stdin.isTTY && process.stdout.isTTY;
  let entries = withTopics(bank.entries, options.topic ?? []);
  if (isLive && !options.topic && !options.id && new Set(entries.map(({ topic }) => topic)).size > 1) {
    const topic = await chooseFromMenu('Which topic?', topicMenu(entries, progress.histories()));
    if (typeof topic !== 'string') return topic;
    entries = withTopics(entries, [topic]);
  }
  const seed = options.seed ?? randomSeed();
  const schedule = plan(entries, options, seed, progress.histories());
  const dialogue = isLive ? terminalDialogue() : pipedDialogue(process.stdin, print);
  print(layOutProse(`${bank.title ?? 'checkbits quiz'} (seed ${seed})`).map(colours.dim));
  const sitting = { schedule, pose: createPoser(seed), progress, dialogue, view: createView(colours), say: print };
  return runQuiz({ ...sitting, exam: options.exam ?? false }).finally(dialogue.close);
}

export function register(command: Command): void {
  command
    .addOption(bankOption())
    .addOption(topicOption())
    .option('--id <ID>', 'ask this problem; may be repeated', repeated)
    .option('--count <N>', `how many questions (default: ${USUAL_COUNT})`, wholeNumber(1, 1_000))
    .addOption(seedOption())
    .option('--exam', 'give no hints, and hold all feedback to the end')
    .addHelpText(
      'after',
      examples('checkbits quiz', 'checkbits quiz --topic crc --count 5', 'checkbits quiz --exam --seed 7'),
    )
    .action(async (options: Options) => {
      if ((await quiz(options))?.left === 'interrupted') process.exitCode = EXIT.interrupted;
    });
}
