import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { COMMIT, copyOfSource, succeeds } from '../support/package.js';
import { scratch } from '../support/scratch.js';
import { RIGHT_PARITY } from '../support/student.js';
import { works } from '../support/tools.js';
import { worksWhenInstalled } from './installed.js';

describe.skipIf(!works('git', '--version') || !works('bash', '-c', ':'))('installed from a git URL', () => {
  const folder = scratch();
  let url: string;
  let commit: string;

  beforeAll(async () => {
    const source = await copyOfSource();
    commit = (await succeeds(source, `git init -q && ${COMMIT} && git rev-parse HEAD`)).trim();
    url = `git+${pathToFileURL(source)}`;
    await succeeds(folder, `npm install --prefix . --allow-git=root ${url}`);
  });

  worksWhenInstalled(() => folder);

  it('writes a repository that is pinned to its latest commit, and that installs', async () => {
    const lab = scratch();
    await succeeds(folder, `node_modules/.bin/checkbits init ${lab} --language js --exercise parity --from ${url}`);
    const { dependencies } = JSON.parse(readFileSync(join(lab, 'package.json'), 'utf8'));
    expect(dependencies).toEqual({ checkbits: `${url}#${commit}` });
    writeFileSync(join(lab, 'src/parity.js'), RIGHT_PARITY);
    expect(await succeeds(lab, 'npm install --omit=dev && npm run check')).toContain('Score: 10 / 10');
  });
});
