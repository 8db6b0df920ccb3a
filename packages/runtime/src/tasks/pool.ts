import { returnedResult } from '../failure/returned-result.js';
import { unhandled } from '../failure/unhandled.js';
import { waitForAll } from '../groups/wait-for-all.js';
import type { AnyResult, ErrResult } from '../result/types.js';
import { attempt } from '../wrappers/attempt.js';
import { isPromiseLike } from '../wrappers/is-promise-like.js';
import { RunningItem } from './running-item.js';
import type { ItemContext } from './types.js';

export type ItemFunction = (item: unknown, context: ItemContext) => unknown;

/** The machinery behind `collect`: some workers, each of which takes the next item when it has finished its last. */
export class Pool {
  readonly #fn: ItemFunction;
  readonly #values: unknown[] = [];
  /** What each worker is busy with. */
  readonly #running: (RunningItem | undefined)[] = [];
  #isDrained = false;
  #failure?: ErrResult<unknown>;
  #onStop?: () => void;

  constructor(fn: ItemFunction) {
    this.#fn = fn;
  }

  /** Gives all the values, or else the failure as soon as there is one. */
  async run(items: Iterable<unknown>, concurrency: number): Promise<AnyResult> {
    const iterator = items[Symbol.iterator]();
    const stopped = new Promise<void>((resolve) => (this.#onStop = resolve));
    const workers: Promise<void>[] = [];
    while (workers.length < concurrency && this.#mayStart()) workers.push(this.#work(workers.length, iterator));

    if (!this.#failure) await Promise.race([stopped, waitForAll(workers)]);
    // As when a `for…of` loop is left early, a generator gets to run its `finally`.
    if (!this.#isDrained) void attempt(() => iterator.return?.());
    return this.#failure ?? [null, this.#values];
  }

  /** Starts nothing more, and aborts what is running. Only the first failure counts. */
  stop(failure: ErrResult<unknown>, reason?: unknown): void {
    if (this.#failure) return;
    this.#failure = failure;
    this.#onStop?.();
    for (const item of this.#running) if (item) RunningItem.abort(item, reason);
  }

  #mayStart(): boolean {
    return !this.#isDrained && !this.#failure;
  }

  async #work(worker: number, iterator: Iterator<unknown>): Promise<void> {
    const fn = this.#fn;
    try {
      while (this.#mayStart()) {
        const { done, value: item } = iterator.next();
        if (done) this.#isDrained = true;
        // Asked again, as a generator may have aborted the work while it made the item.
        if (!this.#mayStart()) return;

        const index = this.#values.push(undefined) - 1;
        const running = (this.#running[worker] = new RunningItem(index));
        const returned = fn(item, running);
        const result = returnedResult('collect', isPromiseLike(returned) ? await returned : returned);
        this.#running[worker] = undefined;

        if (result[0]) this.stop([result[0], undefined]);
        else this.#values[index] = result[1];
      }
    } catch (thrown) {
      this.#running[worker] = undefined;
      if (!this.#failure) this.stop(unhandled(thrown));
    }
  }
}
