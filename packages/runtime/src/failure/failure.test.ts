import { expect, test } from 'vitest';
import { EventEmitter } from 'node:events';
import { THROWABLES } from '../../test/hostile-values.js';
import { Failure, isFailure } from '../index.js';

/** Makes a failure with a frame of Node's own on the stack. */
function madeInListener(make: () => Failure): string {
  let stack = '';
  new EventEmitter()
    .on('go', function ownListener() {
      stack = make().stack!;
    })
    .emit('go');
  return stack;
}

test('has a code, a context and a cause', () => {
  const failure = new Failure('Gone', { code: 'GONE', context: { id: 1 }, cause: 0 });
  expect(failure).toBeInstanceOf(Error);
  expect(failure).toMatchObject({ name: 'Failure', message: 'Gone', code: 'GONE', context: { id: 1 }, cause: 0 });
  expect(Object.getOwnPropertyNames(new Failure('Gone')).sort()).toEqual(['code', 'message', 'name', 'stack']);
});

test('takes its message from an Error, which becomes the cause', () => {
  const cause = new Error('refused');
  expect(new Failure(cause, 'NETWORK')).toMatchObject({ message: 'refused', cause });
});

test('spells out the shorthand codes', () => {
  const codes = [new Failure(''), new Failure('', 1), new Failure('', { code: 2 }), new Failure('', 3)].map(
    ({ code }) => code,
  );
  expect(codes).toEqual(['ERR_UNEXPECTED', 'ERR_INVALID_ARG', 'ERR_ASSERTION', 'ERR_UNSUPPORTED']);
});

test('starts its stack at the caller, and drops internal and named frames', () => {
  expect(new Failure('Gone').stack).toMatch(/^Failure: Gone\n.*failure\.test\.ts/);
  expect(madeInListener(() => new Failure('', { clean: false }))).toContain('node:events');
  expect(madeInListener(() => new Failure(''))).not.toContain('node:events');
  expect(madeInListener(() => new Failure(''))).toContain('ownListener');
  expect(madeInListener(() => new Failure('', { filter: ['ownListener'] }))).not.toContain('ownListener');
  expect(madeInListener(() => new Failure('', { filter: [/failure\.test/g] }))).not.toContain('failure.test');
});

test('keeps lines of the message that look like frames', () => {
  const message = 'Child said:\n    at run (node:internal/x:1:1)';
  expect(new Failure(message, { filter: ['Child'] }).stack).toContain(message);
});

test('turns into JSON with its causes, and without a stack', () => {
  const inner = new Failure('Inner', {
    code: 'IN',
    context: { size: 1n, at: new Date(0) },
    cause: new RangeError('Root'),
  });
  expect(JSON.parse(JSON.stringify(new Failure('Outer', { code: 'OUT', cause: inner })))).toEqual({
    name: 'Failure',
    code: 'OUT',
    message: 'Outer',
    cause: {
      name: 'Failure',
      code: 'IN',
      message: 'Inner',
      context: { size: '1', at: '1970-01-01T00:00:00.000Z' },
      cause: { name: 'RangeError', message: 'Root' },
    },
  });
});

const root = new RangeError('Root');
const rootJson = { name: 'RangeError', message: 'Root' };
test.each([
  [
    'a numeric code',
    Object.assign(new Error('Duplicate'), { code: 11000 }),
    { name: 'Error', message: 'Duplicate', code: 11000 },
  ],
  ['a code of zero', Object.assign(new Error('Fine'), { code: 0 }), { name: 'Error', message: 'Fine', code: 0 }],
  [
    'the errors of an AggregateError',
    new AggregateError([root, 'late'], 'Both'),
    { name: 'AggregateError', message: 'Both', errors: [rootJson, 'late'] },
  ],
  [
    'both halves of a SuppressedError',
    Object.defineProperties(new Error('Disposal'), {
      name: { value: 'SuppressedError' },
      error: { value: 'close' },
      suppressed: { value: root },
    }),
    { name: 'SuppressedError', message: 'Disposal', error: 'close', suppressed: rootJson },
  ],
  [
    'the status of a Response',
    new Response('secret', { status: 502, statusText: 'Bad Gateway' }),
    { name: 'Response', status: 502, statusText: 'Bad Gateway' },
  ],
  [
    'nothing else of an Error',
    Object.assign(new RangeError('Root'), { errors: [{ row: 'secret' }], error: 'secret' }),
    rootJson,
  ],
])('keeps %s in the JSON of a cause', (_kind, cause, expected) => {
  expect(JSON.parse(JSON.stringify(new Failure('Outer', { cause }))).cause).toEqual(expected);
});

test('cuts a cycle of causes', () => {
  const failure = new Failure('Loop');
  failure.cause = failure;
  expect(failure.toJSON().cause).toBe('[Circular]');
});

test.each(Object.entries(THROWABLES))('turns into JSON when it holds %s, which is no Failure', (_kind, make) => {
  expect(JSON.stringify(new Failure('', { code: 'HELD', context: make(), cause: make() }))).toContain('HELD');
  expect(isFailure(make())).toBe(false);
});

test('isFailure tests the code, and works as a filter', () => {
  const failure = new Failure('', 'A');
  expect([isFailure(failure, 'A'), isFailure(failure, 'B'), isFailure({ ...failure }, 'A')]).toEqual([
    true,
    false,
    false,
  ]);
  expect([1, failure].filter(isFailure)).toEqual([failure]);
});

test('a subclass claims only its own instances', () => {
  class Timeout extends Failure {}
  expect([new Timeout('') instanceof Timeout, new Timeout('') instanceof Failure]).toEqual([true, true]);
  expect(new Failure('') instanceof Timeout).toBe(false);
});
