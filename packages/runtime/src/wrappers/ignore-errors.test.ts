import { expect, test, vi } from 'vitest';
import { throwing } from '../../test/hostile-values.js';
import { Err, ignoreErrors } from '../index.js';

test.each<[string, () => unknown]>([
  ['a value', () => 5],
  ['a failed result', () => Err('lost')],
  ['a promise that resolves', () => Promise.resolve(5)],
  ['a promise that rejects', () => Promise.reject(null)],
  ['a function that throws', () => throwing(new Error('early'))],
  ['a function that rejects', () => () => Promise.reject(new Error('late'))],
])('gives a promise of nothing for %s', async (_kind, makeWork) => {
  await expect(ignoreErrors(makeWork())).resolves.toBeUndefined();
});

test('calls a function at once, and waits for its promise', async () => {
  const events: string[] = [];
  const work = vi.fn(() => new Promise((resolve) => setTimeout(resolve)).then(() => events.push('worked')));
  const pending = ignoreErrors(work);
  expect(work.mock.calls).toEqual([[]]);
  await pending.then(() => events.push('went on'));
  expect(events).toEqual(['worked', 'went on']);
});
