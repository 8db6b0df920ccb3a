import type { Failure } from '../failure/failure.js';
import { unhandled } from '../failure/unhandled.js';
import { wrongArgument } from '../input/wrong-argument.js';
import type { AnyResult, Result } from '../result/types.js';
import { type SerializedFailure, type SerializedResult, VERSION } from './format.js';
import { readError } from './read-error.js';

type RevivedValue<Data> = Data extends { ok: true; value: infer T } ? T : never;
type RevivedError<Data> = Data extends { ok: false; error: infer E } ? Revived<E> : never;
type Revived<E> =
  E extends SerializedFailure<infer Code extends string, infer Context> ? Failure<Code, Context> : NonNullable<E>;

/**
 * The result that `serializeResult` wrote, with a real `Failure` again. Other data gives a failure with the code
 * `'UNHANDLED'`. Never throws. The value is not checked against its type.
 *
 * @example
 * const sent = serializeResult(Err(new Failure('No such order', 'NOT_FOUND')));
 * reviveResult(structuredClone(sent))[0]?.code; // => 'NOT_FOUND'
 * isFailure(reviveResult('Bad Gateway')[0], 'UNHANDLED'); // => true
 */
export function reviveResult<Data extends SerializedResult>(
  data: Data,
): Result<RevivedValue<Data>, RevivedError<Data> | Failure<'UNHANDLED'>>;
export function reviveResult(data: unknown): Result<unknown, NonNullable<unknown>>;
export function reviveResult(data: unknown): AnyResult {
  try {
    return read(data);
  } catch (mistake) {
    return unhandled(mistake);
  }
}

function read(data: unknown): AnyResult {
  const { errslot: version, ok, value, error } = Object(data) as Record<string, unknown>;
  if (typeof version === 'number' && version > VERSION) {
    throw new TypeError(`reviveResult: \`data\` is in format ${version}, which needs a newer errslot`);
  }
  if (version === VERSION && ok === true && error === undefined) return [null, value];
  if (version === VERSION && ok === false && error) {
    const revived = readError(error);
    if (revived) return [revived, undefined];
  }
  throw wrongArgument('reviveResult', 'data', 'what serializeResult wrote', data);
}
