import { fork } from 'node:child_process';
import { once } from 'node:events';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { combine, Err, Failure, isFailure, NonError, Ok, type Result } from '../src/index.js';
import { reviveResult, safeResultFn, serializeResult } from '../src/index.js';
import { throwing } from './hostile-values.js';

const react = fork(new URL('through-react.mjs', import.meta.url), {
  execArgv: ['--conditions', 'react-server'],
  env: { ...process.env, NODE_ENV: 'production' },
  serialization: 'advanced',
});
afterAll(() => void react.kill());

/** Each gives all that an eavesdropper would see, and what the other side gets. */
const TRANSPORTS: Record<string, (data: object) => Promise<{ wire: string; arrived: unknown }>> = {
  JSON: async (data) => ({ wire: JSON.stringify(data), arrived: JSON.parse(JSON.stringify(data)) }),
  structuredClone: async (data) => ({
    wire: inspect(data, { depth: null, showHidden: true }),
    arrived: structuredClone(data),
  }),
  React: async (data) => {
    react.send(data);
    return (await once(react, 'message'))[0];
  },
};

const secret = (): Error => Object.assign(new Error('SECRET message', { cause: 'SECRET cause' }), { code: 'SECRET' });

class Session {
  token = 'SECRET';
}

const PRIVATE: Record<string, () => object> = {
  'an Error': secret,
  'a NonError': () => new NonError({ code: '23505', message: 'SECRET' }),
  'a DOMException': () => new DOMException('SECRET'),
  'an unhandled throw': () => safeResultFn(throwing(secret()))()[0]!,
  "an unhandled failure's context": () => new Failure('', { code: 'UNHANDLED', context: 'SECRET' }),
  "a Failure's cause": () => new Failure('Public', { code: 'KNOWN', cause: secret() }),
  "a Failure's plain cause": () => new Failure('Public', { code: 'KNOWN', cause: { query: 'SECRET' } }),
  'an Error in a context': () => new Failure('Public', { code: 'KNOWN', context: { tried: [secret()] } }),
  'an Error in plain data': () => ({ kind: 'db', cause: secret() }),
  'an Error in a Map': () => ({ byRow: new Map([[1, secret()]]) }),
  "an inner Failure's cause": () => [new Failure('Public', { code: 'KNOWN', cause: secret() })],
  'combined errors': () => combine([Err(secret())])[0]!,
  'an instance of a class': () => new Session(),
};

test('React is in production mode, where an Error loses its message', async () => {
  const { arrived } = await TRANSPORTS.React!(Err(new Error('Sold out')));
  expect(arrived).toEqual([expect.any(Error), undefined]);
  expect(inspect(arrived)).not.toContain('Sold out');
});

describe.each(Object.entries(TRANSPORTS))('through %s', (_name, send) => {
  async function travel(result: Result<unknown, unknown>, expose?: boolean) {
    const { wire, arrived } = await send(serializeResult(result, { expose }));
    return { wire, result: reviveResult(arrived) };
  }

  test.each([undefined, null, false, 0, '', '$1', [null, 1], { error: 'none', '@errslot': 'Failure' }])(
    'the value %j arrives',
    async (value) => {
      expect((await travel(Ok(value))).result).toStrictEqual([null, value]);
    },
  );

  test('a Failure arrives as one, with its code, message and context', async () => {
    const context = { id: 7n, at: new Date(5), limit: Infinity, tags: new Set(['a']), sizes: new Map([['s', 1]]) };
    const [error] = (await travel(Err(new Failure('Sold out', { code: 'SOLD_OUT', context })))).result;
    expect(error).toBeInstanceOf(Failure);
    expect({ ...error, message: (error as Error).message }).toStrictEqual({
      code: 'SOLD_OUT',
      message: 'Sold out',
      context,
    });
  });

  test('a list of failures arrives as one', async () => {
    const [errors] = (await travel(Err([new Failure('Too short', 'SHORT'), null]))).result;
    expect((errors as unknown[]).map((error) => error && isFailure(error, 'SHORT'))).toEqual([true, null]);
  });

  test('any error that is plain data arrives as it was', async () => {
    const key = fc.oneof(
      fc.constantFrom('@errslot', 'errslot', 'value', 'code', 'message', 'stack', 'toJSON'),
      fc.stringMatching(/^\w$/),
    );
    const leaf = fc.oneof(
      fc.constantFrom('Failure', 'Object', '$@1', null, true, NaN),
      fc.string(),
      fc.integer(),
      fc.bigInt(),
    );
    const data = fc.anything({ key, values: [leaf], maxDepth: 3, withMap: true, withSet: true, withDate: true });
    const error = data.filter((each) => !!each && ![Map, Set, Date].some((type) => each instanceof type));
    const property = fc.asyncProperty(error, async (each) => {
      expect((await travel([each, undefined])).result).toEqual([each, undefined]);
    });
    await fc.assert(property, { seed: 20261220, numRuns: 150 });
  });

  test.each(Object.entries(PRIVATE))('%s is sent only when exposed', async (_kind, make) => {
    const hidden = await travel(Err(make()));
    expect(hidden.wire).toContain('@errslot');
    expect(hidden.wire).not.toMatch(/SECRET|round-trip/);
    expect(inspect((await travel(Err(make()), true)).result, { depth: null })).toContain('SECRET');
  });

  test('an unexpected Error arrives as an unhandled Failure', async () => {
    const thrown = secret();
    const [hidden] = (await travel(Err(thrown))).result;
    expect(isFailure(hidden) && hidden.toJSON()).toEqual({
      name: 'Failure',
      code: 'UNHANDLED',
      message: 'Something went wrong',
    });

    const [exposed] = (await travel(Err(thrown), true)).result;
    const { message, stack, cause } = thrown;
    expect(exposed).toMatchObject({
      code: 'UNHANDLED',
      message,
      stack,
      cause,
      context: { name: 'Error', code: 'SECRET' },
    });
  });
});
