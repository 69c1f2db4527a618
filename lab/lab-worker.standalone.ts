/** Does the long work off the main thread, which stays free to show progress and to answer Ctrl+C. */
import { parentPort } from 'node:worker_threads';
import { BudgetError, type Progress } from '../reference/analysis/budget.js';
import { analyse } from './analysis.js';
import { workOutTheory } from './theory.js';
import { runBatch } from './trials/batch.js';

const MILLISECONDS_PER_REPORT = 100;
const TASKS = { analyse, workOutTheory, runBatch };

export type Tasks = typeof TASKS;
export type Reply =
  | { readonly kind: 'progress'; readonly task: string; readonly done: number }
  | { readonly kind: 'refused'; readonly message: string }
  | { readonly kind: 'done'; readonly output: unknown };

const reply = (message: Reply): void => parentPort?.postMessage(message);

let lastReport = 0;
const report: Progress = (task, done) => {
  if (performance.now() - lastReport < MILLISECONDS_PER_REPORT) return;
  lastReport = performance.now();
  reply({ kind: 'progress', task, done });
};

parentPort?.on('message', ({ name, input }: { name: keyof Tasks; input: never }) => {
  try {
    reply({ kind: 'done', output: TASKS[name](input, report) });
  } catch (error) {
    if (!(error instanceof BudgetError)) throw error;
    reply({ kind: 'refused', message: error.message });
  }
});
