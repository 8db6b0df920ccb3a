import { Err, Failure, Ok, type Result, reviveResult, type SerializedResult, serializeResult } from 'errslot';
import { typeOf } from '../../test/type-of.js';

type Gone = Failure<'GONE', { id: number }>;
type Unhandled = Failure<'UNHANDLED'>;
declare const typed: Result<number, Gone | 'taken' | { field: string }>;
declare const caught: Result<string>;
declare const untyped: ReturnType<typeof JSON.parse>;
declare const mystery: unknown;

typeOf(serializeResult(caught)).is<SerializedResult<string, Error>>();
typeOf(reviveResult(serializeResult(typed))).is<Result<number, Gone | 'taken' | { field: string } | Unhandled>>();
typeOf(reviveResult(serializeResult(caught, { expose: true }))).is<Result<string, Unhandled>>();
typeOf(reviveResult(serializeResult(Ok()))).is<Result<undefined, Unhandled>>();

export async function action(n: number) {
  if (n < 0) return serializeResult(Err(new Failure('Below zero', 'NEGATIVE')));
  return serializeResult(n ? Ok(n) : Err('zero'));
}
export async function caller() {
  typeOf(reviveResult(await action(1))).is<Result<number, Failure<'NEGATIVE'> | 'zero' | Unhandled>>();
}

declare const sent: SerializedResult<number, Gone>;
if (sent.ok) typeOf(sent.value).is<number>();
else typeOf(sent.error.code).is<'GONE' | 'UNHANDLED'>();

typeOf(reviveResult(mystery)).is<Result<unknown, NonNullable<unknown>>>();
typeOf(reviveResult(untyped)).is<Result<unknown, NonNullable<unknown> | Unhandled>>();
typeOf(reviveResult(untyped as SerializedResult<number, Gone>)).is<Result<number, Gone | Unhandled>>();
// @ts-expect-error the promise has to be awaited
serializeResult(Promise.resolve(caught));
// @ts-expect-error `expose` is true or false
serializeResult(caught, { expose: 'yes' });

export const send = <T, E>(result: Result<T, E>): SerializedResult<T, E> => serializeResult(result);
export const receive = <T, E>(data: SerializedResult<T, E>) => reviveResult(data);
typeOf(receive(sent)).is<Result<number, Gone | Unhandled>>();
export const receiveValue = <T>(data: SerializedResult<T, Gone>): Result<T, Gone | Unhandled> => reviveResult(data);
