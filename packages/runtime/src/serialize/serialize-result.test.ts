import { expect, test } from 'vitest';
import { THROWABLES } from '../../test/hostile-values.js';
import { Err, errorLike, Failure, NonError, Ok, reviveResult, serializeResult } from '../index.js';

const written = (error: unknown, expose = false): unknown =>
  (serializeResult([error, undefined], { expose }) as { error: unknown }).error;
const HIDDEN = { '@errslot': 'Failure', code: 'UNHANDLED', message: 'Something went wrong' };

test('leaves the value of a success alone', () => {
  const value = new Map([[1, new Date()]]);
  expect(reviveResult(serializeResult(Ok(value)))[1]).toBe(value);
});

test.each(Object.entries(THROWABLES))('writes a failure that JSON keeps whole, for %s', (_kind, make) => {
  const places = [
    make() || 'falsy',
    { held: make() },
    new NonError(make()),
    new Failure('', { context: make(), cause: make() }),
  ];
  for (const error of places) {
    for (const expose of [false, true]) {
      const data = written(error, expose);
      expect(data).toBeTruthy();
      expect(JSON.parse(JSON.stringify(data))).toStrictEqual(data);
      expect(errorLike(reviveResult({ errslot: 1, ok: false, error: data })[0], '').message).not.toContain(
        'reviveResult',
      );
    }
  }
});

test.each([Symbol('late'), () => 'late', new Response('late'), { toJSON: () => null }])(
  'hides %o, which has no form as data',
  (error) => {
    expect(written(error)).toEqual(HIDDEN);
  },
);

test('writes an object inside an error as JSON would', () => {
  class Price {
    amount = 3;
  }
  const error = { url: new URL('file:///a'), price: new Price(), method() {}, absent: undefined, list: [undefined] };
  expect(written(error)).toStrictEqual({ url: 'file:///a', price: { amount: 3 }, list: [null] });
});

test('cuts a cycle, and keeps an object that is only shared', () => {
  const shared = { id: 1 };
  const error: Record<string, unknown> = { first: shared, second: shared };
  error.self = error;
  expect(written(error)).toEqual({ first: shared, second: shared, self: '[Circular]' });
});

test('cuts deep nesting, so that JSON.stringify cannot overflow', () => {
  let error: unknown = 'bottom';
  for (let level = 0; level < 50_000; level++) error = [error];
  expect(JSON.stringify(written(error))).toBe(`${'['.repeat(100)}"[Too deep]"${']'.repeat(100)}`);
});

test('hides again what an exposed result told, when that is passed on', () => {
  const exposed = reviveResult(serializeResult(Err(new RangeError('private')), { expose: true }));
  expect(exposed[0]?.message).toBe('private');
  expect(written(exposed[0])).toEqual(HIDDEN);
});
