import type { Command } from 'commander';
import { unreadable } from '../../files/read.js';
import { FAULT_WORDS, progressPath, readProgress } from '../../quiz/progress/file.js';
import type { History } from '../../quiz/progress/history.js';
import { reportProgress } from '../../quiz/progress/report.js';
import { printableLine } from '../../text/printable.js';
import { examples } from '../options.js';
import { notify, print, printJson } from '../output.js';
import { bankOption, openBank } from '../quiz/open-bank.js';
import { progressText } from '../quiz/progress-text.js';

function savedHistories(path: string): readonly History[] {
  try {
    const { histories, fault } = readProgress(path);
    const outlook = 'It is left as it is; your next quiz will keep it aside and begin a new one.';
    if (fault) notify(printableLine(`warning: ${path} ${FAULT_WORDS[fault]}. ${outlook}`));
    return histories;
  } catch (error) {
    throw unreadable('your progress', path, error);
  }
}

export function register(command: Command): void {
  command
    .addOption(bankOption())
    .option('--json', 'print one JSON value')
    .addHelpText('after', examples('checkbits progress'))
    .action(async (options: { bank?: string; json?: boolean }) => {
      const bank = await openBank(options.bank);
      if (!bank) return;
      const report = reportProgress(bank.entries, savedHistories(progressPath()), Date.now());
      if (options.json) printJson(report);
      else print(progressText(report));
    });
}
