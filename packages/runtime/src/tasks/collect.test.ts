import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { onFakeTime } from '../../test/fake-time.js';
import { throwing } from '../../test/hostile-values.js';
import { collect, Err, Failure, Ok, safeAwait } from '../index.js';

const never = (): Promise<never> => new Promise(() => {});

test('takes any iterable, and gives an array', async () => {
  expect(await collect([], Ok)).toEqual([null, []]);
  expect(await collect(new Set('ab'), (letter, { index }) => Ok(letter + index))).toEqual([null, ['a0', 'b1']]);
  expect(await collect(new Map([['a', 1]]), async ([key, n]) => Ok(key + n))).toEqual([null, ['a1']]);
});

test('has no limit by default', () => {
  const fn = vi.fn(never);
  void collect(Array.from({ length: 500 }), fn);
  expect(fn).toHaveBeenCalledTimes(500);
});

test('reads a generator only as far as it must, and closes it', async () => {
  const events: unknown[] = [];
  function* count() {
    try {
      for (let n = 0; ; n++) yield (events.push(n), n);
    } finally {
      events.push('closed');
    }
  }
  expect(await collect(count(), async (n) => (n < 2 ? Ok(n) : Err('enough')), { concurrency: 1 })).toEqual(
    Err('enough'),
  );
  expect(events).toEqual([0, 1, 2, 'closed']);
});

test('fails, and aborts what is running, when the iterable throws', async () => {
  function* broken() {
    yield 1;
    throw 'no more';
  }
  const signals: AbortSignal[] = [];
  const [error] = await collect(broken(), (_, { signal }) => (signals.push(signal), never()));
  expect([error, signals.map(({ aborted }) => aborted)]).toMatchObject([
    { code: 'UNHANDLED', cause: 'no more' },
    [true],
  ]);
  expect((await collect({ [Symbol.iterator]: throwing('none') }, Ok))[0]).toMatchObject({
    code: 'UNHANDLED',
    cause: 'none',
  });
});

test('starts no item that a generator yields after it has aborted the work', async () => {
  const controller = new AbortController();
  function* items() {
    yield controller.abort();
  }
  const fn = vi.fn(() => Ok());
  expect((await collect(items(), fn, { signal: controller.signal }))[0]?.code).toBe('ABORTED');
  expect(fn).not.toHaveBeenCalled();
});

test('takes a returned Failure as the error, and reports what is no result', async () => {
  const failure = new Failure('No', 'NO');
  expect(await collect([1], () => failure)).toEqual([failure, undefined]);
  const [error] = await collect([1], async () => 5 as never);
  expect(error).toMatchObject({ code: 'UNHANDLED', message: expect.stringContaining('collect: `fn()` must be') });
});

test('has aborted a signal that is first read after the failure', async () => {
  const contexts: { signal: AbortSignal }[] = [];
  await collect([never(), Err('no')], (result, context) => (contexts.push(context), result));
  expect(contexts.map((context) => ({ ...context }).signal.aborted)).toEqual([true, false]);
  expect(contexts[0]!.signal.reason).toMatchObject({ name: 'AbortError' });
});

test("passes on the reason of the caller's signal at once", () => {
  const controller = new AbortController();
  const signals: AbortSignal[] = [];
  void collect([1], (_, { signal }) => (signals.push(signal), never()), { signal: controller.signal });
  controller.abort('closing');
  expect(signals[0]!.reason).toBe('closing');
});

test('causes no warning about too many listeners', async () => {
  const warned = vi.fn();
  process.on('warning', warned);
  const [error] = await collect(Array.from({ length: 50 }), (_, { signal }) => safeAwait(sleep(1, null, { signal })));
  await nextTurn();
  process.off('warning', warned);
  expect([error, warned.mock.calls]).toEqual([null, []]);
});

test('leaves no rejection unhandled among items that are promises', async () => {
  const { outcome } = await onFakeTime(() =>
    collect([Promise.reject('first'), Promise.reject('never reached')], (item) => safeAwait(item), { concurrency: 1 }),
  );
  expect(outcome[0]?.message).toBe('first');
});
