import { expect, test, vi } from 'vitest';
import { ERRORS, THROWABLES, throwing } from '../../test/hostile-values.js';
import { NonError, safeSync, thrownValue } from '../index.js';

test('gives the value at once, and calls with no arguments', () => {
  expect(safeSync((...args: unknown[]) => args)).toStrictEqual([null, []]);
});

test('does not wait for a thenable', () => {
  const thenable = { then: vi.fn() };
  expect(safeSync(() => thenable)).toStrictEqual([null, thenable]);
  expect(thenable.then).not.toHaveBeenCalled();
});

test.each(Object.entries(THROWABLES))('fails with an Error when %s is thrown', (kind, make) => {
  const thrown = make();
  const [error] = safeSync(throwing(thrown));
  expect(kind in ERRORS ? error === thrown : error instanceof NonError).toBe(true);
  expect(Object.is(thrownValue(error), thrown)).toBe(true);
});
