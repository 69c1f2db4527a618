// Builds the missed patterns themselves: every XOR of the generator's shifts.
const missedPatterns = (generator, length) => {
  const shifts = Array.from({ length: length - generator.length + 1 }, (_, by) => Number(`0b${generator}`) << by);
  const multiples = shifts.reduce((found, shift) => found.concat(found.map((each) => each ^ shift)), [0]);
  return multiples.slice(1).map((multiple) => multiple.toString(2).padStart(length, '0'));
};

const weightOf = (pattern) => pattern.replaceAll('0', '').length;

export const undetectedError = (generator, length, weight) =>
  missedPatterns(generator, length).findLast((pattern) => weightOf(pattern) === weight) ?? null;

export const minimumDistance = (generator, length) => Math.min(...missedPatterns(generator, length).map(weightOf));
