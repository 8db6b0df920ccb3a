import { expect, test } from 'vitest';
import { THROWABLES } from '../../test/hostile-values.js';
import { Err, Failure, isFailure, reviveResult, serializeResult } from '../index.js';

const failed = (error: unknown) => ({ errslot: 1, ok: false, error });
const failure = (fields: object) => failed({ '@errslot': 'Failure', code: 'A', message: 'text', ...fields });

test.each<[string, unknown]>([
  ['a result that was not serialised', [null, 1]],
  ['the JSON of a failed safeAwait', [{}, null]],
  ['JSON that is still text', '{ "errslot": 1, "ok": true }'],
  ["another service's answer", { ok: true, value: 1 }],
  ['a version that is text', { errslot: '1', ok: true }],
  ['a flag that is text', { errslot: 1, ok: 'true' }],
  ['a success with an error', { errslot: 1, ok: true, error: 'late' }],
  ['a failure with no error', failed(undefined)],
  ['a falsy error', failed(0)],
  ['an error that comes to a falsy one', failed({ '@errslot': 'BigInt', value: '0' })],
  ['a Failure with no code', failure({ code: undefined })],
  ['a Failure with a numeric code', failure({ code: 1 })],
  ['a Failure whose stack is no text', failure({ stack: {} })],
  ['an unknown kind', failed({ '@errslot': 'Later' })],
  ['a kind that every object inherits', failed({ '@errslot': 'constructor' })],
])('fails for %s', (_kind, data) => {
  const [error, value] = reviveResult(data);
  expect([isFailure(error, 'UNHANDLED'), value]).toEqual([true, undefined]);
  expect(error).toMatchObject({ message: expect.stringMatching(/^reviveResult: `data/), cause: expect.any(TypeError) });
});

test.each(Object.entries(THROWABLES))('fails, and does not throw, for %s', (_kind, make) => {
  expect(isFailure(reviveResult(make())[0], 'UNHANDLED')).toBe(true);
  for (const data of [failed(make()), failure({ context: make() }), failure({ message: make() })]) {
    expect(!!reviveResult(data)[0]).toBe(true);
  }
});

test('says so when the data is in a later format', () => {
  expect(reviveResult({ errslot: 2, ok: true })[0]).toMatchObject({
    message: expect.stringContaining('needs a newer errslot'),
  });
});

test('passes over fields that a later release may add', () => {
  expect(reviveResult({ errslot: 1, ok: true, value: 1, traceId: 'a' })).toEqual([null, 1]);
  const [error] = reviveResult(failure({ retryAfter: 5, toJSON: 'a', name: 'b' }));
  expect((error as Failure).toJSON()).toEqual({ name: 'Failure', code: 'A', message: 'text' });
});

test('cuts a cycle', () => {
  const data = failure({});
  Object.assign(data.error as object, { cause: data.error, context: [data.error] });
  expect(reviveResult(data)[0]).toMatchObject({ code: 'A', cause: '[Circular]', context: ['[Circular]'] });
});

test('keeps the first hundred of very many causes', () => {
  let data = failure({});
  for (let level = 0; level < 50_000; level++) data = failure({ cause: data.error });
  const causes: unknown[] = [];
  for (let error: unknown = reviveResult(data)[0]; error; error = (error as Error).cause) causes.push(error);
  expect([causes.filter(isFailure).length, causes.at(-1)]).toEqual([100, '[Too deep]']);
});

test('reads an object once, however many paths lead to it', () => {
  let context: unknown = 'bottom';
  for (let level = 0; level < 90; level++) context = [context, context];
  expect(isFailure(reviveResult(failure({ context }))[0], 'A')).toBe(true);
});

test('keeps a key named __proto__ as data, in both directions', () => {
  const context = JSON.parse('{ "__proto__": { "isAdmin": true } }');
  const sent = JSON.stringify(serializeResult(Err(new Failure('', { code: 'A', context }))));
  const [error] = reviveResult(JSON.parse(sent.replace('"code"', '"__proto__": { "isAdmin": true }, "code"')));
  const revived = (error as Failure).context as object;
  expect(Object.entries(revived)).toEqual([['__proto__', { isAdmin: true }]]);
  expect([error, revived, {}].map((each) => 'isAdmin' in each!)).toEqual([false, false, false]);
});
