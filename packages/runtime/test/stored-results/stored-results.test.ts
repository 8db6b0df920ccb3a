// Users keep serialised results in queues and databases. Never edit a sample: add one for a new version of the format.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Err, Failure, Ok, type Result, reviveResult, serializeResult } from '../../src/index.js';

const stored = JSON.parse(readFileSync(new URL('version-1.json', import.meta.url), 'utf8'));

const closing = Object.assign(new Error('Closing failed'), {
  name: 'SuppressedError',
  stack: 'at close',
  error: 'second',
  suppressed: 'first',
});
const connecting = Object.assign(new Error('No host answered', { cause: 'offline' }), {
  name: 'AggregateError',
  code: 14,
  stack: 'at connect',
  errors: [closing],
});

const MEANINGS: Record<string, Result<unknown, unknown>> = {
  success: Ok({ id: 7 }),
  nothing: Ok(),
  literal: Err('taken'),
  failure: Err(new Failure('No such order', { code: 'GONE', context: { id: 7 } })),
  hidden: Err(new Failure('Something went wrong', 'UNHANDLED')),
  everyKind: Err({
    id: 9007199254740993n,
    limit: -Infinity,
    at: new Date('2026-01-02T03:04:05.006Z'),
    never: new Date(NaN),
    sizes: new Map([['small', 1]]),
    tags: new Set(['new']),
    own: { '@errslot': 'Date' },
    inner: new Error('Something went wrong'),
  }),
  exposed: Err(Object.assign(new Failure('Could not save', { code: 'SAVE', cause: connecting }), { stack: 'at save' })),
};

/** Spells out every field of an Error, whether or not it is enumerable. Only a stack that was stored can be compared. */
function spelledOut(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(spelledOut);
  if (!(value instanceof Error)) return value;
  const keys = Object.getOwnPropertyNames(value).filter((key) => key !== 'stack' || value.stack!.startsWith('at '));
  const fields = keys.map((key) => [key, spelledOut(Reflect.get(value, key))]);
  return { isFailure: value instanceof Failure, ...Object.fromEntries(fields) };
}

describe.each(Object.keys(stored))('the sample "%s" of version 1', (name) => {
  test('opens', () => {
    expect(spelledOut(reviveResult(stored[name]))).toStrictEqual(spelledOut(MEANINGS[name]));
  });

  test('is what is written today', () => {
    const data = serializeResult(MEANINGS[name]!, { expose: name === 'exposed' });
    expect(JSON.parse(JSON.stringify(data))).toStrictEqual(stored[name]);
  });
});
