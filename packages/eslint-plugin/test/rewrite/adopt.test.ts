import { describe, expect, it } from 'vitest';
import { typeErrors } from './compile.js';
import { ADOPT, fix, lint, type Setup } from './lint.js';

const IMPORT = "import { ignoreErrors, safeAwait, thrownValue } from 'errslot';\n";
const OPEN = 'export async function run(res, setName) {\n';

/** The body after a fix, on one line. */
function fixed(body: string, setup: Setup = ADOPT, above = ''): string {
  const { output } = fix(`${IMPORT}${above}${OPEN}${body}\n}`, setup);
  return output.slice(IMPORT.length + above.length + OPEN.length, -2).replace(/\s+/g, ' ');
}

describe('guardAwaits guards the await alone', () => {
  it.each([
    [
      'try { setName(null); const user = await load(); setName(user.name); } catch (error) { log(error); }',
      'setName(null); const [error, user] = await safeAwait(() => load()); if (error) { log(error); } else { setName(user.name); }',
    ],
    [
      'try { const { id } = await load(); return Response.json({ id }); } catch { return null; }',
      'const [err, result] = await safeAwait(() => load()); if (err) { return null; } const { id } = result; return Response.json({ id });',
    ],
    [
      'try { setName(await load()); } catch { log(); }',
      'const [err, name] = await safeAwait(() => load()); if (err) { log(); } else { setName(name); }',
    ],
    [
      'try { return { data: await load() }; } catch { return null; }',
      'const [err, data] = await safeAwait(() => load()); if (err) { return null; } return { data };',
    ],
    [
      'let id; try { id = (await load()).id; } catch { return; } use(id);',
      'const [err, result] = await safeAwait(() => load()); if (err) { return; } const id = result.id; use(id);',
    ],
    [
      'try { const user = await load(); if (user.ok) { log(); } } catch { warn(); }',
      'const [err, user] = await safeAwait(() => load()); if (err) { warn(); } else if (user.ok) { log(); }',
    ],
    [
      "try { await save(); toast.success(t('saved')); } catch { toast.error('no'); } finally { setName(''); }",
      "const [err] = await safeAwait(() => save()); if (err) { toast.error('no'); } else { toast.success(t('saved')); } setName('');",
    ],
  ])('%s', (before, after) => expect(fixed(before)).toBe(after));

  it.each([
    'console.info(`got ${user.id}`, { at: Date.now() });',
    'this.user = user;',
    'ref.current = [...user.all];',
    'setName((old) => old.concat(user));',
    'res.status(200).json(user);',
    'return new Response(JSON.stringify(user));',
    'return Ok(user);',
    'seen.add(user);',
    'setName(user.name.trim().toLowerCase());',
    'setName(user.teams.filter((team) => team.open).map(({ id }) => id));',
    'Sentry.addBreadcrumb({ user }); metrics.increment(user.plan);',
    "return user ? Ok(user) : Err(new MissingError('user'));",
  ])('before %s', (statement) => {
    const body = `const seen = new Set(); try { const user = await load(); ${statement} } catch { warn(); }`;
    expect(fixed(body)).toContain('const [err, user] = await safeAwait(() => load());');
  });

  it.each([
    'const cardOf = ({ id }, size = 1) => ({ id, size });',
    "function cardOf(user) { console.debug('card'); return user && { id: user.id }; }",
    'async function cardOf(user) { throw user; }',
  ])('and follows a call into %s', (helper) => {
    const body = 'try { const user = await load(); return cardOf(user); } catch { warn(); }';
    expect(fixed(body, ADOPT, `${helper}\n`)).toContain('const [err, user] = await safeAwait(() => load());');
  });

  it('and lets a name go on shadowing one that the function does not use', () => {
    expect(fixed('try { await save(); } catch (error) { log(error); }', ADOPT, 'let error;\n')).toContain(
      'const [error]',
    );
    expect(fixed('try { await save(); } catch (error) { log(error); } use(error);', ADOPT, 'let error;\n')).toContain(
      'const [err]',
    );
  });

  it('but does not assume an Error of a function that throws something else', () => {
    const body = 'try { await go(1); } catch (e) { use(e); }';
    expect(fixed(body, ADOPT, 'function go(code) { throw { code }; }\n')).toContain('use(thrownValue(e));');
    expect(fixed(body, ADOPT, 'function go(code) { throw new Error(code); }\n')).toContain('use(e);');
  });

  it('and writes a renamed error as a shorthand where it can', () => {
    expect(fixed('try { await save(); } catch (res) { log({ err: res }); }')).toContain('log({ err });');
  });

  it('and never declares one name twice in a pass', () => {
    const block = 'try { const { id } = await load(); log(id); } catch { return; }';
    expect(fixed(`${block} ${block}`).match(/safeAwait|catch/g)).toEqual(['safeAwait', 'catch']);
  });
});

describe('allowBoundaries leaves, and does not report', () => {
  const ABOVE = `import { setCookie } from 'jar';
function setConfig(text) { config = JSON.parse(text); }
const logger = { info() { throw new Error('closed'); } };
const logDeep = (tree) => tree && logDeep(tree.left);
`;
  const expectLeft = (body: string): void => expect(lint(`${ABOVE}${OPEN}${body}\n}`, ADOPT)).toEqual([]);

  it.each([
    "if (!user) throw new Error('none');",
    'return JSON.parse(user);',
    'setName(new URL(user.url));',
    'setName(res.json());',
    "redirect('/');",
    "return Response.redirect('/');",
    "router.push('/');",
    'location.href = user.url;',
    'render(user);',
    'ok(user);',
    'await save(user);',
    'setCookie(user);',
    'setConfig(user);',
    'logger.info(user);',
    'logDeep(user);',
    'logPurchase(user);',
    'return parseResponse(user);',
    'setName(user.all.map(parse));',
    'setName(user.all.map((text) => JSON.parse(text)));',
    'log(late); let late;',
    'user = null;',
  ])('a block with %s', (statement) => expectLeft(`try { const user = await load(); ${statement} } catch { warn(); }`));

  it.each([
    ['an await that may not run', 'try { setName(res && (await load())); } catch { warn(); }'],
    ['a read that must come before the await', 'let n = 0; try { n = n + (await load()); } catch { warn(); }'],
    ['a property that must', 'try { setName(res.id, await load()); } catch { warn(); }'],
    ['a name that the code below means otherwise', 'try { const id = 1; await load(id); } catch { warn(); } use(id);'],
    ['a finally that has to stay', 'try { await load(); } catch { recover(); } finally { setName(); }'],
    ['a finally after a return', 'try { return await load(); } catch { log(); } finally { setName(); }'],
    ['an else after a handler that leaves', 'let a, b; try { a = await load(); } catch { return; } use(a, b);'],
    ['a branch with nothing but a comment', 'try { await load(); log(); } catch { /* offline */ }'],
    ['a value that is only copied', 'let got = 1; try { got = await load(); } catch { warn(); } use(got);'],
    ['a var that would move into an else', 'try { var got = await load(); } catch { got = 1; } use(got);'],
    [
      'a call that throws a reply',
      'const job = { go(reply) { throw reply; } }; try { await job.go(); } catch (e) { use(e); use(e); }',
    ],
    ['a handler that expects a Response', 'try { await load(); } catch (e) { if (e instanceof Response) return e; }'],
    ['a class with "err" across two words', 'try { await load(); } catch (e) { if (e instanceof LimiterRes) use(e); }'],
    ['a handler that expects a redirect', 'try { await load(); } catch (e) { if (isRedirect(e)) throw e; }'],
    ['a handler that expects a string', "try { await load(); } catch (e) { if (typeof e === 'string') log(e); }"],
  ])('%s', (_name, body) => expectLeft(body));
});

describe('assumeErrors in strict TypeScript', () => {
  const moduleWith = (handler: string): string => `import { load, note, report } from './api';
declare function isError(value: unknown): value is Error;
class OfflineError extends Error { retry = 1; }
export async function run() { try { await load(); } catch (e) { ${handler} } }`;

  it.each([
    ['report(e instanceof Error ? e.message : String(e));', true],
    ['if (e instanceof OfflineError) note(e.retry); note({ e });', true],
    ['if (!(e instanceof Error)) return; report(e.message);', true],
    ['if (!(e instanceof Error)) throw e; report(e.message);', false],
    ["if (e instanceof Error && e.name === 'Abort') return; if (e instanceof OfflineError) note();", true],
    ['note((e as { code?: string }).code);', true],
    ['note((e as { code: string }).code);', false],
    ['if (e instanceof Error) return; if (e instanceof OfflineError) note();', false],
    ['if (isError(e)) note(); else if (e instanceof OfflineError) note();', false],
    ['if (isError(e)) return; throw e;', true],
    ["if (typeof e === 'object' && e && 'code' in e) note(e.code);", false],
    ['function tell() { report((e as Error).message); } tell();', false],
    ['let last = e; last = 1; note(last);', false],
  ])('%s', (handler, isSlot) => {
    const { output } = fix(moduleWith(handler), { file: 'subject.ts', options: { assumeErrors: true } });
    expect(output).toContain(isSlot ? 'const [e] =' : 'const e: unknown = err;');
    expect(typeErrors(output, true)).toEqual([]);
  });

  it('states a type once', () => {
    const body = 'let user: User; try { user = (await load()) as User; } catch { return; } use(user);';
    expect(fixed(body, { ...ADOPT, file: 'subject.ts' })).toContain('const user = rawUser as User;');
    expect(fixed(body, { file: 'subject.ts' })).toContain(
      '[err, user] = await safeAwait(async () => (await load()) as User)',
    );
  });

  it.each([
    ['report(cause.message); note({ cause, e });', /\{\s+report\(e\.message\);\s+note\(\{ cause: e, e \}\);/],
    ['[1].forEach((e) => note(e, cause));', /const cause = e;/],
    ['if (e instanceof Error) return; report(cause.message);', /const cause = e;/],
  ])('drops a constant that only held that cast, where it can: %s', (rest, expected) => {
    const { output } = fix(moduleWith(`const cause = e as Error; ${rest}`), { ...ADOPT, file: 'subject.ts' });
    expect(output).toMatch(expected);
    expect(typeErrors(output, true)).toEqual([]);
  });

  it('keeps a narrowing by handing over the promise of an async function', () => {
    const code = (callee: string): string => `import { type User } from './api';
${callee}
export async function run(user: User) { if (user.name) try { await greet(user.name); } catch { return; } }`;
    const setup = { ...ADOPT, file: 'subject.ts' };
    const { output } = fix(code('async function greet(name: string) {}'), setup);
    expect(output).toContain('safeAwait(greet(user.name))');
    expect(typeErrors(output, true)).toEqual([]);
    expect(lint(code('declare function greet(name: string): Promise<void>;'), setup)).toEqual([]);
  });

  it('drops a cast to Error', () => {
    const { output } = fix(moduleWith('report((e as Error).message); note(e as Error);'), {
      ...ADOPT,
      file: 'subject.ts',
    });
    expect(output).toMatch(/report\(e\.message\);\s+note\(e\);/);
  });
});

describe('every preset writes what a person would', () => {
  it.each([
    [
      'try { await go(); return true; } catch { return false; }',
      'const [err] = await safeAwait(() => go()); return !err;',
    ],
    [
      'try { await go(); return false; } catch { return true; }',
      'const [err] = await safeAwait(() => go()); return err !== null;',
    ],
    [
      'try { return await go(); } catch { return null; }',
      'const [err, value] = await safeAwait(() => go()); return err ? null : value;',
    ],
    [
      'try { return await go(); } catch { log(); } next();',
      'const [err, value] = await safeAwait(() => go()); if (!err) { return value; } log(); next();',
    ],
    [
      'try { return await go(); } catch { const next = 1; log(next); } next();',
      'const [err, value] = await safeAwait(() => go()); if (err) { const next = 1; log(next); } else { return value; } next();',
    ],
    [
      'try { await getTeamAccount(); } catch { log(err); }',
      'const [accountErr] = await safeAwait(() => getTeamAccount()); if (accountErr) { log(err); }',
    ],
    [
      'try { await go(); } catch (error) { log({ error }); }',
      'const [error] = await safeAwait(() => go()); if (error) { log({ error: thrownValue(error) }); }',
    ],
    [
      'try { await go(); } catch (e) { new e.Retry(); }',
      'const [err] = await safeAwait(() => go()); if (err) { const e = thrownValue(err); new e.Retry(); }',
    ],
    [
      'let up = false; try { await go(); up = true; } catch { /* down */ } use(up);',
      'let up = false; const [err] = await safeAwait(() => go()); if (err) { /* down */ } else { up = true; } use(up);',
    ],
    [
      'let a, b; try { a = await go(); } catch { return; } use(a, b);',
      'let a, b; const [err, newA] = await safeAwait(() => go()); if (err) { return; } else { a = newA; } use(a, b);',
    ],
  ])('%s', (before, after) => expect(fixed(before, {})).toBe(after));

  it.each(['Response.json(user)', 'NextResponse.json(user)', '<p>{user}</p>', 'card(user)'])(
    '%s needs no box',
    (value) => {
      const above = "import { NextResponse } from 'next/server';\nconst card = (user) => ({ user });\n";
      const body = `try { const user = await load(); return ${value}; } catch { return null; }`;
      expect(fixed(body, { file: 'subject.jsx', options: { wrapBlocks: true } }, above)).toContain(
        `return ${value}; });`,
      );
    },
  );

  it('a rewrite that is clumsy in two ways is only suggested', () => {
    const code = `${OPEN}let n = 0; try { n = await go(); } catch (e) { log(e); throw e; } use(n);\n}`;
    expect(lint(code)).toMatchObject([{ suggestions: [{ messageId: 'wrapBlock' }] }]);
    expect(fix(code).output).toBe(code);
  });

  it('a long block is not suggested as a closure', () => {
    const [report] = lint(`${OPEN}try {\n${'await go();\n'.repeat(6)}} catch { log(); }\n}`);
    expect([report!.messageId, report!.suggestions]).toEqual(['tryAwait', undefined]);
  });
});
