import { collect, Err, Failure, Ok, type Result, retry, safeAwait, type SafePromise } from 'errslot';
import { typeOf } from '../../test/type-of.js';

type Collecting = Failure<'UNHANDLED'> | Failure<'ABORTED'>;
type Attempting = Failure<'UNHANDLED'> | Failure<'TIMEOUT'>;
type Retrying = Attempting | Failure<'ABORTED'>;

declare function load(id: number, signal?: AbortSignal): SafePromise<string, 'missing' | 'busy'>;
declare const untyped: ReturnType<typeof JSON.parse>;
declare const optionalSignal: AbortSignal | undefined;
const half = (n: number) => (n > 9 ? new Failure('Too big', 'BIG') : n % 2 ? Err('odd') : Ok(n / 2));

typeOf(collect([1], (id) => load(id))).is<SafePromise<string[], 'missing' | 'busy' | Collecting>>();
typeOf(collect(new Set([1]), half)).is<SafePromise<number[], 'odd' | Failure<'BIG'> | Collecting>>();
typeOf(collect([1], async (n) => (n ? Ok({ n }) : Err('zero')))).is<
  SafePromise<{ n: number }[], 'zero' | Collecting>
>();
typeOf(collect(['a'], (_, { index }) => Ok(index))).is<SafePromise<number[], Collecting>>();
typeOf(collect([1], (n) => safeAwait(Promise.resolve(n)))).is<SafePromise<number[], Error | Collecting>>();
collect([1], (id, { signal }) => load(id, signal), { concurrency: 2, signal: optionalSignal });
collect(untyped, (id: number) => load(id));
// @ts-expect-error the function must return a result
collect([1], async (n) => n);
// @ts-expect-error a string is no list of items
collect('ab', (letter) => Ok(letter));
// @ts-expect-error there is no such option
collect([1], half, { limit: 2 });

typeOf(retry(() => load(1))).is<SafePromise<string, 'missing' | 'busy' | Retrying>>();
typeOf(retry(({ attempt }) => half(attempt))).is<SafePromise<number, 'odd' | Failure<'BIG'> | Retrying>>();
typeOf(
  retry(({ signal }) => load(1, signal), {
    when: (error) => (typeOf(error).is<'missing' | 'busy' | Attempting>(), error === 'busy'),
    delay: (attempt, error) => (typeOf(error).is<'missing' | 'busy' | Attempting>(), attempt),
  }),
).is<SafePromise<string, 'missing' | 'busy' | Retrying>>();
typeOf(retry(() => load(1), { when: (error: unknown) => !!error })).is<
  SafePromise<string, 'missing' | 'busy' | Retrying>
>();
typeOf(collect([1], (id, { signal }) => retry(() => load(id), { signal }))).is<
  SafePromise<string[], 'missing' | 'busy' | Retrying>
>();
// @ts-expect-error the function must return a result
retry(async () => 1);
// @ts-expect-error the delay is a number
retry(() => load(1), { delay: '1s' });

export const inPairs = <Item, T, E>(
  items: Item[],
  fn: (item: Item) => SafePromise<T, E>,
): SafePromise<T[], E | Collecting> => collect(items, fn, { concurrency: 2 });
export const patiently = <T, E>(fn: () => SafePromise<T, E>): SafePromise<T, E | Retrying> =>
  retry(fn, { attempts: 9 });
export const chosen = <T, E>(
  fn: (attempt: number) => Result<T, E>,
  worthIt: (error: E | Attempting) => boolean,
): SafePromise<T, E | Retrying> => retry(({ attempt }) => fn(attempt), { when: (error) => worthIt(error) });
export const guarded = <T>(work: () => Promise<T>): SafePromise<T> => retry(() => safeAwait(work));
export const inferred = (id: number) => retry(() => load(id));
export const declared = <T, E>(
  fn: () => SafePromise<T, E>,
  when: (error: E | Attempting) => boolean,
): SafePromise<T, E | Retrying> => retry(fn, { when });
// @ts-expect-error an attempt may also throw or time out
retry(() => load(1), { when: (error: 'missing' | 'busy') => error === 'busy' });
