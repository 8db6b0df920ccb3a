import { expect, test, vi } from 'vitest';
import { chain } from '../src/chain/index.js';
import { errorLookup } from '../src/codes/index.js';
import * as root from '../src/index.js';
import { _, guard, match, when } from '../src/match/index.js';

/** Stands for what untyped code may pass. */
const wrong = (value: unknown) => value as never;
const five = wrong(5);
const ok = root.Ok(1);
const handler = (): void => {};

const expectMistake = (error: unknown, start: string): void => {
  expect(error).toBeInstanceOf(TypeError);
  expect((error as Error).message).toContain(`${start} must be`);
};

test.each<[string, () => unknown]>([
  ['safeCall: `fn`', () => root.safeCall(five)],
  ['safeSync: `fn`', () => root.safeSync(five)],
  ['safeAll: `group`', () => root.safeAll(five)],
  ['safeAll: `group`', () => root.safeAll(wrong('abc'))],
  ['safeAll: `group`', () => root.safeAll(wrong(null))],
  ['safeAll: `group`', () => root.safeAll(wrong(Promise.resolve([])))],
  ['safeAll: `group`', () => root.safeAll(new Map())],
  ['safeAll: `group`', () => root.safeAll((async function* () {})())],
  ['safeRace: `group`', () => root.safeRace(five)],
  ['safeAwait: `options`', () => root.createSafe().safeAwait(Promise.reject(1), five)],
  [
    'andThen: `fn()`',
    () =>
      chain(ok)
        .andThen(() => five)
        .result(),
  ],
  ['merge: `others[0]`', () => chain(ok).merge(handler, five).result()],
  [
    'guard: `error`',
    () =>
      chain(ok)
        .guard(() => wrong(true))
        .result(),
  ],
  ['chain: `result`', () => chain(wrong(Promise.resolve(5))).result()],
])('%s is reported in the error slot', async (start, misuse) => {
  const [error] = (await misuse()) as root.Result<unknown>;
  expectMistake(error, start);
});

test.each<[string, () => unknown]>([
  ['safeFn: `fn`', () => root.safeFn(five)],
  ['safeResultFn: `fn`', () => root.safeResultFn(five)],
  ['catchMe: `fn`', () => root.catchMe(five)],
  ['catchMeAsync: `fn`', () => root.catchMeAsync(five)],
  ['isOk: `result`', () => root.isOk(five)],
  ['isErr: `result`', () => root.isErr(wrong([1, 2]))],
  ['unwrap: `result`', () => root.unwrap(wrong(root.safeAwait(1)))],
  ['unwrap: `message`', () => root.unwrap(ok, five)],
  ['unwrapOr: `result`', () => root.unwrapOr(five, 0)],
  ['unwrapOrElse: `fn`', () => root.unwrapOrElse(ok, five)],
  ['switchOn: `cases`', () => root.switchOn('a', five)],
  ['safeSettled: `group`', () => root.safeSettled(five)],
  ['safeSeries: `group`', () => root.safeSeries(five)],
  ['safeSeries: `step`', () => root.safeSeries([Promise.reject(1)], five)],
  ['combine: `results`', () => root.combine(five)],
  ['combine: `results[1]`', () => root.combine([ok, five])],
  ['partition: `results["a"]`', () => root.partition({ a: five })],
  ['Failure: `message`', () => new root.Failure(five)],
  ['Failure: `code`', () => new root.Failure('text', five)],
  ['Failure: `filter`', () => new root.Failure('text', { filter: five })],
  ['defineError: `definition`', () => root.defineError(five)],
  ['defineError: `code`', () => root.defineError({ code: five, message: '' })],
  ['defineError: `message`', () => root.defineError({ code: 'A', message: five })],
  ['defineError: `effect`', () => root.defineError({ code: 'A', message: '', effect: five })],
  ['expectErrors: `result`', () => root.expectErrors(five)],
  ['expectErrors: `classes[1]`', () => root.expectErrors(ok, Error, wrong(handler))],
  ['createSafe: `options`', () => root.createSafe(five)],
  ['createSafe: `onFailure`', () => root.createSafe({ onFailure: five })],
  ['createSafe: `logger`', () => root.createSafe({ logger: five })],
  ['safeFn: `paths`', () => root.createSafe().safeFn(handler, { paths: wrong('code') })],
  ['collect: `items`', () => root.collect(five, root.Ok)],
  ['collect: `items`', () => root.collect(wrong('ab'), root.Ok)],
  ['collect: `items`', () => root.collect(wrong(null), root.Ok)],
  ['collect: `items`', () => root.collect(wrong({ a: 1 }), root.Ok)],
  ['collect: `items`', () => root.collect(wrong((async function* () {})()), root.Ok)],
  ['collect: `fn`', () => root.collect([], five)],
  ['collect: `options`', () => root.collect([], root.Ok, five)],
  ['retry: `fn`', () => root.retry(five)],
  ['retry: `options`', () => root.retry(root.Ok, five)],
  ['serializeResult: `result`', () => root.serializeResult(five)],
  ['serializeResult: `expose`', () => root.serializeResult(ok, { expose: wrong('false') })],
  ['chain: `options`', () => chain(ok, wrong(false))],
  ['chain: `catch`', () => chain(ok, { catch: five })],
  ['andThen: `fn()`', () => chain(ok, { catch: false }).andThen(() => five)],
  ['guard: `error`', () => chain(ok, { catch: false }).guard(() => wrong(true))],
  ['errorLookup: `code`', () => errorLookup(wrong({ errno: -2 }))],
  ['chain: `result`', () => chain(five)],
  ['map: `fn`', () => chain(ok).map(five)],
  ['match: `result`', () => match(five, { err: handler })],
  ['match: `handlers`', () => match(ok, five)],
  ['match: `err`', () => match(ok, wrong({ ok: handler }))],
  ['match: `cases[0].type`', () => match(ok, { type: five, pattern: _, handler })],
  ['match: `cases[0].pattern`', () => match(ok, wrong({ type: 'Ok', handler }))],
  ['match: `pattern`', () => match(ok, { type: 'Ok', pattern: wrong(handler), handler })],
  ['when: `predicate`', () => when(five)],
  ['guard: `isProven`', () => guard(five)],
  ['errorLookup: `code`', () => errorLookup(wrong(null))],
  ['errorLookup: `range`', () => errorLookup(1, wrong('constructor'))],
])('%s is thrown', async (start, misuse) => {
  const [error] = await root.safeAwait(misuse);
  expectMistake(error, start);
});

test('the message names the kind of value, and not its content', () => {
  expect(() => root.safeFn(wrong('secret'))).toThrow('safeFn: `fn` must be a function, but is a string');
  expect(() => root.unwrap(wrong(root.safeAwait(1)))).toThrow('but is a promise');
});

test.each<[string, string, unknown[]]>([
  ['collect', 'concurrency', [0, -1, 1.5, NaN, -Infinity, '2', null]],
  ['collect', 'signal', [new AbortController(), {}, null]],
  ['retry', 'attempts', [0, -1, 1.5, NaN, '2', null]],
  ['retry', 'delay', [-1, NaN, Infinity, '1s', null]],
  ['retry', 'timeout', [0, -1, NaN, '1s', null]],
  ['retry', 'when', [true, null]],
  ['retry', 'signal', [new AbortController(), {}, null]],
])('%s rejects a bad `%s` before it starts any work', async (caller, option, values) => {
  const work = vi.fn(() => ok);
  const call = (value: unknown) =>
    caller === 'retry' ? root.retry(work, { [option]: value }) : root.collect([1], work, { [option]: value });
  for (const value of values) expectMistake((await root.safeAwait(call(value)))[0], `${caller}: \`${option}\``);
  expect(work).not.toHaveBeenCalled();
  expect((await call(undefined))[0]).toBeNull();
});

test('a misspelt option is named, beside the real ones', async () => {
  await expect(root.collect([], root.Ok, wrong({ limit: 2 }))).rejects.toThrow(
    new TypeError('collect: `limit` is no option. Choose from: concurrency, signal'),
  );
});
