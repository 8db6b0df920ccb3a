import type { ItemContext } from './types.js';

/**
 * The context of one item of `collect`. Each has a signal of its own, since listeners would pile up on a shared one.
 * That is made when first read, since an AbortController costs far more than all the rest of an item's handling.
 */
export class RunningItem implements ItemContext {
  readonly index: number;
  declare readonly signal: AbortSignal;
  #controller?: AbortController;
  #abortion?: { reason: unknown };

  constructor(index: number) {
    this.index = index;
    // An own property, so that `{ ...context }` keeps it. A getter made for each item would double the cost.
    Object.defineProperty(this, 'signal', { enumerable: true, get: this.#getSignal });
  }

  /** Static, so that the user's function does not find it on its context. */
  static abort(item: RunningItem, reason: unknown): void {
    item.#abortion = { reason };
    item.#controller?.abort(reason);
  }

  #getSignal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#abortion) this.#controller.abort(this.#abortion.reason);
    return this.#controller.signal;
  }
}
