import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { asFile, firstDifference } from './execute.js';
import { fix, lint, MIGRATE, type Setup } from './lint.js';

const SINGLE: Record<string, string> = {
  'a bare await': "try { await op(1); } catch (e) { log(e); } log('next');",
  'an assignment': "let got; try { got = await op(1); } catch (e) { log(e); return 'no'; } return got;",
  'an assignment that keeps the old value on failure':
    'let got = 7; try { got = await op(1); } catch { log(); } return got;',
  'an assignment in a retry loop':
    'let got; for (const n of [1, 2]) { try { got = await op(n); break; } catch { log(got); } } return got;',
  'a var': 'try { var got = await op(1); } catch { log(got); } return got;',
  'a return, with a handler that falls through': "try { return await op(1); } catch (e) { log(e); } return 'end';",
  'a rethrow': 'try { await op(1); } catch (e) { if (!e?.status) throw e; }',
  'a return that cannot throw': "try { await op(1); return 'yes'; } catch { return 'no'; }",
  'a constant that is returned': 'try { const got = await op(1); return { got }; } catch { return null; }',
  'a constant whose name is taken':
    "const got = 'outer'; try { const got = await op(1); return { got }; } catch { return got; }",
  'an argument that throws': 'try { await op(sync(1)); } catch (e) { log(e); }',
  'an argument of an async function': 'async function task() {} try { await task(sync(1)); } catch (e) { log(e); }',
  'an async function in its dead zone':
    'await 0; try { await task(); } catch (e) { log(e); } const task = async () => {};',
  'a variable in its dead zone': 'try { late = await op(1); } catch (e) { log(e); } let late;',
  'an assignment to a constant': 'const fixed = 0; try { fixed = await op(1); } catch (e) { log(e); }',
  'this and arguments':
    'const box = { go(...given) { log(this === box, given); return op(1); } }; try { await box.go(this.tag, arguments.length); } catch (e) { log(e); }',
  super: 'try { return await super.toString(); } catch (e) { log(e); }',
  new: 'class Job { constructor() { sync(1); } } try { await new Job(); } catch (e) { log(e); }',
  'an optional call': 'const box = flag ? { op } : null; try { await box?.op(1); } catch (e) { log(e); }',
  'a function, which is not called':
    "const fn = () => log('called'); try { return typeof (await fn); } catch (e) { log(e); }",
  'an object': 'try { return await { a: 1 }; } catch (e) { log(e); }',
  'a compound assignment': 'let sum = 1; try { sum += await op((sum = 10)); } catch { log(); } return sum;',
  'an index with an effect':
    'const all = []; let at = 0; try { all[at++] = await op(at); } catch { log(at); } return all;',
  'a pattern that throws': 'let deep; try { ({ a: { deep } } = await op(1)); } catch (e) { log(e); } return deep;',
  'a setter that throws':
    'const box = { set item(got) { sync(got); } }; try { box.item = await op(1); } catch (e) { log(e); }',
  'a destructured catch parameter': 'try { await op(1); } catch ({ status = 0 }) { log(status); }',
  'a destructured catch parameter that is not used': 'try { await op(1); } catch ({ status }) {}',
  'a reassigned catch parameter': "try { await op(1); } catch (e) { e ||= 'none'; log(e); }",
  'names in use':
    "const err = 'mine'; try { await op(1); } catch (err) { log(err); } try { await op(2); } catch (err) { log(err); } return err;",
  'a global that is called err': 'try { await op(1); } catch { log(typeof err); }',
  'a handler that declares err': "try { await op(1); } catch (e) { const err = 'mine'; log(e, err); }",
  "locals with the runtime's names":
    'const safeAwait = 1; try { await op(safeAwait); } catch (e) { const thrownValue = 2; log(e, thrownValue); }',
  'a braceless if': "if (flag) try { await op(1); } catch (e) { log(e); } else log('else');",
  'a braceless loop': 'for (const n of [1, 2]) try { await op(n); } catch { continue; }',
  'a label': "job: try { await op(1); } catch { log(); break job; } log('next');",
  'cases of a switch':
    'switch (flag) { case true: try { await op(1); } catch { log(1); } default: try { await op(2); } catch { log(2); } }',
  'a finally': "try { await op(1); } catch (e) { log(e); return 1; } finally { log('finally'); } return 2;",
  'no semicolons':
    'let a = 0\ntry { a = await op(1) } catch (e) { [a] = [e]\n return a }\n[a] = [a + 1]\ntry { await op(2) } catch {}\n(log)(a)',
  'minified code': 'let a;try{a=await op(1)}catch(e){return e}try{await op(2)}catch{}log(a)',
  'a comment at the end of a line': 'try { await op(1) // why\n} catch {} log(1);',
  'a template whose lines move': 'try { await op(`a\n  b`); } catch { log(`c\n  d`, "e\\\n  f"); } finally { log(); }',
};

const BLOCK: Record<string, string> = {
  'a later statement that throws':
    "try { const got = await op(1); sync(got); log('done'); } catch (e) { log(e); } log('next');",
  'a block that always returns':
    'try { const a = await op(1); return { sum: a + (await op(2)) }; } catch (e) { log(e); return 0; }',
  'a returned promise, which escapes the catch': 'try { await op(1); return op(2); } catch (e) { log(e); }',
  'a returned object that has a then':
    'try { await op(1); sync(2); return { then: (ok, no) => op(3).then(ok, no), a: sync(4) }; } catch (e) { log(e); }',
  'returns of each kind':
    'try { await op(1); if (flag) return; if (sync(2)) return op(3); return await op(4); } catch (e) { log(e); } log();',
  'a return on some paths, at the end of the function':
    'try { if (await op(1) && flag) return op(2); sync(3); } catch (e) { log(e); }',
  'an early return that never awaits':
    'try { if (flag) return sync(1); return await op(2); } catch (e) { log(e); } log();',
  'nested blocks':
    "try { try { await op(1); } catch (e) { log('inner', e); sync(2); } await op(3); } catch (e) { log('outer', e); }",
  'a loop inside': 'try { for await (const n of [1, 2]) { if (flag) break; sync(n); } } catch (e) { log(e); } log();',
  'a var that stays inside': 'try { var got = await op(1); sync(got); } catch (e) { log(e); }',
  'a function that is hoisted inside': 'try { await op(name()); function name() { return 1; } } catch (e) { log(e); }',
  'a closure over a constant':
    'try { const a = await op(1); const b = await op(2); return () => a + b; } catch (e) { log(e); }',
  'a resource':
    "const open = () => ({ [Symbol.dispose]: () => sync('close') }); let got = 0; try { using file = open(); got = await op(1); } catch (e) { log(e, got); } log();",
};

const REFUSED: [reason: string, body: string][] = [
  ['jumpsOut', 'for (;;) try { if (await op(1)) break; sync(2); } catch { return; }'],
  ['sometimesReturns', 'try { if (await op(1)) return 1; sync(2); } catch { log(); } log();'],
  ['maySkipAwait', 'try { if (flag) await op(1); } catch { log(); } log();'],
  ['maySkipAwait', 'try { flag && (await op(1)); } catch { log(); } log();'],
  ['maySkipAwait', 'try { log?.(await op(1)); } catch { log(); } log();'],
  ['maySkipAwait', 'try { for (const n of []) await op(n); } catch { log(); } log();'],
  ['maySkipAwait', 'try { if (flag) throw 1; await op(1); } catch { log(); }'],
  ['maySkipAwait', 'try { if (flag) return 1; return await op(1); } catch { log(); } finally { log(); }'],
  ['sharedVariable', 'let n = 0; return async () => { try { const a = await op(1); n = n + a; } catch { log(); } };'],
  ['sharedVariable', 'let n; return async () => { try { await op(1); if (!n) log(); } catch { log(); } n = 1; };'],
  ['sharedVariable', 'let n = 0; const add = () => n++; try { await op(1); add(); return n; } catch { log(); }'],
  [
    'sharedVariable',
    'await early(); let late; async function early() { try { late = await op(1); } catch { log(); } }',
  ],
  ['directiveComment', '// prettier-ignore\ntry {\nawait op(1);\n} catch {\nlog();\n}'],
  ['directiveComment', 'try {\nawait op(1);\n// biome-ignore lint/style: why\n} catch (e) {\nlog(e);\n}'],
  ['directiveComment', 'try {\nawait op(1);\n} /* c8 ignore next */ catch {\nlog();\n}'],
  ['hoistedName', 'try { var got = await op(1); sync(2); } catch { log(); } return got;'],
  ['hoistedName', 'try { await op(1); function late() {} } catch { log(); } late();'],
  ['hoistedName', 'try { await op(1); } catch (e) { var e = 1; } log(e);'],
  ['dynamicScope', "try { await op(1); } catch (e) { eval('log(e)'); }"],
  ['dynamicScope', 'with (this) try { await op(1); } catch { log(); }'],
  ['tooDeep', `try { await op(1); ${'if (flag) '.repeat(300)}log(); } catch { log(); }`],
];

const SCRIPT: Setup = { file: 'subject.cjs' };

/** Node 20 has no `using`. */
function runnable(code: string): string {
  return code.includes('using') ? ts.transpile(code, { target: ts.ScriptTarget.ES2022 }) : code;
}

async function expectExactFix(code: string, setup: Setup): Promise<void> {
  const { output, messages } = fix(code, { ...SCRIPT, ...setup });
  expect(messages, output).toEqual([]);
  expect(output).not.toMatch(/\bcatch\b/);
  expect(await firstDifference(runnable(code), runnable(output))).toBeUndefined();
}

describe('the single form is fixed by default, and does the same', () => {
  it.each(Object.entries(SINGLE))('%s', (_name, body) => expectExactFix(asFile(body), {}));
});

describe('the block form is fixed with wrapBlocks, and does the same', () => {
  it.each(Object.entries(BLOCK))('%s', async (_name, body) => {
    const [outermost] = lint(asFile(body), SCRIPT);
    expect(outermost!.fix).toBeUndefined();
    expect(outermost!.suggestions![0]!.messageId).toBe('wrapBlock');
    await expectExactFix(asFile(body), MIGRATE);
  });
});

describe.each([
  ['TypeScript', '', 'subject.ts'],
  ['checked JavaScript', '// @ts-check\n', 'subject.cjs'],
])('in %s, a value that leaves in a box is taken out of it', (_dialect, pragma, file) => {
  it.each(['reply.allowed', 'sync(reply) > 1 || reply.allowed', 'op(reply)'])('%s', (value) => {
    const body = `let allowed; try { const reply = await op(1); allowed = ${value}; } catch { return 'denied'; } return [allowed];`;
    return expectExactFix(pragma + asFile(body), { ...MIGRATE, file });
  });
});

describe('in an async generator', () => {
  it('a block that returns a value is refused, since the generator awaits that inside the try', () => {
    const code = asFile('yield 1; try { await op(1); return op(2); } catch (e) { yield e; }', true);
    expect(fix(code, { ...SCRIPT, ...MIGRATE })).toMatchObject({
      output: code,
      messages: [{ messageId: 'generatorReturn' }],
    });
  });

  it('any other is rewritten', () =>
    expectExactFix(asFile('try { await op(1); sync(2); } catch (e) { yield e; }', true), MIGRATE));

  it('an inner try still sees a returned promise fail', async () => {
    const inner = 'try { if (await op(1)) return op(2); sync(3); } catch { log(); }';
    const code = asFile(`try { await op(0); ${inner} log(4); } catch { log(5); }`, true);
    expect(await firstDifference(code, fix(code, { ...SCRIPT, ...MIGRATE }).output)).toBeUndefined();
  });

  it('a block that yields has no other form, and is not reported', () => {
    expect(lint(asFile('try { yield await op(1); } catch { log(); }', true), { ...SCRIPT, ...MIGRATE })).toEqual([]);
  });
});

describe('a refusal gives its reason, and no fix', () => {
  it.each(REFUSED)('%s: %#', (reason, body) => {
    const { output, messages } = fix(asFile(body), { ...SCRIPT, ...MIGRATE });
    expect(messages.map(({ messageId }) => messageId)).toEqual([reason]);
    expect(output).toBe(asFile(body));
  });
});

it('fixes 200 blocks of one function in one run', async () => {
  const blocks = Array.from({ length: 200 }, (_, n) =>
    n < 100 ? 'try { await log(); } catch { log(); }' : 'try { flag = await log(flag); } catch (e) { log(e); }',
  );
  await expectExactFix(asFile([...blocks, 'try { await op(1); } catch (e) { log(e); }'].join('\n')), {});
});

describe('a block that has no other form is not reported', () => {
  const TRY = 'try { return await go(); } catch { return null; }';
  it.each([
    "try { return await import('sharp'); } catch { return null; }",
    "try { await require('sharp')(); } catch { log(); }",
    `page.evaluate(async () => { ${TRY} });`,
    `page.$$eval('a', (links) => links.map(async () => { ${TRY} }));`,
    `async function inPage() { ${TRY} } driver.executeAsyncScript(inPage);`,
    `const func = async () => { ${TRY} }; chrome.scripting.executeScript({ target, func });`,
    `async function job() { ${TRY} } new Worker(\`(\${job})()\`, { eval: true });`,
    `const job = async () => { ${TRY} }; send(job.toString());`,
    `vi.hoisted(async () => { ${TRY} });`,
    `jest.mock('a', () => ({ get: async () => { ${TRY} } }));`,
    `async function fake() { ${TRY} } vi.mock('a', () => fake());`,
  ])('%s', (body) => expect(lint(asFile(body), { ...SCRIPT, ...MIGRATE })).toEqual([]));

  it('but one in any other callback is', () => {
    expect(lint(asFile(`db.transaction(async () => { ${TRY} });`), SCRIPT)).toMatchObject([{ messageId: 'tryAwait' }]);
  });
});
