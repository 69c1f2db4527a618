/** Tells which of an exercise's equally right conventions, such as Hamming layouts, some work keeps to. */
import type { Alternative, Exercise, ExerciseFunction, KnownBug } from '../../exercises/define.js';
import type { Args, Returned } from '../../exercises/signature.js';
import type { Program, Session } from '../../runner/program.js';
import { formsOf } from '../cases/bug-forms.js';
import { Case, returnedBy } from '../cases/verdict.js';
import { likeness, PROBE_TIME, probesFor } from './probes.js';

const PROBES_EACH = 6;
/** The work is started again after a crash or a hang, but only this many times in all. */
const MOST_STARTS = 4;
const WRONG_AT_BEST = 0.9;
const ANOTHER_CONVENTION = /-layout-used$|^output-reversed$/;

/** Asks for each input once, and starts the program again after a crash. */
class Asker {
  private readonly answers = new Map<string, Returned | undefined>();
  private session: Session | undefined;
  private starts = 0;

  constructor(private readonly program: Program) {}

  async ask({ name }: ExerciseFunction, inputs: readonly Args[]): Promise<(Returned | undefined)[]> {
    const keyOf = (args: Args): string => JSON.stringify([name, args]);
    const fresh = inputs.filter((args) => !this.answers.has(keyOf(args)));
    const session = fresh.length > 0 ? await this.living() : undefined;
    const { outcomes = [] } = session && !session.missing.has(name) ? await session.call(name, fresh, PROBE_TIME) : {};
    for (const [index, args] of fresh.entries()) {
      const outcome = outcomes[index];
      this.answers.set(keyOf(args), outcome && returnedBy(outcome));
    }
    if (outcomes.some(({ kind }) => kind === 'crashed' || kind === 'timeout')) await this.close();
    return inputs.map((args) => this.answers.get(keyOf(args)));
  }

  get isSilent(): boolean {
    return [...this.answers.values()].every((answer) => answer === undefined);
  }

  async close(): Promise<void> {
    await this.session?.close();
    this.session = undefined;
  }

  private async living(): Promise<Session | undefined> {
    if (this.session || this.starts === MOST_STARTS) return this.session;
    this.starts += 1;
    const started = await this.program.start();
    if (!('status' in started)) this.session = started;
    return this.session;
  }
}

/** Whether a known mistake gives all these answers. Using another layout is such a mistake under every layout, so it is left out. */
function haveAKnownBug(
  { bugs = [] }: ExerciseFunction,
  probes: readonly Case[],
  answers: readonly (Returned | undefined)[],
): boolean {
  const predicts = (bug: KnownBug): boolean =>
    probes.every((probe, index) => answers[index] !== undefined && probe.isSame(probe.predicted(bug), answers[index]));
  return bugs
    .filter(({ id }) => !ANOTHER_CONVENTION.test(id))
    .flatMap(formsOf)
    .some(predicts);
}

/** From 0 to 1. An answer with most bits right counts in part, so wrong work is judged by the layout nearest to it. */
async function agreement(asker: Asker, specs: readonly ExerciseFunction[]): Promise<number> {
  const scores: number[] = [];
  for (const spec of specs) {
    const inputs = (await probesFor(spec)).slice(0, PROBES_EACH);
    const answers = await asker.ask(spec, inputs);
    const probes = inputs.map((args) => new Case(spec, args));
    const isWrong = probes.map((probe, index) => !probe.isRight(answers[index]));
    // An overall parity bit at the other end moves every bit, so likeness alone would pick a layout by chance.
    const isKnown = isWrong.includes(true) && haveAKnownBug(spec, probes, answers);
    for (const [index, { expected }] of probes.entries())
      scores.push(isWrong[index] ? WRONG_AT_BEST * (isKnown ? 1 : likeness(expected, answers[index]) ** 2) : 1);
  }
  return scores.reduce((sum, score) => sum + score, 0) / Math.max(1, scores.length);
}

/** Nothing if the work keeps to the exercise's own convention. `programFor` runs the work as the given functions. */
export async function conventionOf(
  exercise: Exercise,
  names: readonly string[],
  programFor: (specs: readonly ExerciseFunction[]) => Program,
): Promise<Alternative | undefined> {
  if (!exercise.alternatives?.length) return undefined;
  let best: { alternative: Alternative | undefined; score: number } = { alternative: undefined, score: -1 };
  for (const alternative of [undefined, ...exercise.alternatives]) {
    const specs = (alternative ?? exercise).functions.filter(({ name }) => names.includes(name));
    const asker = new Asker(programFor(specs));
    const score = await agreement(asker, specs).finally(() => asker.close());
    if (score > best.score) best = { alternative, score };
    // Work that only hangs or throws under one convention would under the others.
    if (score === 1 || asker.isSilent) break;
  }
  return best.alternative;
}
