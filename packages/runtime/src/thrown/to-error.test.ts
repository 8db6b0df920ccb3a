import { expect, test } from 'vitest';
import { NON_ERRORS } from '../../test/hostile-values.js';
import { NonError, thrownValue, toError } from '../index.js';

test.each([
  ['as is', 'as is'],
  [{ message: 'kept', status: 500 }, 'kept'],
  [{ status: 500 }, 'Thrown: {"status":500}'],
  [{ message: 5 }, 'Thrown: {"message":5}'],
  [new Response(null, { status: 404 }), 'Thrown: Response 404'],
  [undefined, 'Thrown: undefined'],
  [null, 'Thrown: null'],
  [7n, 'Thrown: 7'],
  [Symbol('s'), 'Thrown: Symbol(s)'],
])('describes %o', (thrown, message) => {
  expect(toError(thrown)).toMatchObject({ name: 'NonError', message, cause: thrown });
});

test.each(Object.keys(NON_ERRORS))('wraps %s once, and thrownValue passes it through', (kind) => {
  const thrown = NON_ERRORS[kind]!();
  const error = toError(thrown);
  expect(error).toBeInstanceOf(Error);
  expect(toError(error) === error).toBe(true);
  expect(Object.is(thrownValue(thrown), thrown)).toBe(true);
});

test('a subclass of NonError claims only its own instances', () => {
  class Special extends NonError {}
  expect([new Special(1) instanceof Special, new Special(1) instanceof NonError]).toEqual([true, true]);
  expect(toError(1) instanceof Special).toBe(false);
});
