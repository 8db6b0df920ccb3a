import { assertFunction } from '../input/assert-function.js';
import type { AnyResult, ValueOf } from '../result/types.js';
import { thrownValue } from '../thrown/thrown-value.js';
import { attempt } from '../wrappers/attempt.js';
import type { SafeReturn } from '../wrappers/types.js';
import { whenReady } from '../wrappers/when-ready.js';
import { type Returned, type ReturnedError, returnedResult } from './returned-result.js';
import { unhandled } from './unhandled.js';

type Guarded<R> = SafeReturn<R, ValueOf<Awaited<R>>, ReturnedError<R>>;

/**
 * Guards a function that returns results. They pass through, a returned `Failure` goes in the error slot, and a
 * throw becomes a `Failure` with the code `'UNHANDLED'` and exactly what was thrown as its `cause`.
 *
 * @example
 * const parseList = safeResultFn((text: string) => (text ? Ok(JSON.parse(text)) : Err(new Failure('Empty', 'EMPTY'))));
 * parseList('')[0]?.code; // => 'EMPTY'
 * parseList('[')[0]?.code; // => 'UNHANDLED'
 */
export function safeResultFn<Args extends unknown[], R extends Returned, This = unknown>(
  fn: (this: This, ...args: Args) => R,
): (this: This, ...args: Args) => Guarded<R>;
export function safeResultFn(fn: (...args: unknown[]) => unknown): (...args: unknown[]) => unknown {
  assertFunction('safeResultFn', 'fn', fn);
  return function (this: unknown, ...args) {
    return whenReady(attempt(fn, args, this), ([error, returned]) =>
      error ? unhandled(thrownValue(error)) : asResult(returned),
    );
  };
}

function asResult(returned: unknown): AnyResult {
  try {
    return returnedResult('safeResultFn', returned);
  } catch (mistake) {
    return unhandled(mistake);
  }
}
