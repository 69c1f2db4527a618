import { expect, it } from 'vitest';
import { Cell } from '../../../runner/sandbox/cell.js';
import { toolTerms } from '../../../runner/sandbox/run-tool.js';
import { Sandbox } from '../../../runner/sandbox/sandbox.js';

it.skipIf(process.platform === 'win32')('forgets a cell that is disposed of, and ends the rest at close', async () => {
  const sandbox = await Sandbox.open();
  const [done, forgotten] = [new Cell(sandbox), new Cell(sandbox)];
  const command = { argv: ['/bin/sleep', '60'], tools: ['/bin/sleep'] };
  const child = await forgotten.start(command, toolTerms(1), ['ignore', 'ignore', 'ignore']);
  await done.dispose();
  expect([...sandbox.cells]).toEqual([forgotten]);
  await sandbox.close();
  expect(await child.ended).not.toMatchObject({ status: 0 });
});
