/**
 * The outcome of work that may fail: `[null, value]` or `[error, undefined]`. The error is always truthy.
 *
 * @example
 * const half = (n: number): Result<number, 'odd'> => (n % 2 ? Err('odd') : Ok(n / 2));
 * half(4); // => [null, 2]
 */
export type Result<T, E = Error> = readonly [error: null, value: T] | readonly [error: E, value: undefined];

/**
 * A promise of a result. It does not reject.
 *
 * @example
 * const pending: SafePromise<number> = safeAwait(Promise.resolve(1));
 * await pending; // => [null, 1]
 */
export type SafePromise<T, E = Error> = Promise<Result<T, E>>;

export type OkResult<T> = readonly [error: null, value: T];
export type ErrResult<E> = readonly [error: E, value: undefined];
/** The last member is a failure of `safeSeries`, which keeps its values. */
export type AnyResult = Result<unknown, unknown> | readonly [errors: object, values: object];

// Inferring T and E straight from a union of tuples would put `undefined` in T and `null` in E.

/**
 * The type of the value in a result, in a promise of one, or in a union inferred from `Ok` and `Err` returns.
 *
 * @example
 * const half = async (n: number) => (n % 2 ? Err('odd') : Ok(n / 2));
 * const value: ValueOf<ReturnType<typeof half>> = unwrap(await half(4));
 * value.toFixed(1); // => '2.0'
 */
export type ValueOf<R> = R extends readonly [null, infer T]
  ? T
  : R extends PromiseLike<infer Settled>
    ? ValueOf<Settled>
    : never;

/**
 * The type of the error in a result, in a promise of one, or in a union inferred from `Ok` and `Err` returns.
 *
 * @example
 * const half = async (n: number) => (n % 2 ? Err('odd') : Ok(n / 2));
 * const advice: Record<ErrorOf<ReturnType<typeof half>>, string> = { odd: 'Pick an even number' };
 * advice.odd; // => 'Pick an even number'
 */
export type ErrorOf<R> = R extends readonly [null, unknown]
  ? never
  : R extends readonly [infer E, unknown]
    ? E
    : R extends PromiseLike<infer Settled>
      ? ErrorOf<Settled>
      : never;

/**
 * `R` itself, unless its error type is a type parameter. `ValueOf` cannot see through one, so an overload that takes
 * `Concrete<R>` stands aside for the next, which takes `Slots<T, E>`.
 */
export type Concrete<R> = R & ([ErrorOf<Awaited<R>>] extends [infer _Decided] ? unknown : never);

/** A result spelled as objects, which TypeScript tells apart by slot 0 when it infers. It does not do so for tuples. */
export type Slots<T, E> = { readonly 0: null; readonly 1: T } | { readonly 0: E | null; readonly 1: undefined };

export type Falsy = null | undefined | false | 0 | 0n | '';
export type Truthy<E> = E extends Falsy ? never : E;

/** Any value but `null` and `undefined`. As the bound of a `const` type parameter, it keeps nested arrays mutable. */
export type Literal = NonNullable<unknown> | Literal[] | { [key: string]: Literal | null | undefined };

export type ResultSource = AnyResult | PromiseLike<AnyResult>;
