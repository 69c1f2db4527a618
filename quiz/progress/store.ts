/** A student's progress during a quiz. Trouble with the file is told once, and never stops the quiz. */
import { messageOf } from '../../text/errors.js';
import { readProgress } from './file.js';
import { type Attempt, type History, withAttempt } from './history.js';

export interface ProgressStore {
  histories(): readonly History[];
  /** Loads the code that saves, which is left until a question is on the screen, and gives the function that does. */
  recorder(): Promise<(attempt: Attempt) => void>;
}

export async function openProgress(path: string, warn: (message: string) => void): Promise<ProgressStore> {
  let histories: readonly History[] = [];
  let unsaved: Attempt[] = [];
  let hasWarned = false;
  const warnOnce = (error: unknown): void => {
    const fix = 'To keep it, set CHECKBITS_HOME to a folder that you can write to.';
    if (!hasWarned) warn(`Progress cannot be saved in ${path} (${messageOf(error)}). The quiz goes on. ${fix}`);
    hasWarned = true;
  };
  try {
    const saved = readProgress(path);
    histories = saved.fault ? (await import('./save.js')).saveAttempts(path, [], warn) : saved.histories;
  } catch (error) {
    warnOnce(error);
  }
  return {
    histories: () => histories,
    async recorder(): Promise<(attempt: Attempt) => void> {
      const { saveAttempts } = await import('./save.js');
      return (attempt) => {
        // What could not be saved is tried again with the next answer.
        unsaved.push(attempt);
        try {
          histories = saveAttempts(path, unsaved, warn);
          unsaved = [];
        } catch (error) {
          histories = withAttempt(histories, attempt);
          warnOnce(error);
        }
      };
    },
  };
}
