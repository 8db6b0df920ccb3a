import type { OkResult, SafePromise } from '../result/types.js';
import { caught } from '../thrown/caught.js';

function succeeded(value: unknown): OkResult<unknown> {
  return [null, value];
}

/** Waits for a value as `await` would, without the cost of an async function. May throw for a sabotaged promise. */
export function settle(value: unknown): SafePromise<unknown> {
  // Like `await`, this passes over a native promise's own `then`.
  return Promise.prototype.then.call(Promise.resolve(value), succeeded, caught) as SafePromise<unknown>;
}
