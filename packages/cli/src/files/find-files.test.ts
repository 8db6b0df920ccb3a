import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, it } from 'vitest';
import { projectWith } from '../../test/project.js';
import { findFiles } from './find-files.js';

function finderIn(names, others = {}) {
  const { folder } = projectWith({ ...Object.fromEntries(names.map((name) => [name, ''])), ...others });
  const notes = [];
  const find = (...args) =>
    findFiles(
      args.map((arg) => `${folder}/${arg}`),
      (note) => notes.push(note),
    ).map((path) => relative(folder, path));
  return { folder, notes, find };
}

it('finds source files, but not packages, declarations or minified code', () => {
  const wanted = ['.config/a.cjs', 'A.JS', 'b.mts', 'c.tsx', 'd.vue', 'e.svelte'];
  const others = [
    'f.min.js',
    'F.MIN.JS',
    'g.json',
    'g.d.ts',
    'node_modules/x/h.js',
    '.git/i.js',
    '.yarn/releases/j.cjs',
    '.pnp.cjs',
  ];
  expect(finderIn([...wanted, ...others]).find('.')).toEqual(wanted);
});

it('honours .gitignore above, in and below the folder', () => {
  const { find } = finderIn(
    ['app/a.js', 'app/dist/b.js', 'app/c.gen.js', 'app/lib/d.gen.js', 'app/lib/e.js', 'app/local.js'],
    {
      '.git/info/exclude': 'local.js',
      '.gitignore': '\uFEFFdist/\r\n*.gen.js\r\n',
      'app/lib/.gitignore': '!d.gen.js\n/e.js',
    },
  );
  for (const arg of ['.', 'app', 'app/**/*.js']) expect(find(arg)).toEqual(['app/a.js', 'app/lib/d.gen.js']);
});

it('keeps a folder that a deeper .gitignore takes back', () => {
  const { find } = finderIn(['build/a.js', 'src/build/b.js'], { '.gitignore': 'build/', 'src/.gitignore': '!build/' });
  expect(find('.')).toEqual(['src/build/b.js']);
});

it('checks an ignored path that is named outright', () => {
  const { find } = finderIn(['dist/a.js', 'dist/sub/b.js', 'c.js'], { '.gitignore': 'dist\nc.js' });
  expect(find('dist/sub', 'c.js')).toEqual(['c.js', 'dist/sub/b.js']);
});

it('does not carry ignore rules into another repository', () => {
  expect(finderIn(['a.js', 'inner/a.js', 'inner/.git/HEAD'], { '.gitignore': 'a.js' }).find('.')).toEqual([
    'inner/a.js',
  ]);
});

it('takes globs, and folders whose names look like globs', () => {
  const { find } = finderIn(['app/[id]/page.tsx', 'app/i/page.tsx', 'app/(shop)/cart.ts', 'top.ts']);
  expect(find('app/[id]')).toEqual(['app/[id]/page.tsx']);
  expect(find('app/(shop)/*.{js,ts}')).toEqual(['app/(shop)/cart.ts']);
  expect(find('*.ts')).toEqual(['top.ts']);
  expect(find('a*')).toHaveLength(3);
});

it('gives a file once, and follows no link that it comes upon', () => {
  const { find, folder } = finderIn(['src/a.js', 'other/b.js']);
  symlinkSync(folder, join(folder, 'src/loop'));
  symlinkSync(join(folder, 'other/b.js'), join(folder, 'src/b.js'));
  expect(find('src', 'src/a.js', 'src/*.js', 'src/loop/src')).toEqual(['src/a.js']);
});

it('carries on past a path with no code, and says so', () => {
  const { find, notes } = finderIn(['docs/a.md', 'b.js']);
  expect(find('docs', 'b.js')).toEqual(['b.js']);
  expect(notes).toEqual([expect.stringMatching(/No JavaScript or TypeScript file in .*docs, /)]);
});
