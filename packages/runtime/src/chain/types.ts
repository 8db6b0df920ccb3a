import type { ErrorOf, Falsy, Literal, Result, ResultSource, ValueOf } from '../result/types.js';
import type { ByTiming } from '../wrappers/types.js';

type Timing = 'sync' | 'async';
export type TimingOf<R> = ByTiming<R, 'sync', 'async'>;

/** A step that is skipped delays nothing, so an asynchronous step leaves a synchronous chain undecided. */
type After<When extends Timing, R> = When extends 'async' ? 'async' : 'sync' | TimingOf<R>;
type Delivered<When extends Timing, T> = When extends 'async' ? Promise<Awaited<T>> : T;

export type ChainSource = ResultSource | { result(): ResultSource };
export type Unchained<Source> = Source extends { result(): infer R } ? R : Source;
export type SourceValue<Source> = ValueOf<Awaited<Unchained<Awaited<Source>>>>;
export type SourceError<Source> = ErrorOf<Awaited<Unchained<Awaited<Source>>>>;

export type ChainOptions<Catch = boolean> = {
  /** `false` lets a throw in a step go uncaught, so that the error type holds only what the steps return. */
  catch?: Catch | undefined;
};
export type ThrownWith<Catch> = Catch extends false ? never : Error;

type Complaint<R> = Exclude<Awaited<R>, Falsy | void>;
type Made<Given> = Given extends (...args: never) => infer R ? Awaited<R> : Given;

/**
 * Steps over a result, each giving a new chain. A step may be asynchronous. `When` tells whether the ending is a
 * value, a promise, or either. `Thrown` is what each step adds to the error type because it may throw: `Error`, or
 * `never` with `catch: false`.
 *
 * @example
 * const length: Chain<number, Error, 'sync'> = chain(Ok('four')).map((word) => word.length);
 * length.result(); // => [null, 4]
 */
export interface Chain<T, E = Error, When extends Timing = Timing, Thrown = Error> {
  /** Replaces the value. */
  map<R>(fn: (value: T) => R): Chain<Awaited<R>, E | Thrown, After<When, R>, Thrown>;

  /** Replaces the error. */
  mapErr<const R extends string | number | symbol | object>(
    fn: (error: E) => R,
  ): Chain<T, Complaint<R> | Thrown, After<When, R>, Thrown>;

  /** Continues with a function that returns a result, a promise of one, or a chain. */
  andThen<R extends ChainSource | PromiseLike<ChainSource>>(
    fn: (value: T) => R,
  ): Chain<SourceValue<R>, E | SourceError<R> | Thrown, After<When, Unchained<R>>, Thrown>;

  /** Recovers with a function that returns a result, a promise of one, or a chain. */
  orElse<R extends ChainSource | PromiseLike<ChainSource>>(
    fn: (error: E) => R,
  ): Chain<T | SourceValue<R>, SourceError<R> | Thrown, After<When, Unchained<R>>, Thrown>;

  /** Fails with `error`, or with what that function makes of the value, unless the predicate holds. */
  guard<Proven extends T, const F extends Literal>(
    predicate: (value: T) => value is Proven,
    error: F | ((value: T) => F),
  ): Chain<Proven, E | Made<F> | Thrown, When, Thrown>;
  guard<R, const F extends Literal>(
    predicate: (value: T) => R,
    error: F | ((value: T) => F),
  ): Chain<T, E | Made<F> | Thrown, After<When, R>, Thrown>;
  /** Fails with the error that `findError` returns, if it returns one. */
  guard<const R extends string | number | symbol | object | Falsy | void>(
    findError: (value: T) => R,
  ): Chain<T, E | Complaint<R> | Thrown, After<When, R>, Thrown>;

  /** Runs a side effect on the value, and waits for it. */
  tap<R>(fn: (value: T) => R): Chain<T, E | Thrown, After<When, R>, Thrown>;

  /** Runs a side effect on the error, and waits for it. */
  tapErr<R>(fn: (error: E) => R): Chain<T, E | Thrown, After<When, R>, Thrown>;

  /** Turns a failure into a success: what `fn` makes of the error, or the given value. */
  rescue<R>(fn: (error: E) => R): Chain<T | Awaited<R>, Thrown, After<When, R>, Thrown>;
  rescue<U>(value: U): Chain<T | Awaited<U>, ByTiming<U, never, Thrown>, After<When, U>, Thrown>;

  /** Makes one value of this one and those of other results. Fails with the first error, in argument order. */
  merge<R, Others extends ChainSource[]>(
    fn: (values: [T, ...{ [K in keyof Others]: SourceValue<Others[K]> }]) => R,
    ...others: Others
  ): Chain<
    Awaited<R>,
    E | SourceError<Others[number]> | Thrown,
    After<After<When, Unchained<Others[number]>>, R>,
    Thrown
  >;

  /** Continues with a function that reports to a Node-style callback. Only its first report counts. */
  callback<U = unknown>(
    fn: (value: T, done: (error?: unknown, value?: U) => void) => unknown,
  ): Chain<U, E | Error, 'async', Thrown>;

  /** Ends the chain with the value, or else the fallback. */
  withDefault<F>(fallback: F): Delivered<When, T | F>;

  /** Ends the chain with what the handler for its side returns. Without `ok`, a success gives its value. */
  match<FromErr, FromOk = T>(handlers: {
    ok?: (value: T) => FromOk;
    err: (error: E) => FromErr;
  }): Delivered<When, FromOk | FromErr>;

  /** Ends the chain with the tuple. */
  result(): When extends 'async' ? Promise<Result<T, E>> : Result<T, E>;
}
