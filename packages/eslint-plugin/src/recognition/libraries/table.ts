import { ERROR_FIRST, shapeOf, VALUE_FIRST } from '../../model/shapes.js';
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
  type Yield,
} from '../../model/abstract-values.js';

const pair = totalResult(ERROR_FIRST);
const pairWithNull = totalResult(shapeOf({ 0: 'error', 1: 'value' }, 'null'));
const reversedPair = totalResult(VALUE_FIRST);
/** From a wrapper that lets some errors through as throws. */
const selectivePair = result(ERROR_FIRST);

const caughtOutcome = totalResult(shapeOf({ success: 'flag', data: 'value', error: 'error' }));
const tryTriple = totalResult(
  shapeOf({ 0: 'flag', 1: 'error', 2: 'value', ok: 'flag', error: 'error', value: 'value' }),
);

const errslotWrappers: Members = {
  safeAwait: wrapper('either', promise(pair)),
  safeCall: wrapper('function', syncOrPromise(pair)),
  safeFn: wrapper('function', returning(syncOrPromise(pair))),
};

const chainSteps: Record<string, Yield> = { result: returning(syncOrPromise(pair)) };
const chain = returning(object(chainSteps));
for (const step of ['map', 'mapErr', 'andThen', 'orElse', 'guard', 'tap', 'tapErr', 'rescue', 'merge', 'callback'])
  chainSteps[step] = chain;

const to = wrapper('promise', promise(pair));
const tryToCatch = wrapper('function', promise(pair));
const tryit = wrapper('function', returning(syncOrPromise(pair)));
const goTry = wrapper('either', syncOrPromise(pair));
const resolve = wrapper('promise', promise(reversedPair));
const t = wrapper('either', syncOrPromise(tryTriple));

const esToolkit: Members = {
  attempt: wrapper('function', pairWithNull),
  attemptAsync: wrapper('function', promise(pairWithNull)),
};

/**
 * The result-producing exports of each module. To support a library, add its row here and a probe in the test beside
 * this file, which runs every row against the real package.
 */
export const LIBRARIES: Readonly<Record<string, Members>> = {
  errslot: {
    ...errslotWrappers,
    Ok: returning(result(ERROR_FIRST)),
    Err: returning(result(ERROR_FIRST)),
    catchMe: wrapper('function', caughtOutcome),
    catchMeAsync: wrapper('function', promise(caughtOutcome)),
    safeAll: returning(promise(pair)),
    safeRace: returning(promise(pair)),
    safeSeries: returning(promise(totalResult(shapeOf({ 0: 'error', 1: 'value' }, 'kept')))),
    safeSettled: returning(promise(listOf(pair))),
    combine: returning(pair),
    expectErrors: returning(syncOrPromise(selectivePair)),
    safeResultFn: returning(returning(syncOrPromise(pair))),
    createSafe: returning(object(errslotWrappers)),
  },
  'errslot/chain': { chain },
  'await-to-js': { default: to, to },
  'safe-await': { default: wrapper('promise', promise(selectivePair)) },
  'try-to-catch': { default: tryToCatch, tryToCatch },
  'es-toolkit': esToolkit,
  'es-toolkit/util': esToolkit,
  'go-go-try': { goTry, goTryRaw: goTry, go: goTry },
  radash: { tryit, try: tryit },
  radashi: { tryit, try: tryit, toResult: wrapper('promise', promise(selectivePair)) },
  '@xan105/error': {
    attempt: wrapper('either', syncOrPromise(reversedPair)),
    attemptify: wrapper('function', returning(syncOrPromise(reversedPair))),
  },
  resolvjs: { default: resolve, resolve },
  try: { t, Result: object({ try: t }) },
};
