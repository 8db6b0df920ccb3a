// What each library in docs/coming-from.md can do, done with errslot.
import { execFile } from 'node:child_process';
import { stat } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import { chain } from '../src/chain/index.js';
import { errorLookup, hresult, linux, ntstatus, win32 } from '../src/codes/index.js';
import { catchMe, catchMeAsync, combine, createSafe, defineError, Err, errorLike, expectErrors } from '../src/index.js';
import { failMe, Failure, isErr, isFailure, isOk, isPromiseLike, Ok, partition, type Result } from '../src/index.js';
import { safeAll, safeAwait, safeCall, safeFn, safeRace, safeResultFn, safeSeries, safeSettled } from '../src/index.js';
import { shouldNeverHappen, switchOn, thrownValue, toError, unwrap, unwrapOr, unwrapOrElse } from '../src/index.js';
import { collect, retry } from '../src/index.js';
import { _, every, guard, match, some, when } from '../src/match/index.js';

const down = new Error('down');
const give = <T>(value: T): Promise<T> => Promise.resolve(value);
const refuse = (reason: unknown = down): Promise<never> => Promise.reject(reason);
const MANIFEST = new URL('../package.json', import.meta.url);

describe('await-to-js', () => {
  test('adds details to an error, without changing it', async () => {
    const [error] = await chain(safeAwait(refuse()))
      .mapErr((cause) => new Failure(cause, { code: 'SYNC', context: { job: 4 } }))
      .result();
    expect(error).toMatchObject({ message: 'down', context: { job: 4 }, cause: down });
  });
});

describe('neverthrow', () => {
  test('recovers with another attempt', async () => {
    expect(
      await chain(safeAwait(refuse()))
        .orElse(() => safeAwait(give('backup')))
        .result(),
    ).toEqual([null, 'backup']);
  });
});

describe('better-result', () => {
  test('retries work that rejects, and keeps what was thrown', async () => {
    const work = vi.fn(() => refuse());
    expect(await retry(() => safeAwait(work()), { attempts: 2, delay: 0 })).toEqual([down, undefined]);
    expect(work).toHaveBeenCalledTimes(2);
  });

  test('gives all the values of results that are under way, or the first error', async () => {
    expect(await collect([safeAwait(give(1)), Ok(2)], (result) => result)).toEqual([null, [1, 2]]);
    expect(await collect([safeAwait(refuse()), Ok(2)], (result) => result)).toEqual([down, undefined]);
  });
});

describe('try', () => {
  test('takes a function with its arguments, or a promise, and needs no flag', async () => {
    expect(safeCall(parseInt, 'ff', 16)).toEqual([null, 255]);
    expect((await safeAwait(refuse(0)))[0]).toBeTruthy();
  });
});

describe('awaits-until', () => {
  test('waits for one promise, a list or a record', async () => {
    expect(await safeAwait(give(1))).toEqual([null, 1]);
    expect(await safeAll([give(1), give(2)])).toEqual([null, [1, 2]]);
    expect(await safeAll({ one: give(1), more: [give(2), give(3)] })).toEqual([null, { one: 1, more: [2, 3] }]);
    expect(await safeAll({ one: give(1), more: [refuse()] })).toEqual([down, undefined]);
  });

  test('gives a result for each key', async () => {
    expect(await safeSettled({ more: [give(2)], bad: refuse('text') })).toEqual({
      more: [null, [2]],
      bad: [expect.objectContaining({ message: 'text' }), undefined],
    });
  });

  test('goes through a record or a list in series, with or without a step', async () => {
    const work = () => ({ bad: refuse(), more: [give(2), give(3)] });
    const aligned = [
      { bad: down, more: null },
      { bad: undefined, more: [2, 3] },
    ];
    expect(await safeSeries(work())).toStrictEqual(aligned);
    expect(await safeSeries(work(), (member) => member)).toStrictEqual(aligned);
    expect(await safeSeries(['a', 'b'], (letter, index, text) => text + letter + index, '>')).toEqual([
      null,
      ['>a0', '>a0b1'],
    ]);
  });
});

describe('@benzinga/safe-await', () => {
  const price = safeFn(async (item: string) => (item === 'tea' ? 3 : refuse()));

  test('wraps a function, then maps and continues', async () => {
    expect(
      await chain(price('tea'))
        .map((cost) => cost < 5)
        .result(),
    ).toEqual([null, true]);
    expect(
      await chain(price('tea'))
        .andThen(() => price('gold'))
        .result(),
    ).toEqual([down, undefined]);
  });

  test('races promises, and promises of results', async () => {
    expect(await safeRace([refuse(), give(1)])).toEqual([down, undefined]);
    expect(await Promise.race([price('tea'), new Promise(() => {})])).toEqual([null, 3]);
  });

  test('collects every error', async () => {
    expect(combine(await Promise.all(['gold', 'tea', 'silk'].map(price)))[0]?.errors).toEqual([down, down]);
  });
});

describe('rah-rah', () => {
  test('tells a null error from an undefined value', async () => {
    expect([isErr(await safeAwait(refuse(null))), isOk(await safeAwait(give(undefined)))]).toEqual([true, true]);
  });

  test('maps either side, defaults and flattens', async () => {
    const failure = await safeAwait(refuse());
    expect(
      chain(failure)
        .map(String)
        .mapErr(({ message }) => message.toUpperCase())
        .result()[0],
    ).toBe('DOWN');
    expect([
      unwrapOr(failure, '-'),
      chain(failure).withDefault('-'),
      unwrapOrElse(failure, ({ name }) => name),
    ]).toEqual(['-', '-', 'Error']);
    expect(match(failure, { ok: () => 'up', err: ({ message }) => message })).toBe('down');
  });
});

describe('try-inline', () => {
  test('logs asynchronous and synchronous failures with a label, a level, data and chosen keys', async () => {
    const logger = { error: vi.fn(), debug: vi.fn(), warn: vi.fn() };
    const safe = createSafe({ logger, level: 'debug' });
    await safe.safeAwait(readFile('/no/such/file'), {
      label: 'motd',
      level: 'warn',
      data: 'optional',
      paths: ['code'],
    });
    expect(safe.safeFn(failMe, { label: 'boot' })(down)).toEqual([down, undefined]);
    expect(logger.warn.mock.calls).toEqual([['[motd] {"code":"ENOENT"} "optional"']]);
    expect(logger.debug.mock.calls).toEqual([['[boot] Error: down']]);
  });
});

describe('errdata-heaven', () => {
  test('runs validation, promises, callbacks and merges on one track', async () => {
    const seen: unknown[] = [];
    const inspect = (path: string) =>
      chain(Ok(path))
        .guard((given) => !given && 'no path')
        .andThen((given) => Ok(new URL(given, MANIFEST)))
        .callback<{ isFile(): boolean }>(stat)
        .map((stats) => give(stats.isFile()))
        .merge(([isFile, label]) => `${label}: ${isFile}`, safeAwait(give('file')))
        .tap((text) => seen.push(text))
        .tapErr((error) => seen.push(errorLike(error).code ?? error))
        .rescue('unknown')
        .result();
    expect([await inspect('LICENSE'), await inspect(''), await inspect('absent')]).toEqual([
      Ok('file: true'),
      Ok('unknown'),
      Ok('unknown'),
    ]);
    expect(seen).toEqual(['file: true', 'no path', 'ENOENT']);
  });
});

describe('incepto', () => {
  test('throws with a message, or with an HTTP error', async () => {
    const result = await safeAwait(refuse());
    const http = (status: number) => () => Object.assign(new Error('HTTP'), { status });
    expect(() => unwrap(result, 'Sync failed')).toThrow('Sync failed');
    expect(catchMe(() => unwrap(result, http(502)))).toMatchObject({ postmortem: { status: 502, cause: down } });
  });

  test('shares one handler that each call passes its details to', async () => {
    const api = createSafe({ mapError: (original, { data }) => ({ reply: data, original }) });
    expect((await api.safeAwait(refuse(), { data: 410 }))[0]).toEqual({ reply: 410, original: down });
  });
});

describe('resolvjs', () => {
  test('converts a non-Error, or gives it raw', async () => {
    const body = { reason: 'quota' };
    const [error] = await safeAwait(refuse(body));
    expect([error?.message, toError(body).message]).toEqual(Array(2).fill('Thrown: {"reason":"quota"}'));
    expect(thrownValue(error)).toBe(body);
  });

  test('types an error by checking it', async () => {
    class Quota extends Error {
      limit = 10;
    }
    expect((await expectErrors(safeAwait(refuse(new Quota())), Quota))[0]?.limit).toBe(10);
  });
});

describe('pcall.js', () => {
  test('calls with arguments, for the result or only the value', async () => {
    expect((await safeCall(readFile, MANIFEST, 'utf8'))[1]).toContain('errslot');
    expect(unwrapOr(await safeCall(readFile, '/no/such/file'), undefined)).toBeUndefined();
  });

  test('presets a function with transforms, a cleanup and no trace', async () => {
    const onSettled = vi.fn();
    const safe = createSafe({
      mapValue: (text) => JSON.parse(`${text}`),
      mapError: ({ name }) => ({ name }),
      onSettled,
    });
    const readJson = safe.safeFn((file: string) => readFile(new URL(file, MANIFEST), 'utf8'));
    expect((await readJson('package.json'))[1]).toMatchObject({ name: 'errslot' });
    expect(await readJson('LICENSE')).toEqual([{ name: 'SyntaxError' }, undefined]);
    expect(onSettled.mock.calls.map(([, { args }]) => args)).toEqual([['package.json'], ['LICENSE']]);
  });
});

describe('@xan105/error', () => {
  test('makes a failure from a code, a shorthand, a table or a lookup', () => {
    const failures = [
      new Failure('Bad', 'MINE'),
      new Failure('Bad', { code: 1, context: ['detail'] }),
      new Failure(...errorLookup(-2147217406)),
    ];
    const fromTables = [linux[17], win32[5], hresult[0x80004005], ntstatus[0xc0000022]].map(
      (entry) => new Failure(...entry!),
    );
    expect([...failures, ...fromTables].map(({ code }) => code).join(' ')).toBe(
      'MINE ERR_INVALID_ARG WBEM_E_NOT_FOUND EEXIST ERROR_ACCESS_DENIED E_FAIL STATUS_ACCESS_DENIED',
    );
  });

  test('attempts a call, with a default in the value slot', async () => {
    const [, settings = {}] = safeFn(JSON.parse)('nonsense');
    expect(settings).toEqual({});
    const [, printed] = await safeCall(promisify(execFile), process.execPath, ['-p', '6 * 7'], { env: {} });
    expect(printed?.stdout).toBe('42\n');
  });

  test('guards a static method and a getter through an arrow function', async () => {
    const gauge = {
      get level(): number {
        throw down;
      },
    };
    expect([await safeCall(() => Promise.any([give(1)])), safeCall(() => gauge.level)]).toEqual([Ok(1), Err(down)]);
  });

  test('matches a call, with or without a handler for success', async () => {
    expect(match(safeCall(parseInt, '7'), { err: () => 0 })).toBe(7);
    expect(await match(safeCall(refuse), { ok: String, err: () => 'fallback' })).toBe('fallback');
  });
});

describe('soft-error', () => {
  test('gives the value or null, and tells a callback', async () => {
    const onError = vi.fn(() => null);
    expect([unwrapOrElse(safeCall(Number, '1'), onError), unwrapOrElse(await safeCall(refuse), onError)]).toEqual([
      1,
      null,
    ]);
    expect(onError.mock.calls).toEqual([[down]]);
  });

  test('catches into an object, and knows a promise', async () => {
    expect([catchMe(() => 1), await catchMeAsync(refuse)]).toMatchObject([
      { success: true, data: 1 },
      { success: false, error: down },
    ]);
    expect([give(1), 1].map(isPromiseLike)).toEqual([true, false]);
  });
});

describe('@jordan-hall/typeguard', () => {
  type Parcel = { to: string; weights: number[] };
  type Letter = { to: string; stamps: number };
  const isLetter = (post: unknown): post is Letter => 'stamps' in Object(post);
  const route = (result: Result<Parcel | Letter, { code: string } | 'closed'>) =>
    match(
      result,
      { type: 'Ok', pattern: guard(isLetter), handler: ({ stamps }) => `${stamps} stamps` },
      { type: 'Ok', pattern: { weights: some(when((kilos: number) => kilos > 20)) }, handler: () => 'freight' },
      { type: 'Ok', pattern: { to: /^Isle/, weights: every(1) }, handler: () => 'boat' },
      { type: 'Ok', pattern: _, handler: () => 'van' },
      { type: 'Err', pattern: 'closed', handler: () => 'tomorrow' },
      { type: 'Err', pattern: { code: 'LOST' }, handler: () => 'refund' },
    );

  test('matches by guard, predicate, array, RegExp, object, literal and wildcard', () => {
    const post = [
      { to: 'Ayr', stamps: 2 },
      { to: 'Ayr', weights: [1, 30] },
      { to: 'Isle', weights: [1] },
      { to: 'Isle', weights: [2] },
    ];
    expect(post.map((item) => route(Ok(item)))).toEqual(['2 stamps', 'freight', 'boat', 'van']);
    expect([route(Err('closed')), route(Err({ code: 'LOST' }))]).toEqual(['tomorrow', 'refund']);
    expect(() => route(Err({ code: 'WET' }))).toThrow('no case matches Err({"code":"WET"})');
  });

  test('accepts only the listed errors', async () => {
    expect(expectErrors(safeCall(decodeURI, '%'), URIError)[0]).toBeInstanceOf(URIError);
    await expect(expectErrors(safeCall(refuse), URIError)).rejects.toBe(down);
  });
});

describe('errorgant', () => {
  test('returns keyed errors beside plain values', () => {
    const withdraw = (sum: number) =>
      sum > 9 ? new Failure('Too much', { code: 'LIMIT', context: { over: sum - 9 } }) : sum;
    const outcomes = [withdraw(1), withdraw(12)].map((outcome) =>
      isFailure(outcome, 'LIMIT') ? -outcome.context.over : outcome,
    );
    expect(outcomes).toEqual([1, -3]);
  });

  test('wraps a generic function', () => {
    const last = safeFn(<T>(items: T[]) => items.at(-1) ?? failMe(down));
    expect([last(['a']), last([])]).toEqual([Ok('a'), Err(down)]);
  });
});

describe('safeish', () => {
  test('returns defined errors, runs their effects, and names the unhandled case', () => {
    const effect = vi.fn();
    const tooHot = defineError({ code: 'TOO_HOT', message: (degrees: number) => `${degrees} is too hot`, effect });
    const brew = safeResultFn((degrees: number) => (degrees > 95 ? tooHot(degrees) : Ok(degrees || failMe(down))));
    expect([brew(90), brew(99), brew(0)]).toMatchObject([
      [null, 90],
      [{ code: 'TOO_HOT', message: '99 is too hot', context: 99 }, undefined],
      [{ code: 'UNHANDLED', cause: down }, undefined],
    ]);
    expect(effect.mock.calls).toEqual([[99]]);
  });
});

describe('@moojo/misc-constructs', () => {
  test('has its functions under the same names', async () => {
    expect(switchOn('on' as 'on' | 'off', { on: () => 1, off: () => 0 })).toBe(1);
    expect(() => shouldNeverHappen('dim' as never)).toThrow('dim');
    expect(catchMe(() => /\d/.exec('none') ?? failMe('No digit'))).toMatchObject({
      postmortem: { message: 'No digit' },
    });
    expect(await catchMeAsync(() => give(1))).toEqual({ success: true, data: 1 });
    expect(errorLike(7, 'Failed').message).toBe('Failed');
  });
});

describe('@typ3/throwable', () => {
  const root = (n: number): Result<number, 'negative' | { notANumber: true }> =>
    n < 0 ? Err('negative') : Number.isNaN(n) ? Err({ notANumber: true }) : Ok(Math.sqrt(n));

  test('pipes, defaults, unwraps and filters results with literal errors', () => {
    expect(chain(root(81)).andThen(root).map(String).result()).toEqual([null, '3']);
    expect([unwrapOr(root(-1), 0), unwrap(root(4))]).toEqual([0, 2]);
    expect(catchMe(() => unwrap(root(-1)))).toMatchObject({ error: 'negative' });
    expect(partition([4, NaN, 9].map(root)).values).toEqual([2, 3]);
  });
});
