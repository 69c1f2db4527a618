import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { checkbits } from '../support/cli.js';
import { COMMIT, copyOfSource, shell, succeeds } from '../support/package.js';
import { scratch } from '../support/scratch.js';
import { RIGHT_PARITY } from '../support/student.js';
import { works } from '../support/tools.js';

/** Each npm, with a Node from conda-forge where this machine's may not suit. apt gives Ubuntu 22.04 npm 8.5 and Node 12.22. */
const TOOLS = {
  8: { npm: '8.5.1', node: '12.22.6' },
  10: { npm: '10.9.11' },
  11: { npm: '11.19.1' },
  12: { npm: '12.2.3', node: '22.22.3' },
};
const EVERY_INSTALL = [10, 11, 12].flatMap((npm) =>
  ['tarball', 'git'].flatMap((from) => ['local', 'global'].map((where) => ({ npm, from, where }))),
);
/** A git install fetches every build tool, so only the one that npm gets wrong is tried unless all are asked for. */
const INSTALLS = process.env.CHECKBITS_EVERY_INSTALL ? EVERY_INSTALL : [{ npm: 10, from: 'git', where: 'global' }];

const paths = new Map();
/** An environment in which `node` and `npm` are that pair. */
async function using(version: number) {
  if (!paths.has(version)) {
    const [folder, { npm, node }] = [scratch(), TOOLS[version]];
    await succeeds(folder, `npm install --prefix . --ignore-scripts npm@${npm}`);
    if (node) await succeeds(folder, `micromamba create -q -y -p ${folder}/conda -c conda-forge nodejs=${node}`);
    paths.set(version, `${folder}/node_modules/.bin:${folder}/conda/bin:${process.env.PATH}`);
    expect(await succeeds(folder, 'node -v; npm -v', { PATH: paths.get(version) })).toBe(
      `v${node ?? process.versions.node}\n${npm}\n`,
    );
  }
  return { PATH: paths.get(version) };
}

const canRun = process.platform === 'linux' && process.arch === 'x64' && works('git', '--version');
// Not `works`, which fails where tools are required: Debian has no micromamba for .ci/run to install.
const hasMicromamba = spawnSync('micromamba', ['--version']).status === 0;
if (!hasMicromamba)
  process.stderr.write('Skipping the tests that need another Node: there is no micromamba to fetch one.\n');

describe.skipIf(!canRun)('installing', () => {
  const students = scratch({ 'ada/parity.ts': RIGHT_PARITY });
  let source: string;
  let tarball: string;

  beforeAll(async () => {
    source = await copyOfSource();
    await succeeds(source, `git init -q && ${COMMIT}`);
    if (!INSTALLS.some(({ from }) => from === 'tarball')) return;
    symlinkSync(join(import.meta.dirname, '../../node_modules'), join(source, 'node_modules'));
    tarball = join(source, (await succeeds(source, 'npm pack --silent')).trim());
  });

  it.each(INSTALLS.filter(({ npm }) => hasMicromamba || !TOOLS[npm].node))(
    'works with npm $npm, from $from, $where',
    async ({ npm, from, where }) => {
      const [folder, env] = [scratch({ 'package.json': '{}' }), await using(npm)];
      mkdirSync(join(folder, 'lib'));
      const place = where === 'global' ? `--global --prefix ${folder}` : '';
      const what = from === 'git' ? `${npm === 12 ? '--allow-git=root' : ''} git+${pathToFileURL(source)}` : tarball;
      await succeeds(folder, `npm install ${place} ${what}`, env);
      await succeeds(
        folder,
        `${where === 'global' ? 'bin' : 'node_modules/.bin'}/checkbits grade ${students} --out out`,
        env,
      );
      expect(JSON.parse(readFileSync(join(folder, 'out/results.json'), 'utf8')).submissions).toMatchObject([
        { score: 10 },
      ]);
      // Beside esbuild, only what the library's types refer to is installed.
      const modules = where === 'global' ? 'lib/node_modules/checkbits/node_modules' : 'node_modules';
      const installed = await succeeds(folder, `ls ${modules} | grep -vx checkbits`);
      expect(installed.trim().split('\n').sort()).toEqual(['@esbuild', 'esbuild', 'fast-check', 'pure-rand', 'zod']);
    },
  );
});

describe.skipIf(!canRun || !hasMicromamba)("a Gradescope image, built from Ubuntu 22.04's Node and npm", () => {
  const built = scratch({ 'lab.yaml': 'version: 1\nexercises: [parity]\nlanguages: [typescript]\n' });
  beforeAll(() => checkbits(['gradescope', '--assignment', 'lab.yaml'], { cwd: built }));

  /** Stands in for nodejs.org/dist. Its `node` and `npm` are scripts that call this machine's. */
  async function mirror(damage = '') {
    const folder = scratch();
    const script = await succeeds(built, 'python3 -m zipfile -e autograder.zip unpacked && cat unpacked/setup.sh');
    const [, version] = /node-(v[\d.]+)-linux/.exec(script);
    const name = `node-${version}-linux-x64`;
    await succeeds(
      folder,
      `mkdir -p ${version}/${name}/bin && cd ${version}
      for tool in node npm; do printf '#!/bin/sh\\nexec %s "$@"\\n' "$(command -v $tool)" > ${name}/bin/$tool; done
      chmod +x ${name}/bin/* && tar czf ${name}.tar.gz ${name} && sha256sum *.tar.gz > SHASUMS256.txt
      printf '${damage}' >> ${name}.tar.gz`,
    );
    return folder;
  }

  async function setUp(from: string) {
    const machine = scratch();
    const root = join(machine, 'autograder');
    const settings = { AUTOGRADER_ROOT: root, CHECKBITS_BUBBLEWRAP: 'off', NODEJS_ORG_MIRROR: `file://${from}` };
    const env = { ...(await using(8)), ...settings };
    await succeeds(machine, `chmod 755 . && python3 -m zipfile -e ${built}/autograder.zip autograder/source`);
    return { root, env, ...(await shell(root, 'bash source/setup.sh', env)) };
  }

  it("grades with Node's own build", async () => {
    const { root, env, status, stderr } = await setUp(await mirror());
    expect(status, stderr).toBe(0);
    mkdirSync(join(root, 'submission'));
    writeFileSync(join(root, 'submission/parity.ts'), RIGHT_PARITY);
    await succeeds(root, 'bash source/run_autograder', env);
    expect(JSON.parse(readFileSync(join(root, 'results/results.json'), 'utf8'))).toMatchObject({ score: 10 });
  });

  it("is not built if Node's own build cannot be had", async () => {
    expect(await setUp(scratch())).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('could not be downloaded'),
    });
  });

  it('is not built from a download that does not match its checksum', async () => {
    expect(await setUp(await mirror('x'))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('does not match its checksum'),
    });
  });
});
