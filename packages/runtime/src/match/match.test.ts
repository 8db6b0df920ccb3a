import { expect, test, vi } from 'vitest';
import { match as tsMatch, P } from 'ts-pattern';
import { NON_ERRORS } from '../../test/hostile-values.js';
import { Err, NonError, Ok, type Result, safeAwait, safeCall } from '../index.js';
import { _, every, guard, match, some, when } from './index.js';

const fits = (pattern: unknown, value: unknown): boolean =>
  match(
    Ok(value),
    { type: 'Ok', pattern: pattern as never, handler: () => true },
    { type: 'Ok', pattern: _, handler: () => false },
  );

test('calls the handler for the side, at once or after a promise', async () => {
  const handlers = { ok: (value: unknown) => `ok ${value}`, err: (error: unknown) => `err ${error}` };
  expect([match(Ok(undefined), handlers), match(Err('no'), handlers)]).toEqual(['ok undefined', 'err no']);
  await expect(match(safeAwait(1), { err: handlers.err })).resolves.toBe(1);
});

const known = new Error('known');

test.each<[string, unknown, unknown, unknown]>([
  ['a literal', 1, 1, '1'],
  ['NaN', NaN, NaN, 0],
  ['null', null, null, undefined],
  ['a RegExp', /^1/, '12', 12],
  ['a RegExp on a message', /kno/, known, new Error('other')],
  ['a Date', new Date(5), new Date(5), new Date(6)],
  ['an instance', known, known, new Error('known')],
  ['a nested object', { a: { b: 1 } }, { a: { b: 1, c: 2 }, d: 3 }, { a: null }],
  ['an inherited field', { name: 'Error' }, known, new TypeError()],
  ['a field that must be there', { a: _ }, { a: undefined }, {}],
  ['an object that looks like a case', { type: 'some' }, { type: 'some' }, [1]],
  ['an array', [1, _], [1, 2], [1, 2, 3]],
  ['when', when((n: number) => n % 2), 1, 2],
  ['guard', guard(Array.isArray), [], {}],
  ['some', some(1), [0, 1], []],
  ['every', every(1), [], [1, 0]],
  ['every, given no array', every(_), [1], 'abc'],
])('matches %s', (_kind, pattern, fitting, other) => {
  expect([fits(pattern, fitting), fits(pattern, other)]).toEqual([true, false]);
});

test('gives a global RegExp no memory', () => {
  const pattern = /a/g;
  expect([fits(pattern, 'a'), fits(pattern, 'a')]).toEqual([true, true]);
});

test('takes the first case that fits, and tries no pattern of the other side', () => {
  const predicate = vi.fn();
  const answer = match(
    Err('no') as Result<number, 'no'>,
    { type: 'Ok', pattern: when(predicate), handler: () => 0 },
    { type: 'Err', pattern: 'no', handler: () => 1 },
    { type: 'Err', pattern: _, handler: () => 2 },
  );
  expect([answer, predicate.mock.calls]).toEqual([1, []]);
});

test('says what did not match, and keeps it as the cause', () => {
  const [error] = safeCall(() => match(Err(known), { type: 'Ok', pattern: _, handler: () => 0 }));
  expect(error).toMatchObject({ message: 'match: no case matches Err(Error: known)', cause: known });
});

test('results work with ts-pattern', () => {
  const explain = (result: Result<number, 'lost'>) =>
    tsMatch(result)
      .with([null, P.select()], (n) => n + 1)
      .with(['lost', P._], () => 'lost')
      .exhaustive();
  expect([explain(Ok(1)), explain(Err('lost'))]).toEqual([2, 'lost']);
});

test('an object pattern sees through a NonError, and the handler still gets the Error', async () => {
  const thrown = { name: 'QueryError', code: '23505', details: { column: 'email' } };
  const result = await safeAwait(Promise.reject(thrown));
  const [error] = result;
  expect(match(result, { type: 'Err', pattern: { code: '23505' }, handler: (given) => given })).toBe(error);

  const fitting = [
    { details: { column: /mail/ } },
    { name: 'QueryError' },
    { name: 'NonError', cause: thrown },
    { hint: undefined },
  ];
  expect(fitting.filter((pattern) => !fits(pattern, error))).toEqual([]);
  expect([{ code: '23503' }, { code: undefined }, { hint: _ }].filter((pattern) => fits(pattern, error))).toEqual([]);
  expect(fits({ code: '23505' }, new NonError(error))).toBe(true);
});

test.each(Object.entries(NON_ERRORS))('an object pattern can be tried on a NonError that holds %s', (_kind, make) => {
  expect(fits({ code: 'ABSENT' }, new NonError(make()))).toBe(false);
});
