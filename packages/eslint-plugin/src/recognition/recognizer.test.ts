import { describe, expect, it } from 'vitest';
import { cases, lint } from '../../test/lint.js';

const whole = { whole: true };
const use = (call) => `export async function run(id) { await ${call}; }`;
const run = (body) => `export async function run(id) { ${body} }`;

describe('by import', () => {
  cases({
    'under another name': [`import { safeAwait as guard } from 'errslot'; ${use('guard(id)')}`, 'dropped'],
    'through a namespace': [`import * as lib from 'errslot'; ${use("lib['safeAwait'](id)")}`, 'dropped'],
    'through a copy': [
      `import * as lib from 'errslot'; const { safeAwait } = lib, guard = safeAwait; ${use('guard(id)')}`,
      'dropped',
    ],
    'as a default': [`import attempt from 'await-to-js'; ${use('attempt(id)')}`, 'dropped'],
    'as the default of a default': [`import lib from 'await-to-js'; ${use('lib.default(id)')}`, 'dropped'],
    dynamically: [run("const { safeAwait } = await import('errslot'); await safeAwait(id);"), 'dropped'],
    'through createSafe': [
      `import { createSafe } from 'errslot'; const safe = createSafe({}); ${use('safe.safeAwait(id)')}`,
      'dropped',
    ],
    'through createRequire': [`const require = createRequire(url); ${use("require('safe-await')(id)")}`, 'dropped'],
    'with a flag for the outcome': `import { t } from 'try'; ${run('const [ok, , row] = await t(id); return ok ? row.a : null;')}`,
    'with a flag that is not asked': [
      `import { t } from 'try'; ${run('const { ok, value } = await t(id); use(value.a); return ok;')}`,
      'dereferenced',
    ],
    'with a null that no default replaces': [
      "import { attempt } from 'es-toolkit'; const [, rows = []] = attempt(go); rows.length;",
      'dereferenced',
    ],
    'not by the name alone': `import { safeAwait } from './mine.js'; import 'errslot'; ${use('safeAwait(id)')}`,
    'not from a look-alike module': `import { attempt } from 'es-toolkit/compat'; import 'es-toolkit'; ${use('attempt(id)')}`,
    'not for other exports': `import * as lib from 'errslot'; ${use('lib.constructor(lib.unwrap(id))')}`,
    'not once reassigned': `let { safeAwait } = require('errslot'); safeAwait = other; ${use('safeAwait(id)')}`,
    "not through someone else's require": `function require() {} ${use("require('errslot').safeAwait(id)")}`,
  });
  cases(
    {
      'by require().default': [
        "const to = require('await-to-js').default; exports.go = async () => { await to(go()); };",
        'dropped',
      ],
      'as TypeScript compiles it': [
        "const lib = require('errslot'); exports.go = async () => { await (0, lib.safeAwait)(go()); };",
        'dropped',
      ],
    },
    { ext: 'cjs' },
  );
  cases(
    { 'by import = require': [`import lib = require('errslot'); ${use('lib.safeAwait(id)')}`, 'dropped'] },
    { ext: 'ts' },
  );
});

describe('by local inference', () => {
  const LIB = "import { Err, Ok, safeAwait } from 'errslot';";
  cases(
    {
      'a hoisted function': [`${LIB} ${use('save(id)')} function save(id) { return safeAwait(put(id)); }`, 'dropped'],
      'a function that builds results': [
        `${LIB} const half = (n) => (n % 2 ? Err('odd') : Ok(n / 2)); half(1);`,
        'dropped',
      ],
      'a method': [
        `${LIB} class Store { #save() { return safeAwait(put()); } async go() { await this.#save(); } }`,
        'dropped',
      ],
      "an object's method": [`${LIB} const api = { save: () => safeAwait(put()) }; ${use('api.save()')}`, 'dropped'],
      'a helper with try/catch': [
        `async function to(p) { try { return [null, await p]; } catch (e) { return [e]; } } ${use('to(id)')}`,
        'dropped',
      ],
      'a helper with then': [
        `const to = (p) => p.then((v) => [v, null]).catch((e) => [null, e]); ${run('const [row] = await to(id); return row;')}`,
        'elided',
      ],
      'a helper with objects': [
        `async function to(p) { try { return { data: await p, error: null }; } catch (error) { return { data: null, error }; } } ${use('to(id)')}`,
        'dropped',
      ],
      'not a function that only recurses': `${LIB} const a = () => b(), b = () => a(); ${use('a()')}`,
      'not a function that has checked already': `${LIB} async function save() { const result = await safeAwait(put()); if (result[0]) note(); return result; } ${use('save()')}`,
      'not a generator': `${LIB} function* all() { return safeAwait(put()); } all();`,
      'not a pair of optional things': 'const split = (x) => (x.left ? [x.left, null] : [null, x.right]); split(1);',
      'not a pair that has both': 'function check(x) { if (x) return [null, x]; return [new Error(), x]; } check(1);',
    },
    whole,
  );
});

describe('by setting', () => {
  const settings = (source) => ({
    errslot: { sources: [{ module: '**/utils/to', export: 'to', shape: 'error-first', ...source }] },
  });
  const ids = (code, source, filename) =>
    lint(code, { settings: settings(source), filename }).map(({ messageId }) => messageId);

  it.each(['./utils/to', '../../utils/to.js', '@/utils/to', '~/lib/utils/to/index.ts', 'utils/to'])(
    'matches %s',
    (module) => {
      expect(ids(`import { to } from '${module}'; ${use('to(id)')}`)).toEqual(['dropped']);
    },
  );
  it('matches a sibling by its path, and nothing else', () => {
    expect(ids(`import { to } from './to.js'; ${use('to(id)')}`, {}, 'utils/other.js')).toEqual(['dropped']);
    expect(ids(`import { to } from './to.js'; ${use('to(id)')}`)).toEqual([]);
    expect(ids(`import { from } from './utils/to'; ${use('from(id)')}`)).toEqual([]);
  });
  it('takes each shape, and a default export', () => {
    const code = (body) => `import to from './utils/to'; ${run(body)}`;
    expect(
      ids(code('const [err, row] = await to(id); use(err, row);'), { export: 'default', shape: 'value-first' }),
    ).toEqual(['swapped']);
    expect(ids(code('const { data } = await to(id); return data;'), { export: 'default', shape: 'object' })).toEqual([
      'elided',
    ]);
  });
  it('takes a helper for asynchronous only where the file awaits it', () => {
    const code = (body) => `import { to } from './utils/to'; ${run(body)}`;
    expect(ids(code('const [err] = to(parse(id)); return err;'))).toEqual([]);
    expect(ids(code('const [err] = to(load(id)); return err ?? (await to(load(id)));'))).toEqual(['destructured']);
  });
  it.each([
    [[], /settings\.errslot must be an object/],
    [{ source: [] }, /settings\.errslot\.source is not a setting/],
    [{ sources: {} }, /settings\.errslot\.sources must be an array/],
    [{ sources: [null] }, /settings\.errslot\.sources\[0\] must be an object/],
    [settings({ module: 1 }).errslot, /sources\[0\]\.module must be/],
    [settings({ export: undefined }).errslot, /sources\[0\]\.export must be/],
    [
      settings({ shape: 'tuple' }).errslot,
      /sources\[0\]\.shape must be 'error-first', 'value-first' or 'object', but is 'tuple'/,
    ],
  ])('rejects %j', (errslot, message) => {
    expect(() => lint('1;', { settings: { errslot } })).toThrow(message);
  });
});

describe('by type', () => {
  const typed = (type, body) => `declare function get(): ${type}; ${run(body)}`;
  cases(
    {
      'a union of tuples': [typed('Promise<[TypeError, null] | [null, number]>', 'get();'), 'statement'],
      'value first': [typed('[number, undefined] | [undefined, Error]', 'const [n] = get(); return n;'), 'elided'],
      'kept whole': [
        typed('Promise<[Error, null] | [null, 1]>', 'const r = await get(); if (!r) return; use(r);'),
        'wholeTested',
      ],
      'kept as a promise': [
        typed('Promise<[Error, null] | [null, 1]>', 'const p = get(); await Promise.all([p]);'),
        'dropped',
      ],
      'from a callback': [typed('Promise<[Error, null] | [null, 1]>', '[1].forEach(() => get());'), 'callback'],
      'that may be missing, dropped': [
        typed('Promise<[Error, null] | [null, 1] | undefined>', 'await get();'),
        'dropped',
      ],
      'that may be missing, tested': typed(
        'Promise<{ data: 1; error: null } | { data: null; error: Error } | null>',
        'const r = await get(); if (r) use(r);',
      ),
      'not a union with other things in it': typed(
        'Promise<{ data: 1 } | { error: Error } | false>',
        'if (await get()) use();',
      ),
      'with no value': [typed('Promise<[Error, undefined] | [null, void]>', 'await get();'), 'dropped'],
      'a hand-written pair': [typed('Promise<[Error | null, string | undefined]>', 'await get();'), 'dropped'],
      'a union of objects': [
        typed('{ data: string; error: null } | { data: null; error: Error }', 'return get().data;'),
        'elided',
      ],
      'with a flag': typed(
        '{ ok: true; value: string } | { ok: false; error: Error }',
        'const r = get(); return r.ok ? r.value.length : 0;',
      ),
      "errslot's own, with a literal error": [
        typed("import('errslot').SafePromise<number, 'odd'>", 'await get();'),
        'dropped',
      ],
      'a generic function': [
        `declare function to<T>(p: T): Promise<[Error, null] | [null, T]>; ${use('to(1)')}`,
        'dropped',
      ],
      'through a passing function': [
        typed('Promise<[Error, null] | [null, 1]>', 'const retry = <T,>(f: () => T): T => f(); await retry(get);'),
        'dropped',
      ],
      'an asynchronous function in safeCall': [
        `import { safeCall } from 'errslot'; ${typed('Promise<1>', 'safeCall(get);')}`,
        'statement',
      ],
      'a call that has finished': [
        `import { safeAwait } from 'errslot'; ${typed('number', 'return safeAwait(get());')}`,
        'alreadyRan',
      ],
      'not a call of unknown type': `import { safeAwait } from 'errslot'; ${typed('any', 'return safeAwait(get());')}`,
      'not a pair of optional values': typed('[string | null, number | undefined]', 'get();'),
      'not a pair with a value for sure': typed('[Error | null, number]', 'get();'),
      'not an either': typed('[number, null] | [null, boolean]', 'get();'),
      'not a hook': `declare function useRows(): { data: 1; error: null } | { data: undefined; error: Error }; ${run('return useRows().data;')}`,
      'not the array from Promise.all': run(
        'const [, b] = await Promise.all([null as Error | null, 1 as number | undefined]); return b;',
      ),
    },
    { ext: 'ts', typed: true, whole: true },
  );
});

describe('by use', () => {
  const after = (body, seen = 'const [err, row] = await load(id); if (err) return; use(row);') =>
    `import load, * as lib from './load.js'; ${run(`{ ${seen} } ${body}`)}`;
  cases({
    'at its other call sites': [after('await load(id);'), 'dropped'],
    'as asynchronous': [after('load(id);'), 'statement'],
    'value first': [
      after('const [row] = await load(id); return row;', 'const [row, loadErr] = await load(id); use(loadErr, row);'),
      'elided',
    ],
    'as a method': [after('await lib.get(id);', 'const [error] = await lib.get(id); use(error);'), 'dropped'],
    'with one site outvoted': [
      after(
        'const [row, err] = await load(id); use(err, row);',
        'const [aErr] = await load(1), [bErr] = await load(2); use(aErr, bErr);',
      ),
      'swapped',
    ],
    'not when the sites disagree': after('const [row, err] = await load(id); use(err, row); await load(id);'),
    'not when it also gives plain pairs': after('const [width, height] = await load(id); await load(id);'),
    'not for a shadowing name': after('{ const load = id; await load(id); }'),
    'not as asynchronous around a synchronous callback': after('const [err] = load(() => parse(id)); return err;'),
    'not a function that passes results through': `import { safeAwait } from 'errslot'; ${run('const [err] = await retry(() => safeAwait(go())); use(err); await retry(go);')}`,
    'not Promise.all': after('await Promise.all(id);', 'const [err] = await Promise.all(id); use(err);'),
    'not an error event': after("await once(id, 'end');", "const [error] = await once(id, 'error'); use(error);"),
    "not a process's output": after('await load(id);', 'const [out, err] = await load(id); use(out);'),
    'not a list of errors': after('await load(id);', 'const [errors, rows] = await load(id); use(rows);'),
  });
});

describe('Supabase', () => {
  const WRITE = ".from('a').insert(id)";
  cases({
    'a client by its name': [`await this.supabaseAdmin${WRITE};`, 'dropped'],
    'a client by its maker': [
      `import { createClient } from '@/lib/supabase/server'; ${run(`const db = await createClient(); await db${WRITE};`)}`,
      'dropped',
    ],
    'a client by a filter of its own': ["await db.from('a').delete().eq('id', id);", 'dropped'],
    'a client by its other uses': [`const { error } = await db.rpc('a'); use(error); await db${WRITE};`, 'dropped'],
    'each service': [
      "await supabase.schema('s').rpc('a'); await supabase.auth.admin.deleteUser(id); await supabase.storage.from('b').remove(ids); await supabase.functions.invoke('f');",
      'dropped',
      'dropped',
      'dropped',
      'dropped',
    ],
    'a kept bucket': ["const bucket = supabase.storage.from('b'); await bucket.remove(ids);", 'dropped'],
    'a query that is never sent': [`supabase${WRITE};`, 'neverSent'],
    'a kept query that is never sent': [`const query = supabase${WRITE};`, 'neverSent'],
    'a query that is not awaited': ["const { data } = supabase.from('a').select(); return data;", 'destructured'],
    'a query built in steps': [
      "let query = supabase.from('a').select(); if (flag) query = query.eq('a', 1).limit(1); const { data } = await query; return data;",
      'elided',
    ],
    'null data, which a default does not replace': [
      "const { data = [] } = await supabase.from('a').select(); return data.length;",
      'dereferenced',
    ],
    "a field of auth's data": [
      'const { data, error } = await supabase.auth.getUser(); use(data.user.id); return error;',
      'dereferenced',
    ],
    "not auth's data itself":
      'const { data: { user }, error } = await supabase.auth.getUser(); if (error) return; return user.id;',
    'not a user that proves success':
      'const { data, error } = await supabase.auth.getUser(); const { user } = data; if (!user) throw error; return user.id;',
    'not a status that is looked at': `const { status } = await supabase${WRITE}; return status;`,
    'not a filter added in place': "const query = supabase.from('a').select(); query.eq('a', 1); return query;",
    'not a query that is sent by then': `supabase${WRITE}.then(); supabase${WRITE}.then(() => {});`,
    'not a kept query that throws': `const query = supabase${WRITE}; query.throwOnError(); await query;`,
    'not what has no error':
      "const { data } = supabase.storage.from('b').getPublicUrl(id); supabase.auth.onAuthStateChange(flag); return data.publicUrl;",
    'not Knex': `await knex${WRITE}; await knex.from('a').select('*').limit(1);`,
    "not another client's auth or rpc":
      "await firebase.auth.signOut(); await node.rpc('a'); await db.from('a').select();",
  });
});

describe('components', () => {
  const LOAD = "import { safeAwait } from 'errslot'; const [err, me] = await safeAwait(whoami());";
  cases(
    {
      'a Vue template reads the error': `<script setup lang="ts">${LOAD}</script><template><p v-if="err">no</p></template>`,
      'a Vue template in Pug may': `<script setup>${LOAD}</script><template lang="pug">p {{ err }}</template>`,
      'a Vue template does not': [`<script setup>${LOAD}</script><template><p>{{ me }}</p></template>`, 'neverRead'],
    },
    { ext: 'vue' },
  );
  cases(
    {
      'Svelte markup reads the error': `<script>${LOAD}</script>{#if err}no{:else}{me.name}{/if}`,
      'a reactive statement does': `<script>${LOAD} $: failed = !!err;</script>`,
      'Svelte markup does not': [`<script>${LOAD}</script><p>{me}</p>`, 'neverRead'],
      'a Svelte handler drops a result': [
        "<script>import { safeAwait } from 'errslot';</script><a onclick={async () => { await safeAwait(go()); }}>a</a>",
        'dropped',
      ],
    },
    { ext: 'svelte' },
  );
  cases(
    {
      'JSX guards the value': `${LOAD} export default <p>{err ? <Failed why={err} /> : me.name}</p>;`,
      'JSX does not': [`${LOAD} console.log(err); export default <p>{me.name}</p>;`, 'dereferenced'],
    },
    { ext: 'jsx' },
  );
  cases({ 'a template that we are not shown': LOAD }, { filename: 'page.vue/0.js' });
});
