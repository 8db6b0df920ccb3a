// Helpers that a user writes over any result.
import { Err, type ErrorOf, isErr, isOk, Ok, type Result, type SafePromise, safeSync, type ValueOf } from 'errslot';
import { typeOf } from '../../test/type-of.js';

declare function valueOf<R>(source: R): ValueOf<R>;
declare function errorOf<R>(source: R): ErrorOf<R>;
declare const declared: Result<string | undefined, 'late'>;
declare const pending: SafePromise<number>;
const inferred = async (n: number) => (n > 1 ? Ok(n) : n ? Err('one') : Err({ code: 'zero' }));

typeOf(valueOf(declared)).is<string | undefined>();
typeOf(errorOf(declared)).is<'late'>();
typeOf(valueOf(pending)).is<number>();
typeOf(errorOf(pending)).is<Error>();
typeOf(valueOf(inferred(1))).is<number>();
typeOf(errorOf(inferred(1))).is<'one' | { readonly code: 'zero' }>();
typeOf(valueOf(Math.random() ? declared : pending)).is<string | number | undefined>();
typeOf(valueOf(Ok(pending))).is<SafePromise<number>>();
typeOf(errorOf(Ok(1))).is<never>();

export const parse = <T>(text: string): Result<T> => safeSync(() => JSON.parse(text) as T);
typeOf(safeSync(() => 1)).is<Result<number>>();
typeOf(safeSync(() => pending)).is<Result<SafePromise<number>>>();
// @ts-expect-error the function would be called without its argument
safeSync((text: string) => text);

export async function retry<T, E>(
  fn: () => SafePromise<T, E>,
  onValue: (value: T) => void,
  onError: (error: E) => void,
): SafePromise<T, E> {
  const result = await fn();
  if (isOk(result)) {
    onValue(result[1]);
    return result;
  }
  onError(result[0]);
  return fn();
}
typeOf(
  retry(
    () => pending,
    () => {},
    () => {},
  ),
).is<SafePromise<number>>();

export function mapped<T, U, E>(result: Result<T, E>, fn: (value: T) => U): Result<U, E> {
  return isOk(result) ? Ok(fn(result[1])) : result;
}

export const errorOrNull = <T, E>(result: Result<T, E>): E | null => (isErr(result) ? result[0] : null);

export function wholeResult<R extends Result<string, Error>>(result: R): number {
  return isOk(result) ? result[1].length : 0;
}

export const lengths = <R extends Result<string>>(results: R[]): number[] =>
  results.filter(isOk).map((result) => result[1].length);
export const successes = <T, E>(results: Result<T, E>[]): (readonly [null, unknown])[] => results.filter(isOk);

export async function again<R extends Result<unknown, unknown>>(fn: () => Promise<R>): Promise<R> {
  const result = await fn();
  return isOk(result) ? result : fn();
}
typeOf(errorOf(again(() => inferred(1)))).is<'one' | { readonly code: 'zero' }>();

export function reassigned(result: Result<string>): number {
  // eslint-disable-next-line prefer-const
  let [err, text] = result;
  // @ts-expect-error only `const` narrows, as the reference says
  return err ? 0 : text.length;
}

declare const mutable: ([null, number] | [Error, undefined])[];
declare const several: (Result<1, 'a'> | Result<undefined, 'b'>)[];
declare const untyped: ReturnType<typeof JSON.parse>;
typeOf(mutable.filter(isOk)).is<[null, number][]>();
typeOf(several.filter(isOk)).is<(readonly [null, 1] | readonly [null, undefined])[]>();
typeOf(several.filter(isErr)).is<(readonly ['a', undefined] | readonly ['b', undefined])[]>();
if (isOk(untyped)) typeOf(untyped).is<ReturnType<typeof JSON.parse>>();

export const passOn = <T, E>(fn: () => SafePromise<T, E>) => fn();
typeOf(passOn(() => Promise.resolve(declared))).is<SafePromise<string | undefined, 'late'>>();
