import { Failure } from '../failure/failure.js';
import type { ErrResult } from '../result/types.js';

/** The message is fixed, because `serializeResult` sends it on and the signal's reason may be private. */
export function aborted(signal: AbortSignal): ErrResult<Failure<'ABORTED'>> {
  return [new Failure('The work was aborted', { code: 'ABORTED', cause: signal.reason }), undefined];
}
