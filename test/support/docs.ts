import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './cli.js';

export const page = (path: string) => readFileSync(join(ROOT, path), 'utf8');

/** The text of each fenced block in one language. */
export const blocks = (path: string, language: string) =>
  Array.from(page(path).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms')), (match) => match[1]);

export const commandsIn = (path: string) => blocks(path, 'sh').flatMap((block) => block.trim().split('\n'));
