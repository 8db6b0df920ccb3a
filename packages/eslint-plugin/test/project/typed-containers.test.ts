import { describe } from 'vitest';
import { projects } from './scratch-project.js';

const TYPES = `export type Outcome = { ok: true; value: number } | { ok: false; error: Error };
export interface Store { save(): Promise<Outcome>; count(): Promise<number> }
export declare function save(): Promise<Outcome>;`;
const project = (body, helper = '') => ({
  'main.ts': `import { type Outcome, type Store, run, save } from './store';\n${body}`,
  'store.ts': `${TYPES}\n${helper}`,
});

describe('a collection with a written type', () => {
  projects({
    'a new map': project("const stores = new Map<string, Store>();\nawait stores.get('a')!.save(); // lost"),
    'a map in a field': project(
      "class Pool { private all = new Map<string, { store?: Store }>();\nasync go() { const { store } = this.all.get('a')!;\nawait store.save(); // lost\n} }",
    ),
    'a map parameter': project(
      "async (stores: ReadonlyMap<string, Store>) => {\nawait stores.get('a')?.save(); // lost\n};",
    ),
    'a loop over a list': project(
      'async (stores: Store[]) => { for (const store of stores) {\nawait store.save(); // lost\nawait store.count();\n} };',
    ),
    'a search of a list': project('async (stores: Array<Store>) => {\nawait stores.find(isMain)?.save(); // lost\n};'),
    'an item by its place': project('async (stores: Store[], at: number) => {\nawait stores[at].save(); // lost\n};'),
    'a callback for each item': project(
      'async (stores: Store[]) => {\nawait Promise.all(stores.map((store) => store.save())); // lost\n};',
    ),
    'a list of functions': project(
      'async (steps: (typeof save)[]) => { for (const step of steps)\nawait step(); // lost\n};',
    ),
    'a set': project('async (stores: Set<Store>) => { for (const store of stores)\nawait store.save(); // lost\n};'),
    'the values of a map': project(
      'async (stores: Map<string, Store>) => { for (const store of stores.values())\nawait store.save(); // lost\n};',
    ),
    'a record': project(
      'async (stores: Record<string, Store>) => {\nawait stores[kind].save(); // lost\nawait stores.main.save(); // lost\n};',
    ),
    'an index signature': project(
      'async (steps: { [name: string]: typeof save }) => {\nawait steps[name](); // lost\nsteps.hasOwnProperty(name);\n};',
    ),
    'a result that extends a record': project(
      'await run(); // lost',
      'interface Reply extends Record<string, unknown> { ok: boolean; error?: string }\nexport declare function run(): Promise<Reply>;',
    ),
    'not the index that a callback is given': project(
      '(stores: Store[]) => stores.forEach((_, at) => { at.save(); });',
    ),
    'not a result that is kept in a record': project(
      'async (kept: Record<string, Promise<Outcome>>) => { await kept[key]; };',
    ),
    'not a result that is kept in a map': project(
      "const kept = new Map<string, Promise<Outcome>>();\nawait kept.get('a');",
    ),
    'not a map of its own': project("class Map<K, V> {}\nawait new Map<string, Store>().get('a').save();"),
  });
});

describe('a type that is made from another', () => {
  const saving = (type, mark = ' // lost') => project(`async (store: ${type}) => {\nawait store.save?.();${mark}\n};`);
  projects({
    Pick: saving("Pick<Store, 'count' | 'save'>"),
    Omit: saving("Omit<Store, 'count'>"),
    Partial: saving('Partial<Store>'),
    Required: saving('Required<Store>'),
    'part of a client': project(
      "import type { SupabaseClient } from '@supabase/supabase-js';\nasync (db: Pick<SupabaseClient, 'rpc'>) => {\nawait db.rpc('wipe'); // lost\n};",
    ),
    'a constraint': project('async <Given extends Store>(store: Given) => {\nawait store.save(); // lost\n};'),
    'not a member that is replaced': saving("{ save(): Promise<void> } & Omit<Store, 'save'>", ''),
    'not keys that are not written out': saving('Omit<Store, keyof Base>', ''),
    'not a part of a record that looks like a result': project(
      'await run();',
      "type Job = { id: string; data: string; error: string };\nexport declare function run(): Promise<Partial<Omit<Job, 'id'>>>;",
    ),
    'not a constraint on what is returned': project(
      'await run(reply);',
      'export async function run<Given extends Outcome>(given: Given): Promise<Given> { return given; }',
    ),
  });
});

describe('a parameter with no annotation of its own', () => {
  projects({
    'the props of a component': project(
      'const Form: React.FC<PropsWithChildren<{ onSave: typeof save }>> = ({ onSave }) => async () => {\nawait onSave(); // lost\n};',
    ),
    'what a promise gives': project(
      'run().then(async (store) => {\nawait store.save(); // lost\n});',
      'export declare function run(): Promise<Store>;',
    ),
    'not the reason that it rejects': project(
      'run().then(undefined, async (reason) => { await reason.save(); });',
      'export declare function run(): Promise<Store>;',
    ),
  });
});

describe('a generic signature', () => {
  const given = (signature, mark) =>
    project(
      `await run('a', () => save());${mark}`,
      `export function run${signature} { return tracer.run(arguments); }`,
    );
  projects({
    "that gives its callback's type": given('<T>(name: string, work: () => Promise<T>): Promise<T>', ' // lost'),
    'whose callback may be synchronous': given('<T>(name: string, work: () => T | Promise<T>): Promise<T>', ' // lost'),
    'not one that can look inside': given('<T extends Outcome>(name: string, work: () => Promise<T>): Promise<T>', ''),
    'not one with an observer': given(
      '<T>(name: string, work: () => Promise<T>, see?: (got: T) => void): Promise<T>',
      '',
    ),
    'not one that gives something else': given('<T>(name: string, work: () => Promise<T>): Promise<T[]>', ''),
  });
});
