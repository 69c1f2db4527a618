import { createInterface } from 'node:readline';
import { printableLine } from '../../text/printable.js';
import { layOutProse } from '../layout.js';
import type { Dialogue } from './dialogue.js';

const LONGEST_ECHO = 500;

/** Reads one answer a line, and echoes it so that the output reads as a transcript. */
export function pipedDialogue(input: NodeJS.ReadStream, say: (lines: readonly string[]) => void): Dialogue {
  const reader = createInterface({ input, crlfDelay: Number.POSITIVE_INFINITY });
  const lines = reader[Symbol.asyncIterator]();
  return {
    isLive: false,
    async ask() {
      const { done, value } = await lines.next();
      if (done) return { left: 'finished' };
      say(layOutProse(`> ${printableLine(value.slice(0, LONGEST_ECHO))}`));
      return value;
    },
    close(): void {
      reader.close();
      input.destroy();
    },
  };
}
