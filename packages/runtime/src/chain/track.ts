import { assertResult } from '../result/is-result.js';
import type { Result } from '../result/types.js';
import { caught } from '../thrown/caught.js';
import { readProperty } from '../thrown/read-property.js';
import { thrownValue } from '../thrown/thrown-value.js';
import { attempt } from '../wrappers/attempt.js';
import { whenReady } from '../wrappers/when-ready.js';

export type Outcome = Result<unknown, unknown>;

/** Where a chain stands: a result, or a promise of one. That rejects only in a chain that does not catch. */
export type Track = Outcome | Promise<Outcome>;

/** What a chain does with a throw or a rejection, given the error that a wrapper made of it. */
export type OnThrow = (error: Error) => Outcome;

export const keepAsFailure: OnThrow = (error) => [error, undefined];

export const rethrow: OnThrow = (error) => {
  throw thrownValue(error);
};

/** Calls a step's function and continues with what it returns. */
export function call(
  fn: (input: unknown) => unknown,
  input: unknown,
  next: (returned: unknown) => Track,
  onThrow: OnThrow,
): Track {
  return whenReady(attempt(fn, [input]), ([error, returned]) => (error ? onThrow(error) : next(returned)));
}

/** Reads a result, a promise of one or a chain. Anything else counts as throwing a TypeError. */
export function trackOf(caller: string, argument: string, source: unknown, onThrow: OnThrow): Track {
  const readResult = (result: unknown): Track => {
    if (isChain(result)) return trackOf(caller, argument, result, onThrow);
    try {
      assertResult(caller, argument, result);
      return result[0] ? [result[0], undefined] : [null, result[1]];
    } catch (mistake) {
      return onThrow(caught(mistake)[0]);
    }
  };
  return call(() => (isChain(source) ? source.result() : source), undefined, readResult, onThrow);
}

export const CHAIN_BRAND = /* @__PURE__ */ Symbol.for('errslot.Chain');

export function isChain(value: unknown): value is { result(): Track } {
  return readProperty(value, CHAIN_BRAND) === CHAIN_BRAND;
}
