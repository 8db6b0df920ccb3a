import { expect, test } from 'vitest';
import { chain } from '../src/chain/index.js';
import { collect, combine, Ok, partition, safeAll, safeSeries } from '../src/index.js';

const MILLION = 1_000_000;
const upTo = (length: number): number[] => Array.from({ length }, (_, index) => index);
const isInOrder = (values: unknown[] | undefined, length: number): boolean =>
  values?.length === length && values.every((value, index) => value === index);

// At these sizes, quadratic work would take hours and a call per element would overflow the stack.

test('safeAll takes more members than Promise.all can', async () => {
  const length = 2 ** 21 + 1;
  const [, values] = await safeAll(upTo(length));
  expect(isInOrder(values, length)).toBe(true);
});

test('safeSeries takes a million steps', async () => {
  const [, values] = await safeSeries(upTo(MILLION), (_value, _index, previous) => previous + 1, -1);
  expect(isInOrder(values, MILLION)).toBe(true);
});

test.each([8, 50_000])('collect takes a million items, %d at a time', async (concurrency) => {
  const [, values] = await collect(upTo(MILLION), async (n) => Ok(n), { concurrency });
  expect(isInOrder(values, MILLION)).toBe(true);
});

test('collect takes a million synchronous items', async () => {
  expect(isInOrder((await collect(upTo(MILLION), (n) => Ok(n)))[1], MILLION)).toBe(true);
});

test('combine and partition take a million results', () => {
  const results = upTo(MILLION).map((n) => Ok(n));
  expect(isInOrder(combine(results)[1], MILLION)).toBe(true);
  expect(isInOrder(partition(results).values, MILLION)).toBe(true);
});

test.each([
  ['synchronous', Ok(0)],
  ['asynchronous', Promise.resolve(Ok(0))],
])('a chain that is %s takes 100,000 steps, running each once', async (_kind, start) => {
  let calls = 0;
  let steps = chain(start).map(Number);
  for (let step = 0; step < 100_000; step++) steps = steps.andThen((n) => (calls++, Ok(n + 1)));
  expect(await steps.result()).toEqual([null, 100_000]);
  expect(calls).toBe(100_000);
});
