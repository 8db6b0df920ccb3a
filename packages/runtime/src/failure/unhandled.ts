import type { ErrResult } from '../result/types.js';
import { errorLike } from '../thrown/error-like.js';
import { toError } from '../thrown/to-error.js';
import { Failure } from './failure.js';

/** The failure for a throw where a result was due. Its cause is exactly what was thrown. */
export function unhandled(thrown: unknown): ErrResult<Failure<'UNHANDLED'>> {
  const { message } = errorLike(toError(thrown), 'Unhandled error');
  return [new Failure(message, { code: 'UNHANDLED', cause: thrown }), undefined];
}
