/** Answers that pick one of a question's options. */
import type { Parsed } from '../../reference/notation.js';
import { type AnswerForm, tidyAnswer, understood, unreadable } from './form.js';

export const OPTION_LETTERS = 'ABCDEFGH';

/** Reads an option's letter, its text, or its number where no option is a number itself. Gives its index. */
export function optionForm(options: readonly string[]): AnswerForm<number> {
  const letters = OPTION_LETTERS.slice(0, options.length).toLowerCase();
  const wanted = `a letter from A to ${OPTION_LETTERS[options.length - 1]}`;
  const read = (text: string): Parsed<number> => {
    const texts = options.map(tidyAnswer);
    const [, letter, rest] = /^(?:option )?\(?([a-h])(?:[).](?: (.*))?)?$/.exec(text) ?? [];
    const byLetter = letter ? letters.indexOf(letter) : -1;
    // The letter wins over an option whose text is a letter, since a letter is what the prompt asks for.
    if (byLetter >= 0 && (rest === undefined || rest === texts[byLetter])) return understood(byLetter);
    if (texts.filter((option) => option === text).length === 1) return understood(texts.indexOf(text));
    const isNumber = /^[1-8]$/.test(text) && Number(text) <= options.length && !texts.some((each) => /^\d/.test(each));
    return isNumber ? understood(Number(text) - 1) : unreadable(`Type ${wanted}.`);
  };
  return { wanted, read, write: (index) => OPTION_LETTERS.charAt(index) };
}
