/** What a function's mistakes were, and where its points went. */
import { functionNameIn } from '../../runner/names.js';
import { printableLine } from '../../text/printable.js';
import { counted } from '../../text/prose.js';
import { formatValue } from '../cases/format.js';
import type { Diagnosis, ExerciseResult, FunctionResult } from '../results.js';

const LONGEST_EXAMPLE = 60;

function bindingOf(exercise: ExerciseResult, name: string): Readonly<Record<string, unknown>> | undefined {
  const { bindings = {} } = exercise.interface ?? {};
  return Object.hasOwn(bindings, name) ? bindings[name] : undefined;
}

/** The name that the student knows: the one in their code, or for a whole program the one in the statement. */
export function nameOf(exercise: ExerciseResult, { name }: Pick<FunctionResult, 'name'>): string {
  const binding = bindingOf(exercise, name) ?? {};
  if (typeof binding.name === 'string') return printableLine(binding.name);
  const isProgram = ['args', 'input', 'files'].some((key) => key in binding);
  return exercise.language && !isProgram ? functionNameIn(exercise.language, name) : name;
}

/** A function may be bound to a file of its own. */
export function fileOf(exercise: ExerciseResult, { name }: Pick<FunctionResult, 'name'>): string | null {
  const [source] = [bindingOf(exercise, name)?.source].flat();
  return typeof source === 'string' ? source : exercise.file;
}

/** The earlier function under which a mistake is told, if there is one. */
function toldUnder(exercise: ExerciseResult, result: FunctionResult, { id }: Diagnosis): FunctionResult | undefined {
  const first = exercise.functions?.find(({ diagnoses }) => diagnoses.some((other) => other.id === id));
  return first?.name === result.name ? undefined : first;
}

/** The earlier function that says all there is to say about this one's failure. */
export function sameMistakeAs(exercise: ExerciseResult, result: FunctionResult): string | undefined {
  if (result.causedBy) return nameOf(exercise, { name: result.causedBy });
  const earlier = result.diagnoses.map((diagnosis) => toldUnder(exercise, result, diagnosis));
  return earlier[0] && earlier.every(Boolean) ? nameOf(exercise, earlier[0]) : undefined;
}

/** A paragraph for each mistake, then the pattern. A mistake that an earlier function has too is not told again. */
export function mistakeParagraphs(exercise: ExerciseResult, result: FunctionResult): string[] {
  const { diagnoses, pattern, causedBy } = result;
  const same = sameMistakeAs(exercise, result);
  // Its results cannot tell a call of that function from a copy of its code.
  if (causedBy)
    return [
      `Its failures match those of ${same}, as when one calls the other or they share code. Put that right first.`,
    ];
  if (same) return [`This is the same kind of mistake as in ${same}.`, ...(pattern ? [pattern] : [])];
  const paragraphs = diagnoses.map((diagnosis) => {
    const { message, example, alternative } = diagnosis;
    const earlier = toldUnder(exercise, result, diagnosis);
    const text = earlier ? `The same kind of mistake as in ${nameOf(exercise, earlier)} shows here.` : message;
    if (alternative) return `Or, since the results would be the same: ${text}`;
    const values = example?.map((value) =>
      formatValue(value, { language: exercise.language, longest: LONGEST_EXAMPLE }),
    );
    return values ? `Also, on other inputs, such as ${values.join(', ')}: ${text}` : text;
  });
  // What bears on the failure shown comes first.
  return pattern ? paragraphs.toSpliced(diagnoses[0]?.example ? 0 : paragraphs.length, 0, pattern) : paragraphs;
}

/** The points on each line, as a table. Nothing if there is no rubric. */
export function rubricLines({ rubric = [] }: FunctionResult): string[] {
  const figures = (key: 'score' | 'maxScore'): string[] => {
    const written = rubric.map((line) => line[key].toFixed(2));
    return written.map((figure) => figure.padStart(Math.max(...written.map(({ length }) => length))));
  };
  const [scores, most] = [figures('score'), figures('maxScore')];
  return rubric.map(
    ({ title, score, maxScore }, index) =>
      `${score < maxScore ? '✗' : '✓'} ${scores[index]} / ${most[index]}  ${title}`,
  );
}

/** Says why a failing function has lost less than its failures would suggest, where it has. */
export function chargeNote({ rubric, score, maxScore, diagnoses, causedBy }: FunctionResult): string | undefined {
  if (!rubric?.length) return undefined;
  if (score === maxScore) return 'Nothing is taken off here: one mistake is charged once.';
  const taken = Math.round(100 * diagnoses.reduce((sum, { cost = 0 }) => sum + cost, 0)) / 100;
  if (taken === 0) return undefined;
  if (causedBy)
    return `A mistake is charged once, and ${counted(taken, 'point')} of that charge ${taken === 1 ? 'falls' : 'fall'} here.`;
  const named = diagnoses.filter(({ alternative }) => !alternative).length;
  return `${named > 1 ? 'These mistakes take' : 'This mistake takes'} ${counted(taken, 'point')} off here.`;
}
