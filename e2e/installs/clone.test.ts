import { beforeAll, expect, inject, test } from 'vitest';
import { Project } from './support/project.js';

const clone = new Project();
const QUIET_SUCCESS = { status: 0, stdout: '', stderr: '' };

beforeAll(async () => {
  clone.remove('package.json');
  await clone.run('git', 'clone', inject('artifacts').repository, '.');
});

// These run in order on one clone, as each install takes a while.
test('after a plain npm install, the build is quiet and leaves the clone clean', async () => {
  await clone.run('npm', 'install', '--prefer-offline');
  expect(await clone.attempt('npm', 'run', '--silent', 'build')).toEqual(QUIET_SUCCESS);
  expect(await clone.run('git', 'status', '--porcelain')).toBe('');
});

test('npm start shows reports and a fix', async () => {
  const shown = await clone.run('npm', 'start');
  expect(shown).toMatch(/checkout\.js\n.*stock\.js.*errslot\/no-ignored-error/);
  expect(shown).toMatch(/^\+.*await safeAwait\(/m);
});

test('npm install works after npm start, twice, and npm start after that', async () => {
  await clone.run('npm', 'install', '--prefer-offline');
  await clone.run('npm', 'install', '--prefer-offline');
  expect(await clone.run('npm', 'start', '--', 'examples/service')).toContain('No problems');
  expect(await clone.run('git', 'status', '--porcelain')).toBe('');
});

test('npm start needs a path before it fixes, and exits 1 for what recommended finds', async () => {
  expect(await clone.attempt('npm', 'start', '--', '--fix')).toMatchObject({ status: 2 });
  expect(await clone.attempt('npm', 'start', '--', 'examples/faults')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('errslot/no-try-await'),
  });
});

test.each([
  ['packages/eslint-plugin/src/index.ts', (text) => `import './absent.js';\n${text}`, './absent.js'],
  ['packages/runtime/src/index.ts', (text) => `import './absent.js';\n${text}`, './absent.js'],
  ['package.json', (text) => text.replace(/"prettier": ".*"/, '"prettier": "3.0.0"'), 'ERR_PNPM_OUTDATED_LOCKFILE'],
])('a fault in %s fails the build with the real error', async (file, spoil, error) => {
  const original = clone.read(file);
  clone.write(file, spoil(original));
  const { status, stdout, stderr } = await clone.attempt('npm', 'run', 'build');
  clone.write(file, original);
  expect(status).not.toBe(0);
  expect(stdout + stderr).toContain(error);
});
