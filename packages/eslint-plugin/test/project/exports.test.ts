import { describe } from 'vitest';
import { helper, projects } from './scratch-project.js';

const SAVE = helper();
const LOST = "import { save } from './store.js';\nawait save(); // lost";
const DEFAULT_LOST = "import save from './store.js';\nawait save(); // lost";
const CLIENT = "import { createClient } from '@supabase/supabase-js';";

describe('an ES module', () => {
  projects({
    'exports a list': { 'main.js': LOST, 'store.js': `${helper('put')} export { put as save };` },
    'exports a default': { 'main.js': DEFAULT_LOST, 'store.js': `export default ${helper('')}` },
    'exports from a pattern': { 'main.js': LOST, 'store.js': `export const { put: save } = { put: ${SAVE} };` },
    'is imported whole': {
      'main.js': `import * as store from './store.js';
        await store.save(); // lost
        await store.count();
        const { save } = await import('./store.js');
        await save(); // lost`,
      'store.js': `export ${SAVE} export const count = async () => 1;`,
    },
    'has an unknown default, which is not its named exports': {
      'main.js': "import store from './store.js';\nawait store.save();",
      'store.js': `export ${SAVE} export default connect();`,
    },
    'renames a re-export': {
      'main.js': LOST,
      'store.js': "export { default as save } from './a.js';",
      'a.js': `export default ${SAVE}`,
    },
    'exports what it imports': {
      'main.js': LOST,
      'store.js': "import { save } from './a.js'; export { save };",
      'a.js': `export ${SAVE}`,
    },
    'is a barrel of barrels': {
      'main.js': LOST,
      'store.js': "export * from 'left-pad'; export * from './gone.js'; export * from './a.js';",
      'a.js': "export * from './store.js'; export * from './b.js';",
      'b.js': `export ${SAVE}`,
    },
    'hides a name of its barrel': {
      'main.js': LOST.replace(' // lost', ''),
      'store.js': "export * from './a.js'; export const save = async () => 1;",
      'a.js': `export ${SAVE}`,
    },
    'passes on a namespace': {
      'main.js': "import { rows } from './store.js';\nawait rows.save(); // lost",
      'store.js': "export * as rows from './a.js';",
      'a.js': `export ${SAVE}`,
    },
    'passes on a library': {
      'main.js': "import { safeAwait } from './a.js';\nawait safeAwait(job); // lost",
      'a.js': "export * from 'errslot';",
    },
    'keeps a result for all to read': {
      'main.js': "import { first } from './store.js';\nconst { data } = await first;\nuse(data);",
      'store.js': `${SAVE} export const first = save();`,
    },
    'is in a circle that its helper does not need': {
      'main.js': LOST,
      'store.js': `import { log } from './log.js'; export ${SAVE} export const close = () => log();`,
      'log.js': "import { close } from './store.js'; export const log = () => close();",
    },
  });
});

describe('CommonJS', () => {
  const named = "const { save } = require('./store');\nsave(); // lost";
  projects({
    'an object': { 'main.js': named, 'store.js': `${SAVE} module.exports = { save };` },
    'one member at a time': { 'main.js': named, 'store.js': `exports.save = void 0; exports.save = ${SAVE};` },
    'a function with members': {
      'main.js': "const put = require('./store');\nput(); // lost\nput.save(); // lost\nput.other();",
      'store.js': `exports = module.exports = ${helper('put')}; module.exports.save = ${SAVE};`,
    },
    'passed on': {
      'main.js': named,
      'store.js': "module.exports = require('./a.cjs');",
      'a.cjs': `exports.save = ${SAVE}`,
    },
    'imported by name': { 'main.js': LOST, 'store.js': `module.exports = { save: ${SAVE} };` },
    'imported as a default': { 'main.js': DEFAULT_LOST, 'store.js': `module.exports = ${SAVE};` },
    'compiled from a default': {
      'main.js': DEFAULT_LOST,
      'store.js': `exports.__esModule = true; exports.default = ${SAVE};`,
    },
    "TypeScript's": {
      'main.ts': "import save = require('./store');\nsave(); // lost",
      'store.ts': `${SAVE} export = save;`,
    },
  });
});

describe('objects and classes', () => {
  projects({
    'nested, spread and with getters': {
      'main.js': `import { api } from './api.js';
        await api.rows.save(); // lost
        await api.save(); // lost
        await api.late.save(); // lost
        await api.again(); // lost
        await api.rows.count();`,
      'api.js': `${SAVE} const rows = { save, count: async () => 1 };
        export const api = { rows, ...rows, get late() { return rows; }, again() { return this.rows.save(); } };`,
    },
    'inherited, overridden, private and static': {
      'main.js': `import { Shelf } from './shelf.js';
        const shelf = new Shelf();
        await shelf.save(); // lost
        await shelf.move(); // lost
        await shelf.drop();
        await Shelf.shared().save(); // lost`,
      'shelf.js': `import Base from './base.js';
        export class Shelf extends Base {
          static #one;
          static shared() { return (Shelf.#one ??= new Shelf()); }
          move = () => this.#send();
          #send() { return super.save(); }
          async drop() { await work(); }
        }`,
      'base.js': `${SAVE} export default class { save() { return save(); } drop() { return save(); } }`,
    },
    'a field that the constructor fills': {
      'main.js': "import rows from './rows.js';\nawait rows.wipe(); // lost",
      'rows.js': `${CLIENT} class Rows { constructor(db) { this.db = db; } wipe() { return this.db.rpc('wipe'); } }
        export default new Rows(createClient(url, key));`,
    },
    'a parameter property, by its class': {
      'main.ts': `import type { Store } from './store';
        export class Desk {
          constructor(private readonly store: Store) {}
          async close() {
            await this.store.save(); // lost
          }
        }`,
      'store.ts': `${SAVE} @Injectable() export class Store { constructor(@Inject(X) x: X) {} save() { return save(); } }`,
    },
    'a decorated method is unknown': {
      'main.ts': "import { Store } from './store';\nawait new Store().save();",
      'store.ts': `${SAVE} export class Store { @OrThrow() save() { return save(); } }`,
    },
    'one of two objects': {
      'main.js': `import { live, draft } from './api.js';
        const api = isLive ? live : draft;
        await api.save(); // lost
        await api.drop();`,
      'api.js': `${SAVE} export const live = { save, drop: save }, draft = { save, drop: async () => {} };`,
    },
    'a client, or a stand-in for it': {
      'main.js': "import { rpc } from './db.js';\nawait rpc.run('wipe'); // lost",
      'db.js': `${CLIENT} const live = () => ({ rpc: { run: createClient(url, key).rpc } });
        const demo = () => ({ rpc: { run: async () => ({}) } });
        export const { rpc } = isDemo ? demo() : live();`,
    },
    'not a test of what one of two functions gives': {
      'main.js': `import { save } from './api.js';
        const act = isLive ? save : pretend;
        if (await act()) show();`,
      'api.js': `export ${SAVE}`,
    },
    'a client that is awaited with other work': {
      'main.js': `import { connect } from './db.js';
        const [user, db] = await Promise.all([load(), connect()]);
        await db.rpc('wipe'); // lost
        await user.rpc('wipe');`,
      'db.js': `${CLIENT} export const connect = async () => createClient(url, key);`,
    },
    'a predicate on a promise': {
      'main.js': `import { ResultAsync } from 'neverthrow';
        const saved = ResultAsync.fromPromise(save(), String);
        if (saved.isErr()) stop(); // lost`,
    },
    'an object that is filled in by assignments': {
      'main.js': "const api = require('./api.js');\nawait api.rows.save(); // lost\nawait api.drop();",
      'api.js': `${SAVE} const api = {}; api.rows = { save }; api.drop = save; api.drop = other; api.drop = () => 1; module.exports = api;`,
    },
    'a lazy getter of a client': {
      'main.js': "import { connection } from './db.js';\nawait connection().rpc('wipe'); // lost",
      'db.js': `${CLIENT} let db; export function connection() { if (!db) db = createClient(url, key); return db; }`,
    },
    'a factory': {
      'main.js': "import { open } from './db.js';\nconst { rows: { save } } = await open();\nawait save(); // lost",
      'db.js': `${SAVE} export async function open() { return Object.freeze({ rows: { save } }); }`,
    },
    "a hook's methods, but not its state": {
      'main.js': `import { useRows, useRow } from './hooks.js';
        const { save } = useRows();
        await save(); // lost
        const { data } = useRow();
        show(data);`,
      'hooks.js': `${SAVE} export const useRows = () => ({ save });
        export function useRow() { if (error) return { error }; return { data }; }`,
    },
    'a namespace': {
      'main.ts': "import { Rows } from './a';\nawait Rows.save(); // lost",
      'a.ts': `export namespace Rows { export ${SAVE} }`,
    },
  });
});

describe('a callback', () => {
  projects({
    'whose result a helper passes on': {
      'main.js': `import { retry, run, withUser, save } from './a.js';
        await retry(3, () => save()); // lost
        await withUser(save)(); // lost
        await run(save);
        await retry(3, () => count());`,
      'a.js': `export ${SAVE}
        export async function retry(times, work) { while (true) try { return await work(); } catch (e) { if (!times--) throw e; } }
        export const withUser = (work) => async (row) => { await signIn(); return work(row); };
        export async function run(work) { const reply = await work(); if (reply.error) throw reply.error; return reply; }`,
    },
    'that React keeps': {
      'main.js': `import { useSave } from './a.js';
        const { save } = useSave();
        await save(); // lost`,
      'a.js': `import { useCallback, useMemo } from 'react';
        export function useSave() { const save = useCallback(${SAVE}, []); return useMemo(() => ({ save }), [save]); }`,
    },
  });
});

describe('the source overrules', () => {
  const readAsTuple =
    'const [lastError] = await rows();\nconst [, second] = await rows();\nshow(lastError, second.id);';
  projects({
    'a guess from use, by what is returned': {
      'main.js': `import { rows } from './db.js';\n${readAsTuple}`,
      'db.js': 'export async function rows() { const all = await load(); return all.map(tidy); }',
    },
    'a guess from use, by a written type': {
      'main.ts': `import { rows } from './db';\n${readAsTuple}`,
      'db.ts': 'export async function rows(): Promise<Row[]> { return load(); }',
    },
    'a guess from a name': {
      'main.js': "import { supabase } from './db.js';\nawait supabase.rpc('wipe');",
      'db.js': 'export const supabase = { async rpc(name) { await post(name); } };',
    },
    'nothing where it shows nothing': {
      'main.js': "import { to } from './to.js';\nconst [err] = await to(a);\nif (err) throw err;\nawait to(b); // lost",
      'to.js': 'export const to = (job) => settle(job);',
    },
  });
});
