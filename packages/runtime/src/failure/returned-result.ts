import { assertResult } from '../result/is-result.js';
import type { AnyResult, ErrorOf } from '../result/types.js';
import type { Failure } from './failure.js';
import { isFailure } from './is-failure.js';

/** What a function that reports by results may return: a `Failure` alone stands for `Err(failure)`. */
export type Returned = AnyResult | Failure | PromiseLike<AnyResult | Failure>;

/** The errors of a function that returns `R`, with the one that stands for a throw. */
export type ReturnedError<R> = ErrorOf<Awaited<R>> | Extract<Awaited<R>, Failure> | Failure<'UNHANDLED'>;

/** Reads what such a function returned, once it has settled. Throws a TypeError for anything else. */
export function returnedResult(caller: string, returned: unknown): AnyResult {
  if (isFailure(returned)) return [returned, undefined];
  assertResult(caller, 'fn()', returned);
  return returned;
}
