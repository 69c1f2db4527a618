/** What the commands that read a bank share. */
import { Option } from 'commander';
import { formatFaults } from '../../files/yaml.js';
import { type Bank, readBank } from '../../quiz/bank/read.js';
import { skimBuiltInBank } from '../../quiz/bank/skim.js';
import { printableLine } from '../../text/printable.js';
import { counted } from '../../text/prose.js';
import { EXIT } from '../exit.js';
import { repeated } from '../options.js';
import { notify } from '../output.js';

export function bankOption(): Option {
  return new Option('--bank <F>', 'a problem bank (default: the built-in one)');
}

export function topicOption(): Option {
  return new Option('--topic <T>', 'a topic, kind or tag; may be repeated').argParser(repeated);
}

export function describeFaults({ file, faults }: Bank): string[] {
  return [...formatFaults(faults), `${printableLine(file)} has ${counted(faults.length, 'fault')}.`];
}

/** The bank if it is valid. If not, its faults are told and the exit status is set. */
export async function openBank(path: string | undefined): Promise<Bank | undefined> {
  const bank = await (path === undefined ? skimBuiltInBank() : readBank(path));
  if (bank.faults.length === 0) return bank;
  notify(describeFaults(bank));
  process.exitCode = EXIT.checkFailed;
  return undefined;
}
