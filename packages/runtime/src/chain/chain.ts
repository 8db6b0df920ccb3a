import { assertOptions, BOOLEAN } from '../input/assert-options.js';
import { assertResult } from '../result/is-result.js';
import type { Concrete, ErrorOf, ResultSource, Slots, ValueOf } from '../result/types.js';
import { isPromiseLike } from '../wrappers/is-promise-like.js';
import { Steps } from './steps.js';
import { keepAsFailure, rethrow, trackOf } from './track.js';
import type { Chain, ChainOptions, ThrownWith, TimingOf } from './types.js';

/**
 * Starts a chain of steps from a result or a promise of one. It stays synchronous until a step is not, and a throw in
 * a step becomes its error. With `{ catch: false }` a throw is not caught, so the error type stays exact.
 *
 * @example
 * const port = chain(safeCall(JSON.parse, '{ "port": 80 }'))
 *   .map((config) => Number(config.port))
 *   .guard((port) => port >= 1024, 'privileged')
 *   .withDefault(8080);
 * port; // => 8080
 */
export function chain<R extends ResultSource, Catch extends boolean = boolean>(
  result: Concrete<R>,
  options: ChainOptions<Catch>,
): Chain<ValueOf<Awaited<R>>, ErrorOf<Awaited<R>>, TimingOf<R>, ThrownWith<Catch>>;
export function chain<T, E, Catch extends boolean = boolean>(
  result: Slots<T, E>,
  options: ChainOptions<Catch>,
): Chain<T, E, 'sync', ThrownWith<Catch>>;
export function chain<T, E, Catch extends boolean = boolean>(
  result: PromiseLike<Slots<T, E>>,
  options: ChainOptions<Catch>,
): Chain<T, E, 'async', ThrownWith<Catch>>;
// Apart from those above, so that `results.map(chain)`, which passes an index too, compiles.
export function chain<R extends ResultSource>(
  result: Concrete<R>,
): Chain<ValueOf<Awaited<R>>, ErrorOf<Awaited<R>>, TimingOf<R>>;
export function chain<T, E>(result: Slots<T, E>): Chain<T, E, 'sync'>;
export function chain<T, E>(result: PromiseLike<Slots<T, E>>): Chain<T, E, 'async'>;
export function chain(source: unknown, optionsOrIndex: ChainOptions | number = {}): unknown {
  const options = typeof optionsOrIndex === 'number' ? {} : optionsOrIndex;
  assertOptions('chain', options, { catch: BOOLEAN });
  if (!isPromiseLike(source)) assertResult('chain', 'result', source);
  const onThrow = options.catch === false ? rethrow : keepAsFailure;
  return new Steps(trackOf('chain', 'result', source, onThrow), onThrow);
}
