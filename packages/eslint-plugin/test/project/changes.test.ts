import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { MAX_NESTED_QUESTIONS } from '../../src/recognition/imports/questions.js';
import { parseModule } from '../../src/project/parsing/parse-module.js';
import { helper, ScratchProject } from './scratch-project.js';

vi.mock('../../src/project/parsing/parse-module.js', { spy: true });

const SAVE = `export ${helper()}`;
const THROWS = 'export async function save(row) { await write(row); }';
const calling = (specifier) => `import { save } from '${specifier}';\nawait save();`;
const forwarding = (specifier) => `import { save as next } from '${specifier}'; export const save = () => next();`;

describe('in one long-lived linter, the next report follows', () => {
  const expectChange = (files, change) => {
    const project = new ScratchProject(files);
    expect(project.reportedLines('main.ts')).toEqual([]);
    change(project);
    expect(project.reportedLines('main.ts')).toEqual([2]);
  };
  const writing = (files) => (project) => project.write(files);

  it('an edit two imports away, and back', () => {
    const project = new ScratchProject({ 'main.ts': calling('./a'), 'a.ts': forwarding('./b'), 'b.ts': SAVE });
    for (const source of [SAVE, THROWS.padEnd(SAVE.length), SAVE]) {
      project.write({ 'b.ts': source });
      expect(project.reportedLines('main.ts')).toEqual(source === SAVE ? [2] : []);
    }
  });

  it('an edit to a type', () =>
    expectChange(
      {
        'main.ts': calling('./a'),
        'a.ts': "import type { T } from './t'; export declare function save(): T;",
        't.ts': 'export type T = 1;',
      },
      writing({ 't.ts': 'export type T = { ok: boolean; error?: string };' }),
    ));
  it('a new file', () => expectChange({ 'main.ts': calling('./lib/a') }, writing({ 'lib/a.ts': SAVE })));
  it('a file that is mended', () =>
    expectChange({ 'main.ts': calling('./a'), 'a.ts': '(' }, writing({ 'a.ts': SAVE })));
  it('a removed file', () =>
    expectChange({ 'main.ts': calling('./a'), 'a.ts': THROWS, 'a/index.ts': SAVE }, (project) =>
      project.remove('a.ts'),
    ));
  it('a name that moves within a barrel', () =>
    expectChange(
      {
        'main.ts': calling('./all'),
        'all.ts': "export * from './a'; export * from './b';",
        'a.ts': THROWS,
        'b.ts': 'export const b = 1;',
      },
      writing({ 'a.ts': 'export const a = 1;', 'b.ts': SAVE }),
    ));
  it('a circle that is broken', () =>
    expectChange(
      { 'main.ts': calling('./a'), 'a.ts': forwarding('./b'), 'b.ts': forwarding('./a') },
      writing({ 'b.ts': SAVE }),
    ));
  it('a new alias', () =>
    expectChange(
      { 'main.ts': calling('@/a'), 'a.ts': SAVE, 'tsconfig.json': { extends: './base.json' }, 'base.json': {} },
      writing({ 'base.json': { compilerOptions: { paths: { '@/*': ['./*'] } } } }),
    ));
  it('a new workspace package', () =>
    expectChange(
      { 'main.ts': calling('db'), 'package.json': { workspaces: ['packages/*'] }, 'packages/ui/package.json': {} },
      writing({ 'packages/db/package.json': { name: 'db' }, 'packages/db/index.ts': SAVE }),
    ));

  it('an edit right after a long run', () => {
    const pages = Array.from({ length: 60 }, (_, index) => `page${index}.js`);
    const project = new ScratchProject({
      ...Object.fromEntries(pages.map((page) => [page, calling('./a')])),
      'a.js': THROWS,
    });
    expect(pages.flatMap((page) => project.lint(page))).toEqual([]);
    project.write({ 'a.js': SAVE });
    expect(project.reportedLines(pages[0])).toEqual([2]);
  });

  it('a change of settings', () => {
    const project = new ScratchProject({ 'main.ts': calling('./a'), 'a.ts': forwarding('vendor') });
    const sources = [{ module: 'vendor', export: 'save', shape: 'object' }];
    expect(project.reportedLines('main.ts')).toEqual([]);
    expect(project.reportedLines('main.ts', { errslot: { sources } })).toEqual([2]);
  });
});

it('gives the same reports in any order of files, around a circle and past the limit on depth', () => {
  const length = MAX_NESTED_QUESTIONS + 4;
  const files = { [`m${length}.js`]: SAVE };
  for (let index = 0; index < length; index++) files[`m${index}.js`] = forwarding(`./m${index + 1}.js`);
  files['left.js'] =
    "import { save as next } from './right.js'; export const save = (id) => (id ? next() : { error: 1 });";
  files['right.js'] = forwarding('./left.js');
  const entries = ['m0', 'm3', 'm4', 'm5', 'm6', 'm12', 'left', 'right'];
  for (const name of entries) files[`use-${name}.js`] = calling(`./${name}.js`);

  const reportedIn = (order) => {
    const project = new ScratchProject(files);
    return order.filter((name) => project.lint(`use-${name}.js`).length > 0).sort();
  };
  const orders = fc.shuffledSubarray(entries, { minLength: entries.length });
  fc.assert(
    fc.property(orders, (order) => expect(reportedIn(order)).toEqual(['m12', 'm5', 'm6']) && undefined),
    { seed: 1, numRuns: 8 },
  );
});

describe('another file is not parsed', () => {
  const parsedFor = (code, settings) => {
    parseModule.mockClear();
    new ScratchProject({ 'main.ts': code, 'a.ts': SAVE }).lint('main.ts', settings);
    return parseModule.mock.calls.length;
  };

  it('for a call whose result is handed on', () => {
    expect(parsedFor(calling('./a'))).toBe(1);
    expect(parsedFor("import { save } from './a'; export const run = () => show(save());")).toBe(0);
  });
  it('with followImports: false', () =>
    expect(parsedFor(calling('./a'), { errslot: { followImports: false } })).toBe(0));
});
