import { ignoreErrors, type Result, safeAwait, safeCall, safeFn, type SafePromise } from 'errslot';
import { typeOf } from '../../test/type-of.js';

declare function getName(id: number): Promise<string>;
declare const untyped: ReturnType<typeof JSON.parse>;
declare const mystery: unknown;
declare const builder: PromiseLike<number>;
declare const nowOrLater: number | Promise<string>;
declare const workOrPromise: (() => Promise<number>) | Promise<string>;
declare const either: Promise<number> | Promise<string>;
type Any = typeof untyped;

typeOf(safeAwait(getName(1))).is<SafePromise<string>>();
typeOf(safeAwait(() => getName(1))).is<SafePromise<string>>();
typeOf(safeAwait(() => 1)).is<SafePromise<number>>();
typeOf(safeAwait(builder)).is<SafePromise<number>>();
typeOf(safeAwait(nowOrLater)).is<SafePromise<number | string>>();
typeOf(safeAwait(() => nowOrLater)).is<SafePromise<number | string>>();
typeOf(safeAwait(either)).is<SafePromise<number | string>>();
typeOf(safeAwait(workOrPromise)).is<SafePromise<number | string>>();
typeOf(safeAwait(untyped)).is<SafePromise<Any>>();
typeOf(safeAwait(() => untyped)).is<SafePromise<Any>>();
typeOf(safeAwait(mystery)).is<SafePromise<unknown>>();
typeOf(safeAwait(null)).is<SafePromise<null>>();
typeOf(safeAwait(Promise.reject(1))).is<SafePromise<never>>();
typeOf(safeAwait<string>(getName(1))).is<SafePromise<string>>();
// @ts-expect-error the function would be called without its argument
safeAwait(getName);
// @ts-expect-error there is no second argument
safeAwait(getName(1), 'label');
// @ts-expect-error a caller cannot pick the type of the error
safeAwait<string, TypeError>(getName(1));

export async function narrowing() {
  const result = await safeAwait(getName(1));
  const [err, name] = result;
  typeOf(err).is<Error | null>();
  typeOf(name).is<string | undefined>();
  // @ts-expect-error a result is read-only
  result[0] = null;
  if (err) return typeOf(name).is<undefined>();
  typeOf(name).is<string>();
}

export async function generic<T>(promise: Promise<T>, value: T, make: () => Promise<T>): Promise<Awaited<T>[]> {
  const [promiseErr, first] = await safeAwait(promise);
  const [valueErr, second] = await safeAwait(value);
  const [makeErr, third] = await safeCall(make);
  return promiseErr || valueErr || makeErr ? [] : [first, second, third];
}
export const passedOn = <T>(promise: Promise<T>): SafePromise<T> => safeAwait(promise);

typeOf(safeCall(parseInt, '7', 10)).is<Result<number>>();
typeOf(safeCall(getName, 1)).is<SafePromise<string>>();
typeOf(safeCall(() => builder)).is<SafePromise<number>>();
typeOf(safeCall(JSON.parse, '1')).is<Result<Any>>();
typeOf(safeCall(() => mystery)).is<Result<unknown>>();
typeOf(safeCall(isNaN, 1)).is<Result<boolean>>();
typeOf(safeCall((): never => untyped as never)).is<Result<never>>();
typeOf(safeCall(() => nowOrLater)).is<Result<number | string> | SafePromise<number | string>>();
// @ts-expect-error a result that may be a promise has to be awaited
export const [tooEarly] = safeCall(() => nowOrLater);
// @ts-expect-error the argument has the wrong type
safeCall(getName, '1');
// @ts-expect-error the argument is missing
safeCall(getName);

typeOf(safeFn(getName)(1)).is<SafePromise<string>>();
typeOf(safeFn(<T>(items: T[]) => items.pop())(['a'])).is<Result<string | undefined>>();
typeOf(safeFn(async <T>(item: T) => ({ item }))(new Date())).is<SafePromise<{ item: Date }>>();
// @ts-expect-error parameter types are kept
safeFn(getName)('1');

const count = safeFn(function (this: { items: string[] }) {
  return this.items.length;
});
const basket = { items: ['a'], count };
typeOf(basket.count()).is<Result<number>>();
// @ts-expect-error the type of `this` is kept
count();

typeOf(ignoreErrors(getName(1))).is<Promise<void>>();
typeOf(ignoreErrors(() => getName(1))).is<Promise<void>>();
export const ignored = <T>(value: T) => [
  ignoreErrors(value),
  ignoreErrors(builder),
  ignoreErrors(workOrPromise),
  ignoreErrors(untyped),
  ignoreErrors(mystery),
  ignoreErrors(undefined),
];
// @ts-expect-error the function would be called without its argument
ignoreErrors(getName);
