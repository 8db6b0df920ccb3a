import { expect, test } from 'vitest';
import { THROWABLES } from '../../test/hostile-values.js';
import { errorLike } from './error-like.js';
import { NonError } from './non-error.js';

test('keeps the fields that are strings', () => {
  const error = Object.assign(new TypeError('bad'), { code: 'E_BAD' });
  expect(errorLike(error, 'unused')).toEqual({ message: 'bad', name: 'TypeError', code: 'E_BAD', stack: error.stack });
  expect(errorLike({ message: 1, code: 404 })).toEqual({});
  expect(errorLike('just text').message).toBe('just text');
});

test.each(Object.entries(THROWABLES))('with a fallback, %s has a message', (_kind, make) => {
  expect(errorLike(make(), 'fallback').message).toBeTypeOf('string');
});

test('sees through a NonError, however often it was thrown again', () => {
  const thrown = { name: 'QueryError', code: '23505', message: 'duplicate key', stack: 'at the database' };
  expect(errorLike(new NonError(thrown))).toEqual(thrown);
  expect(errorLike(new NonError(new NonError(thrown)))).toEqual(thrown);
});

test('falls back on the NonError for what the thrown value lacks', () => {
  const error = new NonError({ code: 'LATE' });
  expect(errorLike(error)).toEqual({ name: 'NonError', code: 'LATE', message: error.message, stack: error.stack });
});

test('keeps what was assigned to a NonError, even a circle', () => {
  const error = Object.assign(new NonError({ code: 'INNER' }), { code: 'OUTER', message: 'reworded' });
  expect(errorLike(error)).toMatchObject({ code: 'OUTER', message: 'reworded' });
  error.cause = error;
  expect(errorLike(error).code).toBe('OUTER');
});

test.each(Object.entries(THROWABLES))('reads a NonError that holds %s', (_kind, make) => {
  const error = new NonError(make());
  expect(errorLike(error).message).toBe(error.message);
});
