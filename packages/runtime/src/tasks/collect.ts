import type { Failure } from '../failure/failure.js';
import type { Returned, ReturnedError } from '../failure/returned-result.js';
import { unhandled } from '../failure/unhandled.js';
import { markHandled } from '../groups/mark-handled.js';
import { assertFunction } from '../input/assert-function.js';
import { assertOptions } from '../input/assert-options.js';
import { wrongArgument } from '../input/wrong-argument.js';
import type { Concrete, SafePromise, Slots, ValueOf } from '../result/types.js';
import { readProperty } from '../thrown/read-property.js';
import { aborted } from './aborted.js';
import { COLLECT_RULES } from './option-rules.js';
import { type ItemFunction, Pool } from './pool.js';
import type { CollectOptions, ItemContext } from './types.js';

/**
 * Calls `fn`, which returns results, on each item, with at most `concurrency` calls running at once. Gives all the
 * values in order, or the first error. After an error it starts nothing new, and aborts the signal of what is running.
 *
 * @example
 * const half = async (n: number) => (n % 2 ? Err('odd') : Ok(n / 2));
 * await collect([2, 4, 6], half, { concurrency: 2 }); // => [null, [1, 2, 3]]
 * await collect([2, 3, 6], half, { concurrency: 2 }); // => ['odd', undefined]
 */
export function collect<Item, R extends Returned>(
  items: Iterable<Item> & object,
  fn: (item: Item, context: ItemContext) => Concrete<R>,
  options?: CollectOptions,
): SafePromise<ValueOf<Awaited<R>>[], ReturnedError<R> | Failure<'ABORTED'>>;
export function collect<Item, T, E>(
  items: Iterable<Item> & object,
  fn: (item: Item, context: ItemContext) => Slots<T, E> | PromiseLike<Slots<T, E>>,
  options?: CollectOptions,
): SafePromise<T[], E | Failure<'UNHANDLED'> | Failure<'ABORTED'>>;
export async function collect(
  items: Iterable<unknown>,
  fn: ItemFunction,
  options: CollectOptions = {},
): Promise<unknown> {
  if (typeof items !== 'object' || typeof readProperty(items, Symbol.iterator) !== 'function') {
    throw wrongArgument('collect', 'items', 'an array or another synchronous iterable', items);
  }
  // An item that is a promise may reject before its turn, or never get one.
  if (Array.isArray(items) || items instanceof Set) markHandled(items);
  assertFunction('collect', 'fn', fn);
  // The context that `retry` gives may be passed whole, for its signal.
  assertOptions('collect', options, COLLECT_RULES, 'attempt');

  const { concurrency = Infinity, signal } = options;
  if (signal?.aborted) return aborted(signal);

  const pool = new Pool(fn);
  const onAbort = (): void => pool.stop(aborted(signal!), signal!.reason);
  signal?.addEventListener('abort', onAbort);
  try {
    return await pool.run(items, concurrency);
  } catch (thrown) {
    return unhandled(thrown);
  } finally {
    signal?.removeEventListener('abort', onAbort);
  }
}
