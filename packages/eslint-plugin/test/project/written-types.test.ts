import { describe } from 'vitest';
import { projects } from './scratch-project.js';

const typed =
  (mark) =>
  (returns, declarations = '', files = {}) => ({
    'main.ts': `import { save } from './store';\nawait save();${mark}`,
    'store.ts': `${declarations}\nexport function save(): ${returns} { return driver.save(); }`,
    ...files,
  });
const [lost, clean] = [typed(' // lost'), typed('')];
const OUTCOME = 'type Outcome<T = void> = { ok: true; value: T } | { ok: false; error: Error };';

describe('a return type', () => {
  projects({
    'a union of objects': lost('Promise<Outcome<number>>', OUTCOME),
    'optional keys': lost('Promise<{ success: boolean; error?: string }>'),
    'an error of any type': lost('Promise<{ data: Row | null; error: any }>'),
    'an error or nothing': lost('Promise<{ error: string } | void>'),
    'a union of tuples': lost('Promise<readonly [Error, null] | readonly [null, Row]>'),
    'a labelled tuple': lost('Promise<[err?: unknown, row?: Row]>'),
    'a tuple with its value first': lost('Pair<Row>', 'type Pair<T, E = HttpError> = [T, null] | [null, E];'),
    'through a generic alias': lost('Later<Outcome>', `${OUTCOME} type Later<T> = Promise<(T)>;`),
    'interfaces that extend one': lost(
      'Good | Bad',
      'interface Base { isErr(): boolean } interface Good extends Base { value: 1 } interface Bad extends Base { error: Error }',
    ),
    'an intersection': lost('{ at: number } & Outcome', OUTCOME),
    classes: lost(
      'Good | Bad',
      'class Good { value = 1; isErr() { return false; } } class Bad { error = 1; isErr() { return true; } }',
    ),
    'imported through a barrel': lost('types.Outcome', "import type * as types from './types';", {
      'types/index.ts': "export type * from './outcome';",
      'types/outcome.d.ts': `export ${OUTCOME}`,
    }),
    'taken from another function': lost(
      'ReturnType<typeof put>',
      `${OUTCOME} declare function put(): Promise<Outcome>;`,
    ),
    'taken from a property': lost("Api['reply']", `${OUTCOME} interface Api { reply: Outcome }`),
    'not a record with an error': clean('Promise<{ id: string; name: string; error: string | null }>'),
    'not state': clean('{ data?: Row; error?: Error; isLoading: boolean }'),
    'not a pair': clean('Promise<[Row | null, Row | null]>'),
    'not a union with something unknown': clean('Outcome | Gone', `import type { Gone } from './gone'; ${OUTCOME}`),
    'not a conditional type': clean('Reply<true>', `${OUTCOME} type Reply<T> = T extends true ? Row : Outcome;`),
    'not one that refers to itself': clean('A', 'type A = B | Promise<A>; type B = A & B;'),
    'not where the function only ever succeeds': {
      'main.ts': `${OUTCOME}
        const ok = (): Outcome => ({ ok: true, value: undefined });
        async function start(): Promise<Outcome> { await boot(); return ok(); }
        async function must(): Promise<Outcome> { const reply = await send(); if (!reply.ok) throw reply.error; return reply; }
        await start();
        await must();
        ok();`,
    },
    'the body of a response whose status was checked, unless it has a flag of its own': {
      'main.ts': `type Body = { data?: unknown; error?: string }; type Flagged = { success: boolean; error?: string };
        async function kept(res): Promise<Body> { const body = (await res.json()) as Body; if (!res.ok) throw new Error(); return body; }
        async function direct(res): Promise<Body> { if (res.status >= 400) { throw new Error(); } return res.json(); }
        async function unchecked(res): Promise<Body> { if (!token) throw new Error(); return res.json(); }
        async function flagged(res): Promise<Flagged> { if (!res.ok) throw new Error(); return res.json(); }
        await kept(reply);
        await direct(reply);
        await unchecked(reply); // lost
        await flagged(reply); // lost`,
    },
  });
});

describe('other annotations', () => {
  const STORE = {
    'store.ts': `${OUTCOME} export interface Store { save(): Promise<Outcome>; count: () => Promise<number> }`,
  };
  const using = (code) => ({ 'main.ts': `import type { Store } from './store';\n${code}`, ...STORE });
  projects({
    'a parameter': using(
      'export async function run(store: Store) {\nawait store.count();\nawait store.save(); // lost\n}',
    ),
    'a destructured parameter': using(
      'export async function run({ store: { save } }: { store: Store }) {\nawait save(); // lost\n}',
    ),
    'a field': using('export class Desk { store!: Store; async run() {\nawait this.store.save(); // lost\n} }'),
    'a variable': using('const store: Store = container.get();\nawait store.save(); // lost'),
    'a cast': using('const store = container.get() as Store;\nawait store.save(); // lost'),
    'a factory': using('function open(): Store { return { save: driver.save }; }\nawait open().save(); // lost'),
    'a type parameter hides a type': using('export async function run<Store>(store: Store) { await store.save(); }'),
    'a declaration file': {
      'main.js': "import { save } from './sdk.js';\nawait save(); // lost",
      'sdk.d.ts': `${OUTCOME} export function save(): Promise<Outcome>;`,
    },
    'overloads are left to the type checker': {
      'main.js': "import { save } from './sdk.js';\nawait save(true);",
      'sdk.d.ts': `${OUTCOME} export function save(strict: true): Promise<void>; export function save(): Promise<Outcome>;`,
    },
  });
});
