import { afterEach, expect, test, vi } from 'vitest';
import { onFakeTime } from '../../test/fake-time.js';
import { throwing } from '../../test/hostile-values.js';
import { collect, Err, Failure, Ok, retry } from '../index.js';

afterEach(() => void vi.restoreAllMocks());

const never = (): Promise<never> => new Promise(() => {});

/** When each attempt starts, if all of them fail. */
async function startTimes(options?: Parameters<typeof retry>[1]): Promise<number[]> {
  const times: number[] = [];
  await onFakeTime(() => retry(() => (times.push(Date.now()), Err('busy')), options));
  return times;
}

test('makes three attempts by default, with pauses that double and vary', async () => {
  const random = vi.spyOn(Math, 'random');
  random.mockReturnValue(0);
  expect(await startTimes()).toEqual([0, 100, 300]);
  random.mockReturnValue(1);
  expect(await startTimes()).toEqual([0, 50, 150]);
});

test('never pauses for more than half a minute by default', async () => {
  vi.spyOn(Math, 'random').mockReturnValue(0);
  const times = await startTimes({ attempts: 1100 });
  expect(times.at(-1)! - times.at(-2)!).toBe(30_000);
});

test('asks `when` and `delay` after each failure but the last', async () => {
  const when = vi.fn(() => true);
  const delay = vi.fn((attempt: number) => attempt * 7);
  expect(await startTimes({ when, delay })).toEqual([0, 7, 21]);
  expect(when.mock.calls).toEqual([['busy'], ['busy']]);
  expect(delay.mock.calls).toEqual([
    [1, 'busy'],
    [2, 'busy'],
  ]);
});

test('waits for an asynchronous `when`, unless it is aborted', async () => {
  expect(await startTimes({ when: async () => false })).toEqual([0]);
  const { outcome } = await onFakeTime(({ signal }) => retry(() => Err('busy'), { when: never, signal }), 5);
  expect(outcome[0]).toMatchObject({ code: 'ABORTED' });
});

test('can wait for longer than setTimeout can', async () => {
  expect(await startTimes({ attempts: 2, delay: 2 ** 32 })).toEqual([0, 2 ** 32]);
  expect((await onFakeTime(() => retry(never, { attempts: 1, timeout: 2 ** 32 }))).endedAt).toBe(2 ** 32);
});

test('lets a timer abort endless attempts that have no pause', async () => {
  const [error] = await retry(() => Err('busy'), { attempts: Infinity, delay: 0, signal: AbortSignal.timeout(5) });
  expect(error).toMatchObject({ code: 'ABORTED', cause: { name: 'TimeoutError' } });
});

test('tells an attempt why it was given up', async () => {
  const signals: AbortSignal[] = [];
  const hang = ({ signal }: { signal: AbortSignal }) => (signals.push(signal), never());
  const { outcome } = await onFakeTime(() => retry(hang, { attempts: 1, timeout: 20 }));
  expect(outcome[0]?.message).toBe('The attempt took longer than 20 ms');

  const controller = new AbortController();
  void retry(hang, { signal: controller.signal });
  controller.abort('closing');
  expect(signals.map(({ reason }) => reason)).toMatchObject([{ name: 'TimeoutError' }, 'closing']);
});

test('takes a returned Failure as the error', async () => {
  const failure = new Failure('No', 'NO');
  expect(await retry(({ attempt }) => (attempt < 2 ? failure : Ok(attempt)), { delay: 0 })).toEqual([null, 2]);
});

test.each<[string, unknown, object]>([
  ['retry: `fn()` must be an [error, value] result', 'already paid', {}],
  ['retry: `delay()` must be milliseconds from 0 up, but is NaN', Err('busy'), { delay: () => NaN }],
  ['bug in when', Err('busy'), { when: throwing(new Error('bug in when')) }],
  ['bug in delay', Err('busy'), { delay: throwing(new Error('bug in delay')) }],
])('makes no second attempt after the mistake "%s"', async (message, returned, options) => {
  const fn = vi.fn(() => returned as never);
  const { outcome } = await onFakeTime(() => retry(fn, options));
  expect(outcome[0]).toMatchObject({ code: 'UNHANDLED', message: expect.stringContaining(message) });
  expect(fn).toHaveBeenCalledOnce();
});

test('nests with collect either way, with one context as the options of the other', async () => {
  const signals: AbortSignal[] = [];
  const hang = ({ signal }: { signal: AbortSignal }) => (signals.push(signal), never());

  const outer = await onFakeTime(() =>
    collect([true, false], (hangs, context) => (hangs ? retry(hang, context) : Err('no'))),
  );
  const inner = await onFakeTime(() =>
    retry((context) => collect([1], (_, item) => hang(item), context), { attempts: 1, timeout: 5 }),
  );
  expect([outer.outcome[0], inner.outcome[0]]).toMatchObject(['no', { code: 'TIMEOUT' }]);
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, true]);
});
