import { safeAwait } from './safe-await.js';
import type { TakesNoArguments } from './types.js';

/**
 * Waits for what `safeAwait` takes, and discards the outcome on purpose. Never throws or rejects.
 *
 * @example
 * const warmCache = () => Promise.reject(new Error('cache is down'));
 * await ignoreErrors(warmCache()); // => undefined
 */
export function ignoreErrors<T, Args extends unknown[] = []>(
  work: T | ((...args: Args) => unknown),
  ...nothingElse: TakesNoArguments<Args>
): Promise<void>;
export async function ignoreErrors(work: unknown): Promise<void> {
  await safeAwait(work);
}
