/**
 * What one key holds. `filled` is any ordinary expression or type. `optional` is for what is known to be empty only at
 * times: `error?: string`, `Error | null`, or the error of another result that is passed on unchecked.
 */
export type Content = 'filled' | 'optional' | 'null' | 'undefined' | 'true' | 'false' | 'method';

/** One object that a function returns, or one member of a union type. */
export interface Variant {
  readonly keys: ReadonlyMap<string, Content>;
  /** It may have more keys, as after a spread. */
  readonly isOpen?: boolean;
  /** Another object is spread into it, so a key that it does not list may well be filled. */
  readonly hasSpread?: boolean;
}
