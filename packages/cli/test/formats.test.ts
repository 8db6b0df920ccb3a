import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { afterEach, expect, it, vi } from 'vitest';
import { Progress } from '../src/output/progress.js';
import { FAULT, IMPORT, projectWith } from './project.js';

it('shows the line of each report, a summary by rule, and a page to read next', () => {
  const { stdout } = projectWith({ 'a.js': `${IMPORT}\nif (a) {\n\tawait safeAwait(go());\n}`, 'b.js': '' }).run();
  expect(stdout).toMatch(/^a\.js:3:8 {2}errslot\/no-ignored-error\n/);
  expect(stdout).toContain('\n  3 | await safeAwait(go());\n    |       ^^^^^^^^^\n');
  expect(stdout).toContain('1 problem in 1 of 2 files:\n  1  errslot/no-ignored-error\n');
  expect(existsSync(/no-ignored-error: (.*\.md)/.exec(stdout)[1])).toBe(true);
});

it('shows only the part of a long line that matters', () => {
  const filler = 'a();'.repeat(500);
  const [, , code, marks] = projectWith({ 'a.js': `${filler}${FAULT}${filler}` })
    .run()
    .stdout.split('\n');
  expect(code.length).toBeLessThan(120);
  expect(code.slice(marks.indexOf('^'), marks.length)).toBe('safeAwait');
});

const ODD_NAME = 'a,b:"c"%0A\n::error::x\x1b[2J.js';
const ODD_CODE = `${FAULT} // %0A "\x1b[2J" ::stop-commands::x`;

it("keeps a file's name and text as text, in each format", () => {
  const project = projectWith({ [ODD_NAME]: ODD_CODE });
  expect(project.json()).toMatchObject([
    { filePath: join(project.folder, ODD_NAME), messages: [{ source: ODD_CODE }] },
  ]);

  const [annotation, ...rest] = project.run('--format', 'github').stdout.split('\n');
  expect(rest).toEqual(['']);
  const [, file] =
    /^::error file=([^,:]*),line=1,endLine=1,col=\d+,endColumn=\d+,title=errslot\/no-ignored-error::./.exec(annotation);
  expect(decodeURIComponent(file)).toBe(ODD_NAME);

  const { stdout } = project.run();
  expect(stripVTControlCharacters(stdout)).toBe(stdout);
  expect(stdout).not.toMatch(/^::/m);
});

it('keeps remarks out of JSON', () => {
  const { stdout, stderr } = projectWith({ 'a.js': 'go();', 'docs/a.md': '' }).run('a.js', 'docs', '--format=json');
  expect(JSON.parse(stdout)).toEqual([]);
  expect(stderr).toMatch(/No JavaScript or TypeScript file in docs, .*\nFound no results/);
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it.each([
  [true, ['\r\x1b[KChecking 2 of 3 files', '\r\x1b[K']],
  [false, []],
])('shows progress once a run is long, if on a terminal (%s)', (isTTY, expected) => {
  const written = [];
  vi.useFakeTimers();
  vi.stubGlobal('process', { ...process, stderr: { isTTY, write: (text) => written.push(text) } });
  const progress = new Progress('Checking', 3);
  progress.advance();
  vi.advanceTimersByTime(1000);
  progress.advance();
  progress.end();
  expect(written).toEqual(expected);
});
