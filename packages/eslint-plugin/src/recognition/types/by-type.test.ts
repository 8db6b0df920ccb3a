import { describe } from 'vitest';
import { cases } from '../../../test/lint.js';

const options = { ext: 'ts', typed: true, whole: true };
const typed = (type, body = 'await get();') =>
  `declare function get(options?: object): Promise<${type}>; export async function run() { ${body} }`;
const SENT = '{ data: number; error?: undefined } | { data?: undefined; error: Error }';

describe('an object type', () => {
  cases(
    {
      'with a flag and no value': [typed('{ ok: true } | { ok: false; error: string }'), 'dropped'],
      'with an optional error': [typed('{ success: boolean; error?: string }'), 'dropped'],
      'with both parts nullable': [typed('{ data: string | null; error: Error | null }'), 'dropped'],
      'or nothing': [typed('{ error: string } | undefined'), 'dropped'],
      'with serverError': [typed('{ data?: number; serverError?: string; validationErrors?: object }'), 'dropped'],
      'with a value key of its own': [
        typed(
          '{ url: string; error?: never } | { url?: never; error: Error }',
          'const { url } = await get(); return url;',
        ),
        'elided',
      ],
      'with isErr': [typed('{ isErr(): boolean; unwrap(): number }'), 'dropped'],
      'not a record': typed('{ id: string; title: string; error: string | null }'),
      'not state': typed('{ data?: number; error?: Error; isLoading: boolean }'),
      'not a tally': typed('{ success: number; error: number }'),
      "not a package's loose type": typed("ReturnType<typeof import('typescript').readConfigFile>"),
      'not a response': typed('{ ok: boolean; status: number }'),
    },
    options,
  );
});

describe('a conditional type', () => {
  const reply = (call) => `type Reply<Throws> = Throws extends true ? number : ${SENT};
    declare function get<Throws extends boolean = false>(strict?: Throws): Promise<Reply<Throws>>; await ${call}; export {};`;
  cases(
    {
      'that becomes a result': [reply('get()'), 'dropped'],
      'not one that becomes the value': reply('get(true)'),
      'not one that leads back to itself': `type Leaf<T> = T extends (infer U extends object)[] ? Leaf<U> : string;
        declare function get<T>(tree: T): Leaf<T>; get([[]]);`,
    },
    options,
  );
});

describe('a failure that is heard of elsewhere', () => {
  const hook = (
    pattern,
  ) => `declare function useSave(): readonly [() => Promise<${SENT}>, { error?: Error; busy: boolean }];
    export async function useButton() { const ${pattern} = useSave(); await save(); return seen; }`;
  cases(
    {
      'through a callback': typed(SENT, 'await get({ onError() {} });'),
      "through a hook's state": hook('[save, { error: seen }]'),
      'not through other state': [hook('[save, { busy: seen }]'), 'dropped'],
      'through a method': `interface Later extends PromiseLike<${SENT}> { mapErr(see: Function): Later; map(see: Function): Later }
        declare function get(): Later; await get().mapErr(String).map(String); export {};`,
    },
    options,
  );
});
