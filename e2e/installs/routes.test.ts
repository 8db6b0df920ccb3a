import { expect, inject, test } from 'vitest';
import { PAGE, PAGE_PLACES, writeImportsProject } from './support/imports-project.js';
import { documented } from './support/manual.js';
import { INSTALL, Project } from './support/project.js';
import { lint, placesOf } from './support/reports.js';
import { RUNTIME_ENTRIES } from './support/runtime-entries.js';
import { PINNED } from './support/versions.js';

const { tarballs, gitUrl, commit } = inject('artifacts');

const PROGRAM = `
async function size(path) {
  let text;
  try {
    text = await readFile(path, 'utf8');
  } catch (e) {
    return e.code;
  }
  return text.length;
}

Promise.all([size('five.txt'), size('missing.txt')]).then((sizes) => console.log(sizes.join()));
`;

const SYSTEMS = {
  module: {
    load: (name, from) => `import ${name} from '${from}';`,
    loadAll: 'await import',
    exportConfig: 'export default',
  },
  commonjs: {
    load: (name, from) => `const ${name} = require('${from}');`,
    loadAll: 'require',
    exportConfig: 'module.exports =',
  },
};

/** As ES modules and as CommonJS: a report, its fix, the fixed program running, every entry point loading, and imports followed. */
async function expectToWork(project, pluginName) {
  for (const [type, { load, loadAll, exportConfig }] of Object.entries(SYSTEMS)) {
    project.write('package.json', { ...JSON.parse(project.read('package.json')), type });
    project.write('eslint.config.js', `${load('errslot', pluginName)}\n${exportConfig} [errslot.configs.recommended];`);
    project.write('five.txt', '12345');
    project.write('app.js', `${load('{ readFile }', 'node:fs/promises')}\n${PROGRAM}`);

    expect(placesOf(await lint(project, 'eslint', 'app.js'))).toEqual(['app.js:5 errslot/no-try-await']);
    expect(await lint(project, 'eslint', '--fix', 'app.js')).toEqual([]);
    expect(project.read('app.js')).toContain('await safeAwait(');
    expect(await project.run('node', 'app.js')).toBe('5,ENOENT\n');

    const counts = RUNTIME_ENTRIES.map((entry) => `Object.keys(${loadAll}('${entry}')).length > 0`);
    project.write('entries.js', `console.log([${counts}].filter(Boolean).length);`);
    expect(await project.run('node', 'entries.js')).toBe(`${RUNTIME_ENTRIES.length}\n`);
  }

  writeImportsProject(project);
  expect(placesOf(await lint(project, 'eslint', PAGE))).toEqual(PAGE_PLACES);

  project.write(
    'same.mjs',
    `import { createRequire } from 'node:module';
     import imported from '${pluginName}';
     console.log(imported === createRequire(import.meta.url)('${pluginName}'));`,
  );
  expect(await project.run('node', 'same.mjs')).toBe('true\n');
  await expect(project.run('node', '--eval', 'require.resolve("typescript")')).rejects.toThrow('MODULE_NOT_FOUND');
}

test.each(['npm', 'pnpm'])('%s installs the two tarballs', async (manager) => {
  const project = new Project();
  await project.run(...INSTALL[manager], tarballs.runtime, tarballs.plugin, PINNED.eslint10);
  await expectToWork(project, 'eslint-plugin-errslot');
});

test.each(['npm', 'pnpm'])("%s installs the root's tarball", async (manager) => {
  const project = new Project();
  await project.run(...INSTALL[manager], tarballs.root, PINNED.eslint10, PINNED.oxlint);
  await expectToWork(project, 'errslot/eslint-plugin');

  project.write(
    '.oxlintrc.json',
    documented('.oxlintrc.json').replace('eslint-plugin-errslot', 'errslot/eslint-plugin'),
  );
  project.write('app.js', PROGRAM);
  expect(placesOf(await lint(project, 'oxlint', 'app.js'))).toEqual(['app.js:4 errslot/no-try-await']);
});

test('npm installs the root from a git URL, and again from its lockfile', async () => {
  const project = new Project();
  await project.run(...INSTALL.npm, gitUrl, PINNED.eslint10);
  await project.run('npm', 'ci', '--prefer-offline');
  await expectToWork(project, 'errslot/eslint-plugin');
});

test('pnpm installs each package from a git URL by its path', async () => {
  const project = new Project();
  const allowed = documented('pnpm-workspace.yaml').replaceAll('git+file:///path/to/errslot', gitUrl);
  project.write('pnpm-workspace.yaml', allowed.replaceAll('COMMIT', commit));
  const packages = ['runtime', 'eslint-plugin'].map((folder) => `${gitUrl}#path:/packages/${folder}`);
  await project.run(...INSTALL.pnpm, ...packages, PINNED.eslint10);
  await expectToWork(project, 'eslint-plugin-errslot');
});
