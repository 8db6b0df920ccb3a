import {
  listOf,
  type Members,
  NO_RESULTS,
  object,
  promise,
  result,
  returning,
  syncOrPromise,
  totalResult,
  wrapper,
  type AbstractValue,
} from '../../model/abstract-values.js';
import { ERROR_FIRST, shapeOf, withEmptyError } from '../../model/shapes.js';
import type { Library } from './library.js';

const PAIR = withEmptyError('null', ERROR_FIRST);
const pair = totalResult(PAIR);
const caughtOutcome = totalResult(
  withEmptyError('undefined', shapeOf({ success: 'flag', data: 'value', error: 'error' })),
);
const serialized = totalResult(withEmptyError('undefined', shapeOf({ ok: 'flag', value: 'value', error: 'error' })));

const wrappers: Members = {
  safeAwait: wrapper('either', promise(pair)),
  safeCall: wrapper('function', syncOrPromise(pair)),
  safeFn: wrapper('function', returning(syncOrPromise(pair))),
};

// Not total, because a chain with `catch: false` lets a throw through.
const chainSteps: Record<string, AbstractValue> = { result: returning(syncOrPromise(result(PAIR))) };
const chain = returning(object(chainSteps));
for (const step of ['map', 'mapErr', 'andThen', 'orElse', 'guard', 'tap', 'tapErr', 'rescue', 'merge', 'callback'])
  chainSteps[step] = chain;

export const errslot: Library = {
  errslot: {
    ...wrappers,
    safeSync: wrapper('function', pair),
    ignoreErrors: returning(promise(NO_RESULTS)),
    Ok: returning(result(PAIR)),
    Err: returning(result(PAIR)),
    catchMe: wrapper('function', caughtOutcome),
    catchMeAsync: wrapper('function', promise(caughtOutcome)),
    safeAll: returning(promise(pair)),
    safeRace: returning(promise(pair)),
    safeSeries: returning(promise(totalResult({ ...PAIR, failedValue: 'kept' }))),
    safeSettled: returning(promise(listOf(pair))),
    combine: returning(pair),
    expectErrors: returning(syncOrPromise(result(PAIR))),
    safeResultFn: returning(returning(syncOrPromise(pair))),
    collect: returning(promise(pair)),
    retry: returning(promise(pair)),
    serializeResult: returning(serialized),
    reviveResult: returning(pair),
    createSafe: returning(object(wrappers)),
  },
  'errslot/chain': { chain },
};
