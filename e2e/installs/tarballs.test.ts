import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { deadLinksIn } from './support/links.js';
import { INSTALL, Project } from './support/project.js';
import { PINNED } from './support/versions.js';

const { tarballs } = inject('artifacts');
const tools = new Project();
const read = (tarball, file) => tools.run('tar', '-xzOf', tarball, `package/${file}`);

beforeAll(() => tools.run(...INSTALL.npm, PINNED.publint, PINNED.attw));

describe.each(Object.entries(tarballs))('the tarball of the %s', (name, tarball) => {
  test('holds its README, its licence, its build and manual, and nothing else', async () => {
    const files = (await tools.run('tar', '-tzf', tarball)).trim().split('\n');
    const isManual = (file) => name === 'root' && /^package\/(?:docs\/|CONTRIBUTING\.md$)/.test(file);
    expect(files.filter((file) => !file.includes('/dist/') && !isManual(file)).sort()).toEqual([
      'package/LICENSE',
      'package/README.md',
      'package/package.json',
    ]);
    expect(await read(tarball, 'README.md')).toContain('errslot');
    expect(await read(tarball, 'LICENSE')).toContain('MIT License');
  });

  test('holds every file that its README links to', async () => {
    const unpacked = new Project();
    await unpacked.run('tar', '-xzf', tarball);
    expect(deadLinksIn(join(unpacked.folder, 'package/README.md'))).toEqual([]);
  });

  test('passes publint', async () => {
    expect(await tools.attempt('publint', 'run', '--strict', tarball)).toMatchObject({ status: 0 });
  });

  // The command exports nothing, so it has no types.
  test.skipIf(name === 'cli')('passes @arethetypeswrong/cli', async () => {
    expect(await tools.run('attw', tarball)).toContain('No problems found');
  });
});

test('the plugin carries the licence of each package in its bundle', async () => {
  const notices = await read(tarballs.plugin, 'dist/BUNDLED-LICENSES.txt');
  // The bundle has no comments to name its parts, so ask the bundler what the source brings in.
  const entryPoints = [
    'index.ts',
    ...['parser', 'scopes', 'resolver'].map((name) => `project/bundled/${name}.cjs`),
  ].map((entry) => fileURLToPath(new URL(`../../packages/eslint-plugin/src/${entry}`, import.meta.url)));
  const { metafile } = await build({
    entryPoints,
    outdir: 'unwritten',
    mainFields: ['module', 'main'],
    bundle: true,
    platform: 'node',
    metafile: true,
    write: false,
  });
  const bundled = Object.keys(metafile.inputs).flatMap(
    (file) => /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? [],
  );
  expect(bundled).toEqual(expect.arrayContaining(['picomatch', '@babel/parser', 'get-tsconfig']));
  for (const name of bundled) expect(notices).toMatch(new RegExp(`^${name} \\d`, 'm'));
});
