import { Failure } from '../failure/failure.js';
import { type Returned, returnedResult } from '../failure/returned-result.js';
import { unhandled } from '../failure/unhandled.js';
import { assertFunction } from '../input/assert-function.js';
import { assertOptions, wrongOption } from '../input/assert-options.js';
import type { AnyResult, Concrete, Result, SafePromise, Slots, ValueOf } from '../result/types.js';
import { thrownValue } from '../thrown/thrown-value.js';
import { safeAwait } from '../wrappers/safe-await.js';
import { aborted } from './aborted.js';
import { isDelay, RETRY_RULES } from './option-rules.js';
import type { AttemptContext, AttemptError, RetryOptions } from './types.js';
import { waitFor } from './wait-for.js';

type AttemptFunction = (context: AttemptContext) => unknown;

const FIRST_DELAY = 100;
const LONGEST_DELAY = 30_000;

/**
 * Calls `fn`, which returns results, until it succeeds. Makes three attempts by default, waits longer after each, and
 * gives the last error. `timeout` bounds one attempt, and `signal` the whole.
 *
 * @example
 * const connect = async (attempt: number) => (attempt < 3 ? Err('busy') : Ok('connected'));
 * await retry(({ attempt }) => connect(attempt), { delay: 10 }); // => [null, 'connected']
 * await retry(({ attempt }) => connect(attempt), { delay: 10, attempts: 2 }); // => ['busy', undefined]
 */
export function retry<R extends Returned>(
  fn: (context: AttemptContext) => Concrete<R>,
  options?: RetryOptions<NoInfer<AttemptError<R>>>,
): SafePromise<ValueOf<Awaited<R>>, AttemptError<R> | Failure<'ABORTED'>>;
// For generic code. The options stay typed by `R`, as TypeScript settles a callback's parameter on the first overload.
export function retry<T, E, R = Result<T, E> | SafePromise<T, E>>(
  fn: (context: AttemptContext) => R & (Slots<T, E> | PromiseLike<Slots<T, E>>),
  options?: RetryOptions<NoInfer<AttemptError<R>>>,
): SafePromise<T, E | Failure<'UNHANDLED'> | Failure<'TIMEOUT'> | Failure<'ABORTED'>>;
export async function retry(fn: AttemptFunction, options: RetryOptions<unknown> = {}): Promise<unknown> {
  assertFunction('retry', 'fn', fn);
  // The context that `collect` gives may be passed whole, for its signal.
  assertOptions('retry', options, RETRY_RULES, 'index');
  try {
    return await keepTrying(fn, options);
  } catch (thrown) {
    // `when` or `delay` threw, or `fn` gave no result. That is a bug, and another attempt would only repeat its effects.
    return unhandled(thrown);
  }
}

async function keepTrying(fn: AttemptFunction, options: RetryOptions<unknown>): Promise<AnyResult> {
  const { attempts = 3, delay = backOff, when, timeout = Infinity, signal } = options;
  for (let attempt = 1; ; attempt++) {
    const result = await tryOnce(fn, attempt, timeout, signal);
    const [error] = result;
    if (!error) return result;
    if (signal?.aborted) return aborted(signal);
    if (attempt >= attempts) return result;

    if (when) {
      const asked = await waitFor(() => when(error), Infinity, signal);
      if (asked.by !== 'work') return aborted(signal!);
      if (!asked.value) return result;
    }

    const pause = typeof delay === 'function' ? delay(attempt, error) : delay;
    if (!isDelay(pause)) throw wrongOption('retry', 'delay()', 'milliseconds from 0 up', pause);
    // Even a pause of 0 takes a timer, or endless quick attempts would keep the event loop from ever aborting them.
    await waitFor(() => new Promise(() => {}), pause, signal);
  }
}

async function tryOnce(
  fn: AttemptFunction,
  attempt: number,
  timeout: number,
  signal?: AbortSignal,
): Promise<AnyResult> {
  const ending = await waitFor((own) => safeAwait(() => fn({ attempt, signal: own })), timeout, signal);
  if (ending.by === 'abort') return aborted(signal!);
  if (ending.by === 'timer') return [new Failure(`The attempt took longer than ${timeout} ms`, 'TIMEOUT'), undefined];
  const [error, returned] = ending.value;
  return error ? unhandled(thrownValue(error)) : returnedResult('retry', returned);
}

/** Doubles each time, less up to a half at random, so that callers who failed together do not return together. */
function backOff(attempt: number): number {
  return Math.min(FIRST_DELAY * 2 ** (attempt - 1), LONGEST_DELAY) * (1 - Math.random() / 2);
}
