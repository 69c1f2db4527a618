/** The only file that uses inquirer. It is loaded at the first prompt, after the question is on the screen. */
import type { Key } from 'node:readline';
import type { Dialogue, Leaving } from './dialogue.js';

export interface MenuItem {
  readonly name: string;
  readonly value: string;
}

type Prompt =
  { type: 'input'; message: string } | { type: 'select'; message: string; choices: MenuItem[]; pageSize: number };

async function prompt(question: Prompt): Promise<string | Leaving> {
  const { default: inquirer } = await import('inquirer');
  // inquirer leaves a prompt unsettled on Ctrl+D, and the process would end with no summary.
  const ending = new AbortController();
  const endIfClosed = (_: string, key?: Key): void => {
    if (key?.ctrl && key.name === 'd') setImmediate(() => process.stdin.isRaw || ending.abort());
  };
  process.stdin.on('keypress', endIfClosed);
  try {
    const ask = inquirer.createPromptModule({ signal: ending.signal });
    const { reply } = await ask<{ reply: string }>([{ ...question, name: 'reply' }]);
    return reply;
  } catch (error) {
    if (ending.signal.aborted) return { left: 'finished' };
    if (error instanceof Error && error.name === 'ExitPromptError') return { left: 'interrupted' };
    throw error;
  } finally {
    process.stdin.off('keypress', endIfClosed);
  }
}

export function terminalDialogue(): Dialogue {
  return { isLive: true, ask: (message) => prompt({ type: 'input', message }), close: (): void => {} };
}

export function chooseFromMenu(message: string, choices: MenuItem[]): Promise<string | Leaving> {
  return prompt({ type: 'select', message, choices, pageSize: choices.length });
}
