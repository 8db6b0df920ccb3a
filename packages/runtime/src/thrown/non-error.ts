// This file is most of what importing `safeAwait` costs, which a test holds to 500 bytes.

/** Marks a `NonError` in a way that every copy of the package agrees on. */
export const NON_ERROR_BRAND = /* @__PURE__ */ Symbol.for('errslot.NonError');

/**
 * Stands in the error slot for a thrown value that is no Error, and holds that value as its `cause`.
 *
 * @example
 * const [err] = await safeAwait(Promise.reject('timed out'));
 * err instanceof NonError; // => true
 * err?.message; // => 'timed out'
 */
export class NonError extends Error {
  override name = 'NonError';
  declare cause: unknown;

  constructor(thrown: unknown) {
    super(describe(thrown), { cause: thrown });
    Object.defineProperty(this, NON_ERROR_BRAND, { value: NON_ERROR_BRAND });
  }

  /** Also recognises an instance from another copy of the package. A subclass gets the ordinary test. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isBaseClass(this) ? Object(value)[NON_ERROR_BRAND] === NON_ERROR_BRAND : super[Symbol.hasInstance](value);
  }
}

/** Outside the class, because naming a class in its own body makes the bundler rename it. */
function isBaseClass(candidate: unknown): boolean {
  return candidate === NonError;
}

function describe(thrown: unknown): string {
  try {
    const message: unknown = Object(thrown).message ?? thrown;
    if (typeof message === 'string') return message;
    // A Response has no enumerable keys, so its JSON says nothing.
    if (Object(thrown)[Symbol.toStringTag] === 'Response')
      return `Thrown: Response ${(thrown as { status: number }).status}`;
    return `Thrown: ${typeof thrown === 'object' ? JSON.stringify(thrown) : String(thrown)}`;
  } catch {
    return `Thrown: ${typeof thrown}`;
  }
}
