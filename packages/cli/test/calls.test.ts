import { expect, it } from 'vitest';
import { version } from '../package.json';
import { FAULT, IMPORT, projectWith, TRY } from './project.js';

it('checks the current folder with audit, and exits 1 for findings', () => {
  const project = projectWith({ 'a.ts': "await fetch('/pins', { method: 'DELETE' });\nshow('Gone');", 'b.js': TRY });
  expect(project.found()).toEqual(['a.ts no-unchecked-response']);
  expect(project.found('--preset', 'recommended')).toEqual(['b.js no-try-await']);
  expect(project.run().status).toBe(1);
});

it.each(['a.ts', 'a.vue'])('tells checked results in %s from none at all', (name) => {
  const runOn = (code) => projectWith({ [name]: name.endsWith('vue') ? `<script setup>${code}</script>` : code }).run();
  const checked = runOn(`${IMPORT} const [err] = await safeAwait(go()); if (err) throw err;`);
  expect(checked).toMatchObject({ status: 0, stdout: 'No problems in 1 file.\n' });
  expect(runOn('await go();')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Found no results to check/),
  });
});

it('counts a result from another file that is handled', () => {
  const project = projectWith({
    'save.js': "export async function save(row) { if (!row) return { error: 'Empty' }; return { success: true }; }",
    'use.js': "import { save } from './save.js'; const saved = await save(1); if (saved.error) throw saved.error;",
  });
  expect(project.run('use.js').stdout).toBe('No problems in 1 file.\n');
});

it.each([
  [['--preset', 'all'], /--preset must be one of audit, .* but is 'all'/],
  [['--format', 'xml'], /--format must be one of/],
  [['--preset'], /--preset.* missing/],
  [['--fixx'], /Unknown option '--fixx'/],
  [['--fix', '--diff'], /one of the two/],
  [['--diff', '--format', 'github'], /stylish or json/],
  [['a.js', 'absent.js'], /No such file or folder: absent.js/],
  [['!*.js'], /No file is left after !\*.js/],
  [['package.json', '*.py'], /No JavaScript or TypeScript file in package.json, \*.py/],
])('exits 2 for %j', (args, complaint) => {
  const outcome = projectWith({ 'a.js': FAULT }).run(...args);
  expect(outcome).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(complaint) });
});

it('gives its help and its version', () => {
  const { run } = projectWith({});
  expect(run('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('Usage: errslot [PATH…]') });
  expect(run('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
});

it("neither runs nor obeys the project's lint configuration", () => {
  const runs = "import { writeFileSync } from 'node:fs'; writeFileSync('ran', ''); export default {};";
  const project = projectWith({
    'a.js': FAULT,
    'a.svelte': `<script>${FAULT}</script>`,
    'eslint.config.js': runs,
    'svelte.config.js': runs,
    'sub/oxlint.config.ts': runs,
    '.oxlintrc.json': '{ "ignorePatterns": ["*"] }',
    '.eslintignore': '*',
  });
  expect(project.found()).toEqual(['a.js no-ignored-error', 'a.svelte no-ignored-error']);
  expect(() => project.read('ran')).toThrow('ENOENT');
});

it('leaves out what follows a `!`', () => {
  const { found } = projectWith({ '!a.js': FAULT, 'src/b.js': FAULT, 'src/c.gen.js': FAULT, 'vendor/d.js': FAULT });
  expect(found('!vendor', '!**/*.gen.js', '!not-built')).toEqual([
    '!a.js no-ignored-error',
    'src/b.js no-ignored-error',
  ]);
  expect(found('src', '!a.js', '!./src/b.js')).toEqual(['!a.js no-ignored-error', 'src/c.gen.js no-ignored-error']);
});
