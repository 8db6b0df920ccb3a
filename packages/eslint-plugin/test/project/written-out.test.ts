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
    'if it changes the object': clean(
      "const reply = { error: 'None' }; if (id) return {}; reply.error = null; return reply;",
    ),
    'if an option makes it throw': clean(
      'try { return { data: await write() }; } catch (error) { if (options.throwOnError) throw error; return { error }; }',
    ),
    'if it gives state': clean(
      'if (!id) return { error: new Error(), loading: false }; return { data: 1, loading: false };',
    ),
  });
});

describe('other forms', () => {
  projects({
    'a value that is filled on failure is not at risk': {
      'main.js':
        "import { list } from './a.js';\nconst [err, rows] = await list();\nif (err) console.warn(err);\nshow(rows.length);",
      'a.js': 'export const list = () => load().then((rows) => [null, rows], (err) => [err, []]);',
    },
    'a result from a then callback': {
      'main.js': "import { safeAwait } from 'errslot';\nawait ready.then(() => safeAwait(job)); // lost",
    },
  });
});
