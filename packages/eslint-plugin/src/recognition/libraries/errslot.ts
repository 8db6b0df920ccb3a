import {
  listOf,
  type Members,
  object,
  promise,
  result,
  returning,
  syncOrPromise,
  totalResult,
  wrapper,
  type AbstractValue,
} from '../../model/abstract-values.js';
import { ERROR_FIRST, shapeOf } from '../../model/shapes.js';
import type { Library } from './library.js';

const pair = totalResult(ERROR_FIRST);
const caughtOutcome = totalResult(shapeOf({ success: 'flag', data: 'value', error: 'error' }));

const wrappers: Members = {
  safeAwait: wrapper('either', promise(pair)),
  safeCall: wrapper('function', syncOrPromise(pair)),
  safeFn: wrapper('function', returning(syncOrPromise(pair))),
};

const chainSteps: Record<string, AbstractValue> = { result: returning(syncOrPromise(pair)) };
const chain = returning(object(chainSteps));
for (const step of ['map', 'mapErr', 'andThen', 'orElse', 'guard', 'tap', 'tapErr', 'rescue', 'merge', 'callback'])
  chainSteps[step] = chain;

export const errslot: Library = {
  errslot: {
    ...wrappers,
    Ok: returning(result(ERROR_FIRST)),
    Err: returning(result(ERROR_FIRST)),
    catchMe: wrapper('function', caughtOutcome),
    catchMeAsync: wrapper('function', promise(caughtOutcome)),
    safeAll: returning(promise(pair)),
    safeRace: returning(promise(pair)),
    safeSeries: returning(promise(totalResult(shapeOf({ 0: 'error', 1: 'value' }, 'kept')))),
    safeSettled: returning(promise(listOf(pair))),
    combine: returning(pair),
    expectErrors: returning(syncOrPromise(result(ERROR_FIRST))),
    safeResultFn: returning(returning(syncOrPromise(pair))),
    createSafe: returning(object(wrappers)),
  },
  'errslot/chain': { chain },
};
