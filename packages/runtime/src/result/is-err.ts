import { assertResult } from './is-result.js';
import type { AnyResult, OkResult } from './types.js';

/**
 * Whether a result is a failure. Where the error type is a type parameter, only `isOk` narrows the value.
 *
 * @example
 * const result = safeCall(() => JSON.parse('{'));
 * if (isErr(result)) result[0].name; // => 'SyntaxError'
 */
export function isErr<R extends AnyResult>(result: R): result is Exclude<R, OkResult<unknown>> {
  assertResult('isErr', 'result', result);
  return !!result[0];
}
