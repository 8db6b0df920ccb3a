import { describe } from 'vitest';
import { projects } from './scratch-project.js';

const withBody =
  (mark) =>
  (body, others = '') => ({
    'main.js': `import { save } from './store.js';\nawait save(1);${mark}`,
    'store.js': `${others}\nexport async function save(id, options) { ${body} }`,
  });
const [lost, clean] = [withBody(' // lost'), withBody('')];

describe('a function reports failure', () => {
  projects({
    'with a flag': lost("if (!id) return { ok: false, error: 'No id' }; return { ok: true };"),
    'with a flag and a message': lost("return id ? { success: true } : { success: false, message: 'No id' };"),
    'with a flag, and a message either way': lost(
      "return id ? { success: true, message: 'Saved' } : { success: false, message: 'No id' };",
    ),
    'with an error that is a flag': lost("return id ? { error: false, id } : { error: true, message: 'No id' };"),
    'in a variable that each path fills': lost(
      'let reply; try { reply = { ok: true, value: await write() }; } catch (error) { reply = { ok: false, error }; } return reply;',
    ),
    'in an object that it fills in': lost(
      'const reply = { data: null, error: null }; try { reply.data = await write(); } catch (e) { reply.error = e; } return reply;',
    ),
    'in an object whose flag it sets last': lost(
      "const reply = { success: false }; if (!id) { reply.error = 'No id'; return reply; } reply.success = true; return reply;",
    ),
    'in a tuple that each path fills': lost(
      'let pair; try { pair = [null, await write()]; } catch (e) { pair = [e]; } return pair;',
    ),
    'in frozen objects': lost(
      "return id ? Object.freeze({ ok: true }) : Object.freeze({ ok: false, error: 'No id' });",
    ),
    'in a longer tuple': lost(
      'try { const reply = await write(); return [null, reply.data, reply]; } catch (e) { return [e, null, null]; }',
    ),
    'or gives nothing': lost("if (!id) return { error: 'No id' }; await write(id);"),
    'or gives something unknown': lost("if (!id) return { error: 'No id' }; return write(id);"),
    'in a variable that starts empty': lost(
      'let data, error = null; try { data = await write(); } catch (e) { error = e; } return { data, error };',
    ),
    'that it got from elsewhere': lost('const { data, error } = await write(id); return { data, error };'),
    'through helpers': lost(
      'if (!id) return fail(); return succeed(id);',
      'const fail = () => ({ ok: false, error: new Error() }); const succeed = (value) => ({ ok: true, value });',
    ),
    'through classes': lost(
      'return id ? new Good(id) : new Bad(id);',
      'class Good { isErr() { return false; } } class Bad { constructor(error) { this.error = error; } isErr() { return true; } }',
    ),
    'in then callbacks': lost('return write().then((data) => ({ data }), (error) => ({ error }));'),
    'in a catch callback alone': lost('return write().catch((error) => ({ error }));'),
    'through resolve': lost(
      'return new Promise((resolve) => write((err, row) => (err ? resolve([err]) : resolve([null, row]))));',
    ),
    'beside a result that it passes on': lost(
      "if (!id) return { error: 'No id' }; return db.rpc('save');",
      "import { createClient } from '@supabase/supabase-js'; const db = createClient(url, key);",
    ),
  });
});

describe('a function gives no result', () => {
  projects({
    'if its error is only data': clean('await write(id); return { id, error: options };'),
    'if it gives a record either way': clean(
      'if (id) return { type, at, tenant, error: id }; return { type, at, tenant, url };',
    ),
    'if it only ever fails': clean('return { ok: false, error: new Error(id) };'),
    'if it has already thrown the error': clean(
      'const { data, error } = await write(); if (error) throw error; return { data, error };',
    ),
    'if a flag is all that it gives': clean('return id ? { ok: true } : { ok: false };'),
    'if a longer tuple is filled either way': clean('return id ? [null, id, 1] : [new Error(), null, 0];'),
    'if it copies a record': clean(
      'const row = await read(id); return { id: row.id, status: row.status, error: row.error };',
    ),
    'if it gives the output of a process': clean(
      'return id ? { code: 0, out: id, err: null } : { code: 1, out: null, err: id };',
    ),
    'if it stays in a field': {
      'main.ts': "import { Suite } from './a';\nawait new Suite().run();",
      'a.ts':
        'export class Suite { async run(): Promise<{ ok: boolean; error?: string }> { await go(); return this.last; } }',
    },
    'if it is a reducer': {
      'main.js': "import { reduce } from './a.js';\nconst next = reduce(state, action);\nshow(next.data.length);",
      'a.js': 'export const reduce = (state, { error, data }) => (error ? { ...state, error } : { ...state, data });',
    },
    'if it changes the object': clean(
      "const reply = { error: 'None' }; if (id) return {}; reply.error = null; return reply;",
    ),
    'if it fills in an object that others can read': clean(
      'try { last.data = await write(); } catch (e) { last.error = e; } return last;',
      'export const last = { data: null, error: null };',
    ),
    'if it fills in a report': clean(
      'const report = { read: 0, written: 0, skipped: 0, error: null }; try { report.read = await write(); } catch (e) { report.error = e; } return report;',
    ),
    'if an option makes it throw': clean(
      'try { return { data: await write() }; } catch (error) { if (options.throwOnError) throw error; return { error }; }',
    ),
    'if it gives state': clean(
      'if (!id) return { error: new Error(), loading: false }; return { data: 1, loading: false };',
    ),
  });
});

describe('a function that reads the result of another', () => {
  const PUT =
    'const put = (id) => write(id).then((value) => ({ ok: true, value }), (error) => ({ ok: false, error }));';
  const after = (rest) => `const reply = await put(id); ${rest}`;
  projects({
    'passes a failure up by its flag': lost(after('if (!reply.ok) return reply; return { ok: true };'), PUT),
    'passes it up by its error': lost(
      after('if (reply.error) { undo(); return reply; } use(reply.value); return reply;'),
      PUT,
    ),
    'passes it up from an else': lost(after('if (reply.ok === true) use(reply.value); else return reply;'), PUT),
    'gives only a success': clean(after('if (reply.ok) return reply; throw reply.error;'), PUT),
    'has shown the failure': clean(after('if (!reply.ok) { toast.error(reply.error); return reply; }'), PUT),
  });
});

describe('other forms', () => {
  projects({
    'a value that is filled on failure is not at risk': {
      'main.js':
        "import { list } from './a.js';\nconst [err, rows] = await list();\nif (err) console.warn(err);\nshow(rows.length);",
      'a.js': 'export const list = () => load().then((rows) => [null, rows], (err) => [err, []]);',
    },
    'a flag is checked, or its message shown': {
      'main.ts': `import { save } from './a';
        const first = await save(1); if (!first.success) throw new Error(first.message);
        const { message } = await save(2); show(message);
        const third = await save(3); // lost`,
      'a.ts': `export async function save(id): Promise<{ success: boolean; message: string }> {
        return id ? { success: true, message: 'Saved' } : { success: false, message: 'No id' }; }`,
    },
    'an error that is a flag is compared': {
      'main.js':
        "import { find } from './a.js';\nconst reply = await find();\nif (reply.error === false) show(reply.data.id);",
      'a.js': 'export const find = () => read().then((data) => ({ error: false, data }), () => ({ error: true }));',
    },
    'a list of results is kept': {
      'main.ts':
        "import { find } from './a';\nconst all = await Promise.all(ids.map(find));\nshow(all.map((each) => each.data.id)); // lost",
      'a.ts': 'export const find = () => read().then((data) => ({ data }), (error) => ({ error }));',
    },
    'a result is a predicate, or an item of for await': {
      'main.ts': `import { check } from './a';
        show(ids.filter((id) => check(id))); // lost
        for await (const { data } of ids.map(async (id) => check(id))) show(data.id); // lost`,
      'a.ts': "export const check = (id) => (id ? { data: { id } } : { error: 'No id' });",
    },
    'a failure is spread from defaults': {
      'main.js': "import { find } from './a.js';\nconst reply = await find();\nshow(reply.rows.length, reply.error);",
      'a.js': 'export const find = () => read().then((rows) => ({ rows }), (error) => ({ ...DEFAULTS, error }));',
    },
    'a check is needed on one path only': {
      'main.js': `import { validateSize, save } from './a.js';
        const size = validateSize(file);
        show(isAlone ? (size.ok ? 'Fine' : size.reason) : 'Several');
        const saved = save(file); // lost
        show(isAlone ? (saved.ok ? 'Fine' : saved.reason) : 'Several');`,
      'a.js':
        "export const validateSize = (file) => (file ? { ok: true } : { ok: false, reason: 'No' }), save = validateSize;",
    },
    'a query is made for its type': {
      'main.ts': "const query = supabase.from('jars').select('id'); export type Jar = QueryData<typeof query>;",
    },
    'a response is built and not returned': {
      'main.js': `import { fail } from '@sveltejs/kit'; import { safeAwait } from 'errslot';
        const [err, jar] = await safeAwait(find()); if (err) fail(400);
        show(jar.id); // lost`,
    },
    'a result from a then callback': {
      'main.js': "import { safeAwait } from 'errslot';\nawait ready.then(() => safeAwait(job)); // lost",
    },
  });
});

describe.each(['js', 'ts'])('a value under a key of its own, read in a .%s file', (extension) => {
  const reading = (code) => ({
    [`main.${extension}`]: `import { find, parse } from './users.js';\n${code} // lost`,
    'users.js': `export const find = async (id) => (id ? { user: await load(id) } : { error: 'No id' });
      export const parse = (text) => (text ? { user: JSON.parse(text) } : { error: 'Empty' });`,
  });
  projects({
    'through a variable': reading('const reply = await find(id); show(reply.user);'),
    'at once': reading('show((await find(id)).user);'),
    'by a pattern, with no await': reading('const { user } = parse(text); show(user);'),
    'with a forgotten await': reading('const { user } = find(id); show(user);'),
  });
});
