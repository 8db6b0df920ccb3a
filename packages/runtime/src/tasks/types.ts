import type { Failure } from '../failure/failure.js';
import type { ReturnedError } from '../failure/returned-result.js';

declare global {
  // Merges with the platform's own, and lets these types compile in a project that has neither DOM nor Node types.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface AbortSignal {}
}

/** What `collect` tells its function. `signal` aborts if the item is still running when `collect` ends. */
export type ItemContext = { readonly index: number; readonly signal: AbortSignal };

export type CollectOptions = {
  /** How many items may run at once. The default is no limit. */
  concurrency?: number | undefined;
  /** Ends the work with the code `'ABORTED'`. */
  signal?: AbortSignal | undefined;
};

/** What `retry` tells its function. `attempt` counts from 1, and `signal` aborts when the attempt is given up. */
export type AttemptContext = { readonly attempt: number; readonly signal: AbortSignal };

/** How one attempt of a function that returns `R` can fail. */
export type AttemptError<R> = ReturnedError<R> | Failure<'TIMEOUT'>;

export type RetryOptions<E> = {
  /** How many calls to make at most, counting the first. The default is 3. */
  attempts?: number | undefined;
  /** Milliseconds to wait after a failed attempt. The default starts at 50 to 100, and doubles each time. */
  delay?: number | ((attempt: number, error: E) => number) | undefined;
  /** Whether an error is worth another attempt. By default, every error is. */
  when?: ((error: E) => boolean | PromiseLike<boolean>) | undefined;
  /** Milliseconds after which one attempt fails with the code `'TIMEOUT'`. The default is no limit. */
  timeout?: number | undefined;
  /** Ends the work with the code `'ABORTED'`. */
  signal?: AbortSignal | undefined;
};
