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
    'not a result that is kept in a map': project(
      "const kept = new Map<string, Promise<Outcome>>();\nawait kept.get('a');",
    ),
    'not a map of its own': project("class Map<K, V> {}\nawait new Map<string, Store>().get('a').save();"),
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
