/** Runs a program for the search: never the same run twice, and never past the search's bound. */
import type { ExerciseFunction } from '../../../exercises/define.js';
import type { Args } from '../../../exercises/signature.js';
import type { Executable, Execution, Invocation } from '../../../runner/executable.js';
import { invocationOf, writerFor } from '../../binding/program/invocation.js';
import { abridged } from './abridge.js';
import { bindingOf, type ProgramDialogue } from './dialogue.js';

/** The search ends at whichever comes first. They are counts, so that a busy machine changes no binding. */
export const MOST_RUNS = 400;
/** For each of the sender and the receiver. */
const MOST_HANGS = 4;
const SECONDS_A_RUN = 1;

const keyOf = ({ args, input, files, atEndOfInput }: Invocation): string =>
  JSON.stringify([
    args,
    atEndOfInput,
    ...[input, ...files.values()].map((bytes) => Buffer.from(bytes).toString('hex')),
  ]);

export class Runs {
  private readonly done = new Map<string, Execution>();
  private hangs = 0;

  constructor(private readonly executable: Executable) {}

  get isSpent(): boolean {
    return this.done.size >= MOST_RUNS || this.hangs >= MOST_HANGS;
  }

  forgetHangs(): void {
    this.hangs = 0;
  }

  /** One execution for each invocation, as far as the first that hangs, or the bound. */
  async all(invocations: readonly Invocation[]): Promise<Execution[]> {
    const fresh = [...new Map(invocations.map((each) => [keyOf(each), each]))]
      .filter(([key]) => !this.done.has(key))
      .slice(0, this.isSpent ? 0 : MOST_RUNS - this.done.size);
    const time = { callSeconds: SECONDS_A_RUN, batchSeconds: SECONDS_A_RUN * fresh.length };
    const executions =
      fresh.length === 0
        ? []
        : await this.executable.run(
            fresh.map(([, each]) => each),
            time,
          );
    for (const [index, execution] of executions.entries()) this.done.set(fresh[index]?.[0] ?? '', abridged(execution));
    if (executions.at(-1)?.finish.kind === 'timeout') this.hangs += 1;
    const found = invocations.map((each) => this.done.get(keyOf(each)));
    const end = found.indexOf(undefined);
    return found.slice(0, end < 0 ? undefined : end).filter((each) => each !== undefined);
  }
}

export function invocationFor(
  spec: ExerciseFunction,
  dialogue: ProgramDialogue,
  args: Args,
  atEndOfInput: Invocation['atEndOfInput'],
): Invocation {
  const binding = bindingOf(dialogue);
  return invocationOf(binding, writerFor(spec, binding, args), atEndOfInput);
}
