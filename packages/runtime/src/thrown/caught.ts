import type { ErrResult } from '../result/types.js';
import { isError } from './is-error.js';
import { NON_ERROR_BRAND, NonError } from './non-error.js';

type Branded = Error & { [NON_ERROR_BRAND]?: unknown };

/** The failure that records a throw. A thrown `NonError` is wrapped again, or `thrownValue` would skip past it. */
export function caught(thrown: unknown): ErrResult<Error> {
  try {
    // The brand is read directly: `instanceof NonError` calls `Symbol.hasInstance`, which slows every failure.
    return [
      isError(thrown) && (thrown as Branded)[NON_ERROR_BRAND] !== NON_ERROR_BRAND ? thrown : new NonError(thrown),
      undefined,
    ];
  } catch {
    // What cannot be examined is no Error.
    return [new NonError(thrown), undefined];
  }
}
