/** Loads a mutant into this process, with a count of loop steps in place of a time limit. */
import { transformSync } from 'esbuild';
import type { Functions } from '../../grader/judge/local.js';
import { type Edit, edited, nodesOf } from './syntax.js';

/** A call is taken to hang once it has used both this many steps, and this many times the original's. */
const FREE_STEPS = 1_000_000;
const SLOWDOWN = 100;

type Exports = Record<string, (...args: unknown[]) => unknown>;

function withCountedLoops(source: string): string {
  const edits = nodesOf(source).flatMap((node): Edit[] => {
    if (!/^(For|ForOf|While|DoWhile)Statement$/.test(node.type) || !('body' in node)) return [];
    const { start, end } = Object(node.body);
    return [
      { start, end: start, text: '{ countStep(); ' },
      { start: end, end, text: ' }' },
    ];
  });
  return edited(source, edits);
}

function loader(source: string): (countStep: () => void) => Exports {
  const runModule = new Function(
    'module',
    'countStep',
    transformSync(withCountedLoops(source), { format: 'cjs' }).code,
  );
  return (countStep) => {
    const module: { exports: Exports } = { exports: {} };
    runModule(module, countStep);
    return module.exports;
  };
}

/** Gives a function that starts the mutant afresh. */
export function guarded(mutant: string, original: string): () => Functions {
  const [loadMutant, loadOriginal] = [loader(mutant), loader(original)];
  let steps = 0;
  let allowed = FREE_STEPS;
  let current: { name: string; args: unknown[] } | undefined;

  function countStep(): void {
    steps += 1;
    if (steps === FREE_STEPS && current) {
      const count = (): void => {
        allowed += SLOWDOWN;
      };
      loadOriginal(count)[current.name]?.(...current.args);
    }
    if (steps > allowed) throw new RangeError('too many steps');
  }

  return () =>
    Object.fromEntries(
      Object.entries(loadMutant(countStep)).map(([name, target]) => [
        name,
        (...args: unknown[]): unknown => {
          [steps, allowed, current] = [0, FREE_STEPS, { name, args }];
          return target(...args.map((arg) => (Array.isArray(arg) ? [...arg] : arg)));
        },
      ]),
    );
}
