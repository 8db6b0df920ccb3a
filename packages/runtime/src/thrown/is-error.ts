/** Whether a value is an Error of this realm or another. Throws for a revoked Proxy. */
export function isError(value: unknown): value is Error {
  return (
    value instanceof Error ||
    // Any object can claim the tag 'Error', but a real one has no tag of its own.
    (Object(value)[Symbol.toStringTag]
      ? Object(value)[Symbol.toStringTag] === 'DOMException'
      : {}.toString.call(value) === '[object Error]')
  );
}
