// What is written here gets stored, so it must open in every later release. docs/runtime.md describes the format, and
// test/stored-results holds samples of it. A new field needs nothing more, as readers pass over fields that they do
// not know. Any other change needs a new version, beside which the readers of the old ones stay.
import type { Failure } from '../failure/failure.js';

export const VERSION = 1;

/** The key that says what an object inside an error stands for, where JSON has no form for that. */
export const KIND = '@errslot';

export type SerializedFailure<Code = string, Context = unknown> = {
  readonly '@errslot': 'Failure';
  readonly code: Code;
  readonly message: string;
  readonly context: Context;
};

type SerializedError<E> =
  E extends Failure<infer Code, infer Context>
    ? Code extends 'UNHANDLED'
      ? never
      : SerializedFailure<Code, Context>
    : E extends Error
      ? never
      : E;

/**
 * What `serializeResult` makes of a `Result<T, E>`. An Error that is no `Failure` has the code `'UNHANDLED'` here.
 *
 * @example
 * const reply: SerializedResult<number, 'taken'> = serializeResult(Ok(7));
 * reply; // => { errslot: 1, ok: true, value: 7 }
 */
export type SerializedResult<T = unknown, E = unknown> =
  | { readonly errslot: 1; readonly ok: true; readonly value: T }
  | { readonly errslot: 1; readonly ok: false; readonly error: SerializedError<E> | SerializedFailure<'UNHANDLED'> };
