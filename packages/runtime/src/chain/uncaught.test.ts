import { describe, expect, test } from 'vitest';
import { throwing } from '../../test/hostile-values.js';
import { catchMe, Err, Ok, type Result } from '../index.js';
import { type Chain, chain } from './index.js';

type Start = (result: Result<number, string>) => Chain<number, string>;
const bug = throwing('bug');

const STEPS: Record<string, (start: Start) => { result(): unknown }> = {
  map: (start) => start(Ok(1)).map(bug),
  andThen: (start) => start(Ok(1)).andThen(bug),
  tap: (start) => start(Ok(1)).tap(bug),
  'the predicate of guard': (start) => start(Ok(1)).guard(bug, 'no'),
  'the error of guard': (start) => start(Ok(1)).guard(() => false, bug),
  merge: (start) => start(Ok(1)).merge(bug, Ok(2)),
  mapErr: (start) => start(Err('no')).mapErr(bug),
  orElse: (start) => start(Err('no')).orElse(bug),
  tapErr: (start) => start(Err('no')).tapErr(bug),
  rescue: (start) => start(Err('no')).rescue(bug),
  'a later step': (start) => start(Ok(1)).map(String).merge(String).rescue(0).map(bug),
};

describe.each(Object.entries(STEPS))('with catch: false, a throw in %s', (_name, build) => {
  test('leaves a synchronous chain as it was thrown', () => {
    expect(catchMe(() => build((result) => chain(result, { catch: false })))).toMatchObject({ error: 'bug' });
  });

  test('rejects the ending of an asynchronous chain', async () => {
    await expect(build((result) => chain(Promise.resolve(result), { catch: false })).result()).rejects.toBe('bug');
  });
});

test('returned errors are handled as in any chain', () => {
  const half = (n: number) => (n % 2 ? Err('odd') : Ok(n / 2));
  const quarter = (n: number) => chain(half(n), { catch: false }).andThen(half).map(String).result();
  expect([quarter(8), quarter(6)]).toEqual([Ok('2'), Err('odd')]);
});

test('no later step or ending recovers from a rejection', async () => {
  await expect(chain(Promise.reject('bug'), { catch: false }).rescue(0).withDefault(1)).rejects.toBe('bug');
  await expect(
    chain(Ok(), { catch: false })
      .map(async () => bug())
      .match({ err: String }),
  ).rejects.toBe('bug');
});

test('an error given to a callback is a failure, and a throw before it is not', async () => {
  const start = chain(Ok(), { catch: false });
  const refused = new Error('refused');
  expect(await start.callback((_, done) => done(refused)).result()).toEqual([refused, undefined]);
  await expect(start.callback(bug).result()).rejects.toBe('bug');
});

test('a chain that catches also catches for one inside it that does not', async () => {
  const inner = () => chain(Promise.resolve(Ok()), { catch: false }).map(bug);
  expect((await chain(Ok(), { catch: true }).andThen(inner).result())[0]).toMatchObject({ cause: 'bug' });
});

test('the index that `map` passes is not taken for options', () => {
  expect([Ok(1), Ok(2)].map(chain).map((each) => each.result())).toEqual([Ok(1), Ok(2)]);
});
