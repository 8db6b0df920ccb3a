import { expect, inject, test } from 'vitest';
import { PAGE, PAGE_PLACES, writeImportsProject } from './support/imports-project.js';
import { INSTALL, Project } from './support/project.js';
import { lint, placesOf } from './support/reports.js';
import { PINNED } from './support/versions.js';

const { tarballs } = inject('artifacts');

const CONFIG = "import errslot from 'eslint-plugin-errslot';\nexport default [errslot.configs.correctness];";
const REPORT = /3:7 +error .* errslot\/no-ignored-error/;

function newProject() {
  const project = new Project();
  project.write('eslint.config.js', CONFIG);
  writeImportsProject(project);
  return project;
}

test('imports are followed beside TypeScript 7', async () => {
  const project = newProject();
  await project.run(...INSTALL.npm, tarballs.plugin, PINNED.eslint10, PINNED.typescript7);
  expect(placesOf(await lint(project, 'eslint', PAGE))).toEqual(PAGE_PLACES);
});

test('imports are followed on Node 18.18', async () => {
  const project = newProject();
  const binary = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${process.platform}-${process.arch}`;
  await project.run(...INSTALL.npm, tarballs.plugin, PINNED.eslint8, `${binary}@18.18.0`);
  const node = `${project.folder}/node_modules/${binary}/bin/node`;
  expect(await project.run(node, '--version')).toBe('v18.18.0\n');
  const { stdout, stderr } = await project.attempt(node, 'node_modules/eslint/bin/eslint.js', PAGE);
  expect(stdout, stderr).toMatch(REPORT);
});

test("imports are followed under Yarn's Plug'n'Play", async () => {
  const project = newProject();
  const yarn = ['npx', '--yes', '--package', '@yarnpkg/cli-dist@4.9.2', 'yarn'];
  const registry = (await project.run('npm', 'config', 'get', 'registry')).trim();
  project.write('yarn.lock', '');
  project.write('.yarnrc.yml', {
    npmRegistryServer: registry,
    unsafeHttpWhitelist: [new URL(registry).hostname],
    enableGlobalCache: false,
    enableTelemetry: false,
    enableImmutableInstalls: false,
  });
  await project.run(...yarn, 'add', `eslint-plugin-errslot@file:${tarballs.plugin}`, PINNED.eslint9);
  expect(project.has('.pnp.cjs')).toBe(true);
  const { stdout, stderr } = await project.attempt(...yarn, 'eslint', PAGE);
  expect(stdout, stderr).toMatch(REPORT);
});
