import { Err, isOk, Ok, partition, type Result, type SafePromise, unwrapOr } from 'errslot';
import { chain } from 'errslot/chain';
import { typeOf } from '../../test/type-of.js';

declare function divide(a: number, b: number): Result<number, 'zero' | 'nan'>;
declare const counted: Result<number, 'zero'>;
declare const fetched: SafePromise<string, 'offline'>;
declare const undecided: boolean;
const exact = chain(counted, { catch: false });

typeOf(exact.map((n) => n + 1).result()).is<Result<number, 'zero'>>();
typeOf(exact.tap(String).tapErr(String).map(String).result()).is<Result<string, 'zero'>>();
typeOf(exact.andThen((n) => divide(n, 2)).result()).is<Result<number, 'zero' | 'nan'>>();
typeOf(exact.mapErr(() => 'bad').result()).is<Result<number, 'bad'>>();
typeOf(exact.orElse(() => Err('lost')).result()).is<Result<number, 'lost'>>();
typeOf(exact.guard((n) => n > 0, 'negative').result()).is<Result<number, 'zero' | 'negative'>>();
typeOf(exact.guard((n) => n < 0 && 'negative').result()).is<Result<number, 'zero' | 'negative'>>();
typeOf(exact.rescue(() => null).result()).is<Result<number | null, never>>();
typeOf(exact.merge(([a, b]) => a + b, divide(1, 2)).result()).is<Result<number, 'zero' | 'nan'>>();
typeOf(exact.callback<string>((_, done) => done()).result()).is<SafePromise<string, 'zero' | Error>>();
typeOf(
  chain(fetched, { catch: false })
    .andThen(() => exact)
    .result(),
).is<SafePromise<number, 'offline' | 'zero'>>();

typeOf(chain(counted, {}).map(String).result()).is<Result<string, 'zero' | Error>>();
typeOf(chain(counted, { catch: true }).map(String).result()).is<Result<string, 'zero' | Error>>();
typeOf(chain(counted, { catch: undecided }).map(String).result()).is<Result<string, 'zero' | Error>>();
typeOf(chain(counted, { catch: undefined }).map(String).result()).is<Result<string, 'zero' | Error>>();
// @ts-expect-error `catch` is true or false
chain(counted, { catch: 'no' });
export const chains = [fetched].map(chain);
export const generic = <T, E>(result: Result<T, E>): Result<T[], E> =>
  chain(result, { catch: false })
    .map((value) => [value])
    .result();

// Literal errors keep their exact types from one function to the next, as users of @typ3/throwable expect.
const divideTwice = (a: number, b: number) =>
  chain(divide(a, b), { catch: false })
    .andThen((c) => divide(c, b))
    .result();
typeOf(divideTwice(8, 2)).is<Result<number, 'zero' | 'nan'>>();
// @ts-expect-error 'nan' is left out
export const tooNarrow: Result<number, 'zero'> = divideTwice(8, 2);
export const words = (text: string): Result<string[], 'blank'> => (text ? Ok(text.split(' ')) : Err('blank'));

type ReadError = 'absent' | { kind: 'syntax'; detail: string };
declare function readJson<T>(path: string): SafePromise<T, ReadError>;
const readTitle = (path: string) =>
  chain(readJson<{ title: string }>(path), { catch: false })
    .map(({ title }) => title)
    .result();
typeOf(readTitle('a')).is<SafePromise<string, ReadError>>();
export async function titles(paths: string[]) {
  const results = await Promise.all(paths.map(readTitle));
  typeOf(results.filter(isOk).map(([, title]) => title)).is<string[]>();
  typeOf(partition(results).errors).is<ReadError[]>();
  typeOf(unwrapOr(results[0]!, null)).is<string | null>();
}
