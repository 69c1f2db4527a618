import type { Command } from 'commander';
import type { AnalysisRequest } from '../../lab/analysis.js';
import { withWorkers } from '../../lab/workers.js';
import { LONGEST_COUNTED } from '../../reference/analysis/dual.js';
import { InputError } from '../../text/errors.js';
import { analysisJson } from '../lab/analysis-json.js';
import { analysisText } from '../lab/analysis-text.js';
import { readGenerator } from '../lab/flags.js';
import { withProgress } from '../lab/progress.js';
import { examples, wholeNumber } from '../options.js';
import { print, printJson } from '../output.js';

const MOST_WEIGHTS = 4096;

type Flags = Omit<AnalysisRequest, 'generator'> & { readonly json?: boolean };

function checkLength({ generator, length, maxWeight }: AnalysisRequest): void {
  const degree = generator.length - 1;
  if (length === undefined && maxWeight !== undefined) {
    throw new InputError('--max-weight counts the patterns missed in one codeword, so it needs --length too.');
  }
  if (length !== undefined && length <= degree) {
    throw new InputError(
      `--length counts the whole codeword, so it must be more than the generator's degree, ${degree}. ` +
        `For ${length} bits of data, use --length ${length + degree}.`,
    );
  }
}

async function analyze(words: string[], { json, ...flags }: Flags): Promise<void> {
  // An unquoted polynomial arrives in pieces. Two generators must not be run together as one.
  if (words.length > 1 && !words.join('').includes('+'))
    throw new InputError('Give one generator, and quote it if it has spaces.');
  const request = { ...flags, generator: readGenerator(words.join(' ')) };
  checkLength(request);
  const analysis = await withProgress((onProgress) => withWorkers(onProgress, (run) => run('analyse', request)));
  if (json) printJson(analysisJson(analysis));
  else print(analysisText(analysis, request.maxWeight !== undefined));
}

export function register(command: Command): void {
  command
    .argument('<generator...>', 'bits (10011), a polynomial ("x^4 + x + 1"), a name (CRC-32), or hex (koopman:0x9)')
    .option(
      '--length <N>',
      'the whole codeword, in bits: find its distance and count what it misses',
      wholeNumber(1, LONGEST_COUNTED),
    )
    .option(
      '--max-weight <W>',
      'count missed patterns of up to W flips (default: what is quick)',
      wholeNumber(1, MOST_WEIGHTS),
    )
    .option('--profile', 'find the longest data at each minimum distance')
    .option('--json', 'print one JSON value')
    .addHelpText(
      'after',
      examples(
        'checkbits analyze 110101 --length 25',
        'checkbits analyze CRC-32 --length 3007 --max-weight 4',
        'checkbits analyze koopman:0xba0dc66b --profile',
      ),
    )
    .action(analyze);
}
