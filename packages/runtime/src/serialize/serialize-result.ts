import { assertOptions, BOOLEAN } from '../input/assert-options.js';
import { assertResult } from '../result/is-result.js';
import type { AnyResult, Concrete, ErrorOf, Slots, ValueOf } from '../result/types.js';
import { type SerializedResult, VERSION } from './format.js';
import { writeError } from './write-error.js';

type SerializeOptions = {
  /** Also writes causes, stacks and the messages of unexpected errors. For a reader who may see the server's log. */
  expose?: boolean | undefined;
};

/**
 * A result as plain data, for JSON, `structuredClone` or a server action. `reviveResult` turns it back. A `Failure`
 * keeps its code, message and context, and an error that is plain data passes. Any other error becomes `'UNHANDLED'`,
 * and says nothing more unless `expose` is set.
 *
 * @example
 * serializeResult(Err('taken')); // => { errslot: 1, ok: false, error: 'taken' }
 * JSON.stringify(serializeResult(Err(new Error('password rejected')))).includes('password'); // => false
 */
export function serializeResult<R extends AnyResult>(
  result: Concrete<R>,
  options?: SerializeOptions,
): SerializedResult<ValueOf<R>, ErrorOf<R>>;
export function serializeResult<T, E>(result: Slots<T, E>, options?: SerializeOptions): SerializedResult<T, E>;
export function serializeResult(result: unknown, options: SerializeOptions = {}): SerializedResult {
  assertResult('serializeResult', 'result', result);
  assertOptions('serializeResult', options, { expose: BOOLEAN });
  const [error, value] = result;
  if (!error) return { errslot: VERSION, ok: true, value };
  return { errslot: VERSION, ok: false, error: writeError(error, options.expose ?? false) };
}
