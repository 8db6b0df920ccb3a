import type { IsAny } from '../wrappers/types.js';
import { assertResult } from './is-result.js';
import type { AnyResult, OkResult } from './types.js';

/**
 * The successes among `R`. With `Extract`, a failure whose error is a type parameter would stay in, as that might be
 * `null`. Written out with `null` in its place, it matches no member of the union, and so narrowing drops it.
 */
type Successes<R> =
  R extends OkResult<unknown> ? (IsAny<R> extends true ? R : { [K in keyof R]: K extends '0' ? null : R[K] }) : never;

/**
 * Whether a result is a success. Narrows both branches, also in generic code.
 *
 * @example
 * const result = safeCall(() => 2);
 * if (isOk(result)) result[1].toFixed(1); // => '2.0'
 */
export function isOk<R extends AnyResult, Rest extends unknown[] = []>(
  result: R | NoInfer<Successes<R>>,
  // `filter` and `find` pass more arguments. They accept only a type that is known to lie within `R`, as `Extract` is.
  ...rest: Rest
): result is Rest extends [] ? Successes<R> : Extract<R, OkResult<unknown>>;
export function isOk(result: unknown): boolean {
  assertResult('isOk', 'result', result);
  return !result[0];
}
