import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { replaceFile } from '../src/files/replace-file.js';
import { projectWith, TRY } from './project.js';

const MIGRATE = ['--preset', 'migrate'];

it('fixes until nothing changes, and lists the files', () => {
  const nested = Array.from({ length: 14 }).reduce((inner) => `try { await go(); ${inner} } catch { note(); }`, '');
  const project = projectWith({
    '.gitignore': 'dist',
    'clean.js': 'go();',
    'deep.js': nested,
    'dist/built.js': TRY,
    'two.vue': `<script>export default {};</script>\n<script setup lang="ts">\nasync function run() { ${TRY} }\n</script>`,
  });
  const { status, stdout } = project.run('--fix', ...MIGRATE);
  expect(stdout).toContain('Fixed 2 files:\n  deep.js\n  two.vue\n');
  expect(status).toBe(0);
  expect(project.read('deep.js') + project.read('two.vue')).not.toContain('catch');
  expect(project.read('dist/built.js')).toBe(TRY);
  expect(project.run('--fix', ...MIGRATE).stdout).toContain('no file was changed');
});

it('shows with --diff the very change that --fix makes, and writes nothing', () => {
  const files = { 'a.ts': `${TRY}\n`, 'src/b c.js': `\uFEFF// größe\r\n${TRY}` };
  const [shown, fixed] = [projectWith(files), projectWith(files)];
  const { status, stdout } = shown.run('--diff', ...MIGRATE);
  expect(status).toBe(1);
  expect(
    shown
      .json('--diff', ...MIGRATE)
      .map(({ diff }) => diff)
      .join(''),
  ).toBe(stdout);
  for (const [name, text] of Object.entries(files)) expect(shown.read(name)).toBe(text);

  expect(fixed.json('--fix', ...MIGRATE)).toMatchObject([{ fixed: true }, { fixed: true }]);
  execFileSync('git', ['apply', '--whitespace=nowarn'], { cwd: shown.folder, input: stdout });
  for (const name of Object.keys(files)) expect(shown.read(name)).toBe(fixed.read(name));
  expect(fixed.read('src/b c.js')).toMatch(/^\uFEFF[^]*safeAwait/);
});

it('checks a file that is not UTF-8, says why it is left alone, and leaves it', () => {
  const files = {
    'latin.js': Buffer.from(`go();\n// größe\n${TRY}`, 'latin1'),
    'wide.js': Buffer.from(TRY, 'utf16le'),
  };
  const project = projectWith(files);
  const { stdout } = project.run('--fix', ...MIGRATE);
  expect(stdout).toMatch(/latin\.js.*\n.*not UTF-8: line 2 has a byte of another encoding/);
  expect(stdout).toMatch(/wide\.js.*\n.*not UTF-8: it is UTF-16/);
  expect(stdout).toContain('2  errslot/no-try-await');
  for (const [name, bytes] of Object.entries(files)) expect(project.read(name, null)).toEqual(bytes);
});

it("keeps a file's mode, and leaves a read-only one", () => {
  const project = projectWith({ 'locked.js': TRY, 'tool.js': `#!/usr/bin/env node\n${TRY}` });
  chmodSync(join(project.folder, 'locked.js'), 0o444);
  chmodSync(join(project.folder, 'tool.js'), 0o775);
  expect(project.run('--fix', ...MIGRATE)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Not fixed: the file is read-only'),
  });
  expect(project.read('locked.js')).toBe(TRY);
  expect(project.read('tool.js')).toMatch(/^#!.*\nimport/);
  expect(statSync(join(project.folder, 'tool.js')).mode & 0o777).toBe(0o775);
});

it('does not replace a file that someone else has changed, and leaves no draft', () => {
  const project = projectWith({ 'a.js': 'edited' });
  expect(() => replaceFile(join(project.folder, 'a.js'), 'as read', 'fixed')).toThrow('changed while');
  expect(project.read('a.js')).toBe('edited');
  expect(readdirSync(project.folder).sort()).toEqual(['a.js', 'node_modules', 'package.json']);
});
