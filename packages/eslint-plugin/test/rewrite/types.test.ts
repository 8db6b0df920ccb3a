import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { typeErrors, withTypes } from './compile.js';
import { fix, MIGRATE, type Setup, text } from './lint.js';

const IMPORTS =
  "import { assertText, circle, count, fail, load, note, parse, report, request, save, type Shape, type User } from './api';\n";
/** With no tsconfig in sight, the output must compile whether or not `strict` is on. */
const UNTYPED: Setup = {
  file: 'subject.ts',
  folder: join(tmpdir(), 'errslot-absent'),
  options: { wrapBlocks: true, importFrom: 'errslot' },
};
const TYPED: Setup = { ...MIGRATE, file: 'subject.ts', config: withTypes() };

const inFunction = (body: string): string =>
  `export async function run(id: string, maybe: User | undefined) { ${body} }`;

/** What becomes of a case without type information and with it: `fixed`, or the reason for refusing. */
type Case = [name: string, code: string, untyped: string, typed?: string];

const NARROWING: Case[] = [
  [
    'a narrowed variable as a shorthand property',
    inFunction(
      'const take = (box: { maybe: User }) => box; if (!maybe) return; try { await take({ maybe }); } catch { maybe = undefined; }',
    ),
    'losesNarrowing',
  ],
  [
    'a narrowed property',
    inFunction('if (maybe?.name) try { await count(maybe.name); } catch { note(); }'),
    'losesNarrowing',
  ],
  ['a narrowed parameter', inFunction('if (!maybe) return; try { await count(maybe.id); } catch { note(); }'), 'fixed'],
  [
    'a test that narrows nothing',
    inFunction('const user = await load(); if (!user.id) return; try { await count(user.id); } catch { note(); }'),
    'losesNarrowing',
    'fixed',
  ],
  [
    'a narrowed variable that is assigned later',
    inFunction('if (!maybe) return; try { await note(parse(maybe)); } catch { note(); } maybe = undefined;'),
    'losesNarrowing',
  ],
  [
    'a variable that was assigned for the last time',
    inFunction('maybe ??= await load(); try { await note(parse(maybe)); } catch { note(); }'),
    'fixed',
  ],
  [
    'a property narrowed by an assertion',
    inFunction('const user = await load(); assertText(user.name); try { await count(user.name); } catch { note(); }'),
    'losesNarrowing',
  ],
  [
    'a property narrowed by assignment',
    inFunction("const user = await load(); user.name = 'a'; try { await count(user.name); } catch { note(); }"),
    'losesNarrowing',
  ],
  [
    'a property narrowed through an alias',
    'export async function run(user: { readonly name?: string }) { const named = user.name !== undefined; if (named) try { await count(user.name); } catch { note(); } }',
    'losesNarrowing',
  ],
  [
    'a union narrowed by its tag',
    "export async function run(box: { shape: Shape }) { if (box.shape.kind === 'square') return; try { await note(box.shape.radius); } catch { note(); } }",
    'losesNarrowing',
  ],
  [
    'a narrowing that code below relies on',
    inFunction('try { await load(); if (!maybe) throw new Error(); } catch { return; } note(maybe.id);'),
    'losesNarrowing',
  ],
  [
    'a block that never ends',
    "export async function run(): Promise<number> { try { await load(); throw new Error('x'); } catch { return 1; } }",
    'neverEnds',
  ],
  [
    'a block that ends in a call that never returns',
    'export async function run(): Promise<number> { try { await load(); fail(); } catch { return 1; } }',
    'neverEnds',
  ],
  [
    'a block whose every arm never returns',
    inFunction('let why: string; try { if (await load()) fail(); else fail(); } catch { why = id; } return why;'),
    'neverEnds',
  ],
  [
    'a narrowed property that is destructured',
    'export async function run(user: User) { if (!user.name) return; try { const { name } = user; await count(name); } catch { note(); } }',
    'losesNarrowing',
  ],
  [
    'a property narrowed through an alias in an outer function',
    'export function run(user: { readonly name?: string }) { const named = user.name !== undefined; const ready = named; return async () => { if (ready) try { await count(user.name); } catch { note(); } }; }',
    'losesNarrowing',
  ],
  [
    'a property narrowed by for…in',
    'export async function run(box: { all?: Record<string, string> }) { for (const key in box.all) try { await count(box.all[key]); } catch { note(); } }',
    'losesNarrowing',
  ],
];

const ASSIGNMENT: Case[] = [
  [
    'a variable that the handler reads',
    inFunction(
      'let user: User | null = null; try { user = await load(); return user; } catch { note(user?.id); } return null;',
    ),
    'losesAssignment',
  ],
  [
    'a variable that is read where only the handler leads',
    inFunction(
      'let user: User | null = null; try { user = await load(); return user; } catch { note(); } return user?.id;',
    ),
    'losesAssignment',
  ],
  [
    'the member of an enum',
    'enum State { Up, Down } let state: State = State.Down; try { await load(); state = State.Up; } catch { throw id; } declare const id: 1; const up: State.Up = state;',
    'losesInference',
  ],
  [
    'the last statement',
    inFunction(
      'let total: number; try { const a = await count(id); total = a + (await count(id)); } catch { return 0; } return total;',
    ),
    'fixed',
  ],
  [
    'a value that may be a promise',
    inFunction('let user: User; try { user = parse(await load()); } catch { return; } note(user.id);'),
    'fixed',
  ],
  [
    'an earlier statement',
    inFunction('let user: User; try { user = await load(); note(user); } catch { return; } note(user.id);'),
    'losesAssignment',
  ],
  [
    'a variable with no type',
    inFunction('let user; try { user = await load(); } catch { note(); } note(user?.id);'),
    'fixed',
  ],
  [
    'a variable with no type, in the closure',
    inFunction('let user; try { user = await load(); note(user); } catch { note(); }'),
    'losesAssignment',
  ],
  [
    'an array with no type',
    inFunction('const all = []; try { all.push(await load()); } catch { note(); } return all;'),
    'losesAssignment',
  ],
  [
    'a variable that starts as null',
    inFunction('let user: User | null = null; try { user = await load(); note(); } catch { note(); } note(user?.id);'),
    'losesAssignment',
  ],
  [
    'a counter',
    inFunction('let total = 0; try { total += await count(id); } catch { note(); } return total;'),
    'fixed',
  ],
  [
    'a property',
    inFunction(
      'const user = await load(); try { user.name = await request<string>(id); } catch { return; } note(user.name.length);',
    ),
    'losesAssignment',
  ],
  [
    'a union, which the assignment narrows',
    inFunction('let shape: Shape; try { shape = await circle(); } catch { return; } note(shape.radius);'),
    'fixed',
  ],
  [
    'a cursor in a loop',
    inFunction(
      'let cursor: string | undefined; do { try { const page = await load(cursor); cursor = page.name; } catch { break; } } while (cursor);',
    ),
    'fixed',
  ],
  [
    'a variable that a class reads',
    inFunction(
      'let user: User; try { user = await load(); } catch { return; } class Card { title() { return user.id; } } note(Card);',
    ),
    'fixed',
  ],
];

const INFERENCE: Case[] = [
  [
    'from a loose type',
    "export async function run(): Promise<any[]> { try { return await request('/'); } catch { return []; } }",
    'repeatsLooseType',
  ],
  [
    'from any',
    "export async function run(): Promise<any> { try { return await request('/'); } catch { return 1; } }",
    'fixed',
  ],
  [
    'of a unique symbol',
    'const NONE = Symbol(); export async function run(): Promise<typeof NONE | 1> { try { if (await load()) return NONE; return NONE; } catch { return 1; } }',
    'fixed',
  ],
  [
    'of the type this',
    'export class Job { async run(): Promise<this> { try { if (await load()) return this; return this; } catch { return this; } } }',
    'losesInference',
    'fixed',
  ],
  [
    'of the member of an enum',
    'enum State { Up, Down } async function get() { try { await load(); note(); return State.Up; } catch { return []; } } export const up: State.Up | unknown[] = await get();',
    'losesInference',
  ],
  [
    'from a variable',
    inFunction("let user: User; try { user = await request('/'); } catch { return; } note(user.id);"),
    'fixed',
  ],
  [
    'from an optional variable',
    inFunction("let user: User | undefined; try { user = await request('/'); } catch { note(); } note(user?.id);"),
    'fixed',
  ],
  ['from a parameter', inFunction("try { maybe = await request('/'); } catch { note(); } note(maybe?.id);"), 'fixed'],
  [
    'from an initialiser',
    inFunction("let user = await load(); try { user = await request('/'); } catch { note(); } note(user.id);"),
    'fixed',
  ],
  [
    'from a constant',
    inFunction("try { const user: User = await request('/'); return user; } catch { return null; }"),
    'fixed',
  ],
  [
    'from the return type',
    "export async function run(): Promise<User> { try { return await request('/'); } catch { return load(); } }",
    'fixed',
  ],
  [
    'from an aliased return type',
    "type Later = Promise<User>; export async function run(): Later { try { return await request('/'); } catch { return load(); } }",
    'fixed',
  ],
  [
    'of a literal',
    "export async function run(): Promise<Shape | null> { try { note(); return { kind: 'circle', radius: await count('a') }; } catch { return null; } }",
    'fixed',
  ],
  [
    'of a boxed promise',
    "export async function run(): Promise<User> { try { await load(); return request('/'); } catch { return load(); } }",
    'fixed',
  ],
  [
    'from the type of a callback',
    "export const run: () => Promise<User> = async () => { try { return await request('/'); } catch { return load(); } };",
    'losesInference',
  ],
  [
    'that a callback does not need',
    'export const run: () => Promise<User> = async () => { try { return await load(); } catch { return load(); } };',
    'losesInference',
    'fixed',
  ],
  [
    'of keys that only some returns have',
    'async function get() { try { return { user: await load() }; } catch { return { failed: true }; } } export const failed = (await get()).failed;',
    'losesInference',
  ],
  [
    'of a union of literals',
    "async function get() { try { if (await load()) return 'up'; return 'up'; } catch { return 'down'; } } export const state: 'up' | 'down' = await get();",
    'losesInference',
  ],
  [
    'of a function that calls itself',
    'export async function run(depth: number) { if (depth === 0) return 0; try { return await run(depth - 1); } catch { return 1; } }',
    'losesInference',
  ],
];

const CAUGHT: Case[] = [
  [
    'a type that only a guard gives it',
    inFunction(
      "try { await load(); } catch (e) { if (typeof e === 'object' && e && 'all' in e && Array.isArray(e.all)) e.all.map((each) => each); }",
    ),
    'losesInference',
    'fixed',
  ],
  ['any', inFunction('try { await load(); } catch (e: any) { note(e.status); }'), 'fixed'],
  [
    'unknown',
    inFunction('try { await load(); } catch (e: unknown) { if (e instanceof Error) report(e.message); }'),
    'fixed',
  ],
  ['a pattern', inFunction('try { await load(); } catch ({ status }: any) { note(status); }'), 'fixed'],
  ['a cast', inFunction('try { await load(); } catch (e) { report(e as string); }'), 'fixed'],
  ['a reassigned one', inFunction('try { await load(); } catch (e) { e = String(e); note(e); }'), 'fixed'],
];

function outcomeOf(code: string, setup: Setup, strict: boolean[]): string {
  const { output, messages } = fix(code, setup);
  for (const each of strict) expect(typeErrors(output, each, setup.file), output).toEqual([]);
  return messages.map(({ messageId }) => messageId).join() || 'fixed';
}

describe.each(
  Object.entries({ narrowing: NARROWING, assignment: ASSIGNMENT, inference: INFERENCE, 'the catch parameter': CAUGHT }),
)('no new type error: %s', (_topic, cases) => {
  it.each(cases)('%s', (...[, code, untyped, typed = untyped]) => {
    expect(outcomeOf(IMPORTS + code, UNTYPED, [true, false])).toBe(untyped);
    expect(outcomeOf(IMPORTS + code, TYPED, [true])).toBe(typed);
  });
});

describe('a catch parameter with no annotation', () => {
  const code = IMPORTS + inFunction('try { await load(); } catch (e) { report(e.message); }');

  it('stays `any` where the compiler makes it so', () => {
    expect(outcomeOf(code, UNTYPED, [false])).toBe('fixed');
    expect(outcomeOf(code, { ...TYPED, config: withTypes(false) }, [false])).toBe('fixed');
  });

  it('stays `unknown` where the compiler makes it so', () => {
    expect(fix(code, TYPED).output).toContain('report(thrownValue(e).message);');
  });

  it('is not guessed at where an error is expected', () => {
    const expecting = code.replace('report(e.message);', '\n// @ts-expect-error unknown\nreport(e.message);\n');
    expect(outcomeOf(expecting, UNTYPED, [true])).toBe('losesInference');
    expect(outcomeOf(expecting, TYPED, [true])).toBe('fixed');
  });

  it('is typed by a comment in checked JavaScript', () => {
    const checked = "// @ts-check\nimport { load } from './api';\ntry { await load(); } catch (e) { e.message; }";
    expect(outcomeOf(checked, { ...UNTYPED, file: 'subject.js' }, [false])).toBe('fixed');
  });

  it('compiles with assumeErrors, whatever is done with it', () => {
    const setup = { ...UNTYPED, options: { assumeErrors: true, importFrom: 'errslot' } };
    for (const handler of ['(e: any) { note(e.status); }', '(e) { report(e as string); }', '(e) { throw e; }']) {
      expect(outcomeOf(IMPORTS + inFunction(`try { await load(); } catch ${handler}`), setup, [true, false])).toBe(
        'fixed',
      );
    }
  });
});

describe('type information shortens the output', () => {
  const both = (code: string): string[] => [UNTYPED, TYPED].map((setup) => fix(IMPORTS + code, setup).output);

  it('for a value that is no promise', () => {
    const [untyped, typed] = both(
      inFunction('try { const user = await load(); return parse(user); } catch { return null; }'),
    );
    expect(untyped).toContain('return { value: parse(user) };');
    expect(typed).toContain('return parse(user);');
  });

  it.each(['load()', 'note()', 'maybe as any', 'maybe as unknown', 'maybe as {}'])(
    'but not for %s, which may be one',
    (value) => {
      expect(
        both(inFunction(`try { await load(); note(); return [${value}][0]; } catch { return null; }`))[1],
      ).toContain('return { value: ');
    },
  );

  it('for an async callee', () => {
    const [untyped, typed] = both(inFunction('try { await save(id); } catch { note(); }'));
    expect(untyped).toContain('safeAwait(() => save(id))');
    expect(typed).toContain('safeAwait(save(id))');
  });

  it('for a call that infers nothing', () => {
    const [untyped, typed] = both(text`
      export async function run(): Promise<User | null> {
        try {
          return await load();
        } catch {
          return null;
        }
      }
    `);
    expect(untyped).toContain('safeAwait(async (): Promise<User | null> => load())');
    expect(typed).toContain('safeAwait(() => load())');
  });
});

describe('without types, what is known of a call keeps its function from being async', () => {
  it.each([
    ['string', 'reply.text()', 'safeAwait<string>(() => reply.text())'],
    ['Shape', 'reply.json()', 'safeAwait((): Promise<Shape> => reply.json())'],
    ['string', "readFile(id, 'utf8')", "safeAwait<string>(() => readFile(id, 'utf8'))"],
    ['string', "fs.promises.readFile(id, 'utf8')", "safeAwait<string>(() => fs.promises.readFile(id, 'utf8'))"],
    ['string', 'fs.readFile(id)', 'safeAwait(async (): Promise<string> => fs.readFile(id))'],
    ['string', 'page.text()', 'safeAwait(async (): Promise<string> => page.text())'],
  ])('%s of %s', (type, call, expected) => {
    const code = `import fs from 'node:fs';
import { readFile } from 'node:fs/promises';
export async function run(id: string, reply: Response, page: Page) { let got: ${type}; try { got = await ${call}; } catch { return; } note(got); }`;
    expect(fix(IMPORTS + code, UNTYPED).output).toContain(`const [err, got] = await ${expected};`);
  });
});

describe('without types, the nearest tsconfig is read', () => {
  function fixUnder(configs: Record<string, object>, code: string, file = 'subject.ts'): string {
    const folder = mkdtempSync(join(tmpdir(), 'errslot-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    for (const [name, config] of Object.entries(configs)) writeFileSync(join(folder, name), JSON.stringify(config));
    return fix(code, { ...UNTYPED, folder, file }).output;
  }
  const code = IMPORTS + inFunction('try { await load(); } catch (e) { note(e); }');
  const strict = { compilerOptions: { strict: true } };

  it.each([
    ['its own', { 'tsconfig.json': { ...strict, extends: 'not-installed' } }],
    ['an inherited one', { 'tsconfig.json': { extends: './base.json' }, 'base.json': strict }],
    ['one of a part', { 'tsconfig.json': { references: [{ path: './app.json' }] }, 'app.json': strict }],
  ])('`strict` keeps `any` out: %s', (_name, configs) => {
    expect(fixUnder(configs, code)).toContain('note(thrownValue(e));');
  });

  it.each([
    ['it is off', { 'tsconfig.json': { compilerOptions: { strict: true, useUnknownInCatchVariables: false } } }],
    [
      'the parts disagree',
      { 'tsconfig.json': { references: [{ path: './a.json' }, { path: './b.json' }] }, 'a.json': strict, 'b.json': {} },
    ],
  ])('the parameter stays `any` where %s', (_name, configs) => {
    expect(fixUnder(configs, code)).toContain('const e: any = thrownValue(err);');
  });

  it('`checkJs` makes JavaScript keep its types', () => {
    const narrowed = 'export async function run(a) { if (a.b) try { await count(a.b); } catch { note(); } }';
    expect(fixUnder({ 'jsconfig.json': { compilerOptions: { checkJs: true } } }, narrowed, 'subject.js')).toBe(
      narrowed,
    );
    expect(fixUnder({ 'jsconfig.json': {} }, narrowed, 'subject.js')).toContain('safeAwait');
  });

  it('a JSX tag is a use of what was narrowed', () => {
    const tag = 'export async function run(a: Props) { if (a.View) try { await show(<a.View />); } catch { note(); } }';
    expect(fixUnder({}, tag, 'subject.tsx')).toBe(tag);
  });

  it('without `strictNullChecks`, a closure that gives only `null` states its type', () => {
    const empty =
      'export async function run(): Promise<string> { try { if (await count()) return null; return undefined; } catch { return "a"; } }';
    expect(fixUnder({ 'tsconfig.json': {} }, empty)).toContain('async (): Promise<string> => {');
    expect(fixUnder({ 'tsconfig.json': strict }, empty)).toContain('safeAwait(async () => {');
  });
});
