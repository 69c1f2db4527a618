/** The only file that uses inquirer. It is loaded at the first prompt, after the question is on the screen. */
import type { Dialogue, Leaving } from './dialogue.js';

export interface MenuItem {
  readonly name: string;
  readonly value: string;
}

type Prompt =
  { type: 'input'; message: string } | { type: 'select'; message: string; choices: MenuItem[]; pageSize: number };

/** inquirer puts a tick before whatever was typed, which would read as a verdict. */
const THEME = { prefix: { idle: '?', done: '>' } };

async function prompt(question: Prompt): Promise<string | Leaving> {
  const { default: inquirer } = await import('inquirer');
  try {
    const { reply } = await inquirer.prompt<{ reply: string }>([{ ...question, name: 'reply', theme: THEME }]);
    return reply;
  } catch (error) {
    if (!(error instanceof Error) || error.name !== 'ExitPromptError') throw error;
    // Only the message tells Ctrl+C from Ctrl+D.
    return { left: error.message.includes('SIGINT') ? 'interrupted' : 'finished' };
  }
}

export function terminalDialogue(): Dialogue {
  return { isLive: true, ask: (message) => prompt({ type: 'input', message }), close: (): void => {} };
}

export function chooseFromMenu(message: string, choices: MenuItem[]): Promise<string | Leaving> {
  return prompt({ type: 'select', message, choices, pageSize: choices.length });
}
