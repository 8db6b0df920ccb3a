import { setImmediate as nextTurn } from 'node:timers/promises';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { chain } from '../src/chain/index.js';
import { createSafe, Ok, type Result, safeAll, safeAwait, safeCall, safeFn, safeRace } from '../src/index.js';
import { NonError, safeResultFn, safeSeries, safeSettled, thrownValue, toError } from '../src/index.js';
import { collect, type Failure, retry } from '../src/index.js';
import { ERRORS, NON_ERRORS, THROWABLES, throwing } from './hostile-values.js';

fc.configureGlobal({ seed: 20261220, numRuns: 150 });

const unhandled = vi.fn();
beforeEach(() => void process.on('unhandledRejection', unhandled.mockClear()));
afterEach(async () => {
  await nextTurn();
  process.off('unhandledRejection', unhandled);
  expect(unhandled.mock.calls.length).toBe(0);
});

type Work = () => unknown;
type Outcome = Result<unknown, unknown>;

const broken = throwing(new Error('broken hook'));
const hooked = createSafe({
  onSuccess: broken,
  onFailure: broken,
  onSettled: broken,
  mapError: broken,
  logger: broken,
});
async function throwLate(): Promise<never> {
  await nextTurn();
  throw new Error('late');
}
const first = ([error, values]: readonly [unknown, unknown[] | undefined]) => [error, values?.[0]] as Outcome;

/** Every way of running one piece of work, each reduced to a plain result. */
const WRAPPERS: Record<string, (work: Work) => Outcome | Promise<Outcome>> = {
  safeAwait: (work) => safeAwait(work),
  safeCall: (work) => safeCall(work),
  safeFn: (work) => safeFn(work)(),
  'own safeAwait': (work) => hooked.safeAwait(work, { label: 'a', paths: ['message.length'] }),
  'own safeCall': (work) => hooked.safeCall(work),
  'own safeFn': (work) => hooked.safeFn(work)(),
  safeAll: (work) => safeAll([work]).then(first),
  safeSettled: (work) => safeSettled({ work }).then((results) => results.work),
  safeRace: (work) => safeRace([work]),
  safeSeries: (work) => safeSeries([work]).then(([errors, values]) => first([errors?.[0] ?? null, values])),
  chain: (work) => chain(Ok()).map(work).result(),
};

const WAYS_TO_FAIL: Record<string, (value: unknown) => Work> = {
  throw: throwing,
  reject: (value) => () => Promise.reject(value),
  'thenable that rejects': (value) => () => ({
    then: (_: unknown, reject: (reason: unknown) => void) => reject(value),
  }),
  'thenable that throws': (value) => () => ({ then: throwing(value) }),
};
const wayToFail = fc.constantFrom(...Object.values(WAYS_TO_FAIL));
const throwable = fc.oneof(
  fc.constantFrom(...Object.values(THROWABLES), () => new NonError('inner')),
  fc.anything({ withBigInt: true, withNullPrototype: true, withMap: true }).map((value) => () => value),
);

describe.each(Object.entries(WRAPPERS))('%s', (_name, run) => {
  test('passes every Error by identity, and wraps everything else', async () => {
    for (const fail of Object.values(WAYS_TO_FAIL)) {
      for (const [kind, make] of Object.entries(THROWABLES)) {
        const thrown = make();
        const [error, value] = await run(fail(thrown));
        expect(kind in ERRORS ? error === thrown : error instanceof NonError, kind).toBe(true);
        expect(Object.is(thrownValue(error), thrown), kind).toBe(true);
        expect(value).toBeUndefined();
      }
    }
  });

  test('fails with a truthy error that loses nothing', () =>
    fc.assert(
      fc.asyncProperty(throwable, wayToFail, async (make, fail) => {
        const thrown = make();
        const [error] = await run(fail(thrown));
        return !!error && toError(error) === error && Object.is(thrownValue(error), thrown);
      }),
    ));

  test('never inspects a value', async () => {
    for (const value of [undefined, null, false, new Error('a value'), [new Error('nested'), undefined], broken]) {
      for (const work of [() => value, async () => value]) {
        const [error, given] = await run(work);
        expect(error).toBeNull();
        expect(given).toBe(value);
      }
    }
  });

  test('subscribes once to a thenable that has no catch', async () => {
    const then = vi.fn((resolve: (value: string) => void, reject: (reason: string) => void) => {
      resolve('row');
      reject('too late');
    });
    expect(await run(() => ({ then }))).toEqual([null, 'row']);
    expect(then).toHaveBeenCalledOnce();
  });

  test('is not misled by a promise whose methods were replaced', async () => {
    const sabotaged = Object.defineProperty(Promise.resolve(1), 'constructor', { get: throwing('no constructor') });
    expect(thrownValue((await run(() => sabotaged))[0])).toBe('no constructor');
    expect(await run(() => Object.assign(Promise.resolve(1), { then: () => 'nonsense' }))).toEqual([null, 1]);
  });

  test('keeps the awaiting caller in the stack', async () => {
    async function awaitingCaller(): Promise<unknown> {
      const [error] = await run(throwLate);
      return error;
    }
    expect(((await awaitingCaller()) as Error).stack).toContain('awaitingCaller');
  });
});

/** Every way of running work that returns results. */
const GUARDS: Record<string, (work: () => never) => Promise<Result<unknown, Failure>>> = {
  safeResultFn: async (work) => await safeResultFn(work)(),
  collect: (work) => collect([1], work),
  retry: (work) => retry(work, { attempts: 1, timeout: 60_000 }),
};

describe.each(Object.entries(GUARDS))('%s', (_name, run) => {
  test('holds any throw as the cause of an unhandled failure', () =>
    fc.assert(
      fc.asyncProperty(throwable, wayToFail, async (make, fail) => {
        const thrown = make();
        const [error] = await run(fail(thrown) as () => never);
        return (
          error?.code === 'UNHANDLED' && Object.is(error.cause, thrown) && JSON.stringify(error).includes('UNHANDLED')
        );
      }),
    ));

  test('keeps the awaiting caller in the stack', async () => {
    async function awaitingCaller(): Promise<unknown> {
      const [error] = await run(throwLate as () => never);
      return error?.cause;
    }
    expect(((await awaitingCaller()) as Error).stack).toContain('awaitingCaller');
  });
});

describe('whatever order a group settles in', () => {
  const member = fc.record({
    rank: fc.nat(),
    failure: fc.option(fc.constantFrom(...Object.values(NON_ERRORS), ...Object.values(ERRORS)), { freq: 2 }),
  });

  /** Members that settle one to a turn of the event loop, by rank. A success gives its index. */
  const group = fc.array(member, { minLength: 1, maxLength: 6 }).map((plan) => () => {
    const members = plan.map(({ rank, failure }, index) => {
      const thrown = failure?.();
      let settle = (): void => {};
      const promise = new Promise((resolve, reject) => (settle = () => (failure ? reject(thrown) : resolve(index))));
      return { rank, index, fails: !!failure, thrown, promise, settle };
    });
    const inOrder = members.toSorted((a, b) => a.rank - b.rank);
    const settleAll = async (): Promise<void> => {
      for (const { settle } of inOrder) await nextTurn().then(settle);
    };
    return { members, inOrder, promises: members.map(({ promise }) => promise), settled: settleAll() };
  });

  const isOutcomeOf = (member: { fails: boolean; thrown: unknown; index: number }, error: unknown, value: unknown) =>
    member.fails ? !!error && Object.is(thrownValue(error), member.thrown) : error === null && value === member.index;

  test('safeAll gives the earliest failure, or the values in place', () =>
    fc.assert(
      fc.asyncProperty(group, async (begin) => {
        const { promises, inOrder, settled } = begin();
        const [[error, values]] = await Promise.all([safeAll({ promises }), settled]);
        const failed = inOrder.find(({ fails }) => fails);
        return failed ? isOutcomeOf(failed, error, values) : values?.promises.join() === [...promises.keys()].join();
      }),
    ));

  test('safeRace gives the earliest outcome', () =>
    fc.assert(
      fc.asyncProperty(group, async (begin) => {
        const { promises, inOrder, settled } = begin();
        const [[error, value]] = await Promise.all([safeRace(promises), settled]);
        return isOutcomeOf(inOrder[0]!, error, value);
      }),
    ));

  test('safeSettled puts each outcome in its place', () =>
    fc.assert(
      fc.asyncProperty(group, async (begin) => {
        const { promises, members } = begin();
        const results = await safeSettled(promises);
        return members.every((member, index) => isOutcomeOf(member, results[index]![0], results[index]![1]));
      }),
    ));

  test('safeSeries aligns the outcomes, though later members reject before their turn', () =>
    fc.assert(
      fc.asyncProperty(group, async (begin) => {
        const { promises, members } = begin();
        const [errors, values] = await safeSeries(promises, (promise) => promise);
        return members.every((member, index) => isOutcomeOf(member, errors?.[index] ?? null, values[index]));
      }),
    ));
});

test.each([safeAll, safeRace, safeSettled, safeSeries] as ((group: object) => Promise<unknown>)[])(
  'a group that throws while %o reads it leaves no rejection unhandled',
  async (wait) => {
    const group = {
      early: Promise.reject(new Error('early')),
      get late(): never {
        throw new Error('getter');
      },
    };
    const outcome = await wait(group).catch((error: unknown) => [error, undefined]);
    expect(outcome).toEqual([new Error('getter'), undefined]);
  },
);
