import { wrongArgument } from '../input/wrong-argument.js';
import type { Result } from '../result/types.js';
import { caught } from '../thrown/caught.js';

/**
 * Calls a synchronous function, and always gives a result at once. Unlike `safeCall`, it compiles where the return
 * type is generic. A promise that `fn` returns is not waited for: it is the value.
 *
 * @example
 * const parse = <T>(text: string): Result<T> => safeSync(() => JSON.parse(text) as T);
 * parse<number[]>('[1]'); // => [null, [1]]
 */
export function safeSync<T>(fn: () => T): Result<T> {
  if (typeof fn !== 'function') return [wrongArgument('safeSync', 'fn', 'a function', fn), undefined];
  try {
    return [null, fn()];
  } catch (thrown) {
    return caught(thrown);
  }
}
