import { expect, it } from 'vitest';
import { resultOfVariants } from './object-variants.js';

/** `'data error:null | nothing'`: a key with no content is filled, and `...` is a spread. */
function judge(text) {
  const variants = text.split(' | ').map((variant) => {
    if (variant === 'nothing') return undefined;
    const entries = variant.split(' ').filter((entry) => entry !== '...');
    const keys = new Map(entries.map((entry) => [...entry.split(':'), 'filled']));
    return { keys, isOpen: variant.includes('...') };
  });
  return resultOfVariants(variants);
}

it.each([
  ['data error:null | data:null error', { data: 'value', error: 'error' }, 'null'],
  ['success:true data | success:false error', { success: 'flag', data: 'value', error: 'error' }, 'undefined'],
  ['ok:true | ok:false error', { ok: 'flag', error: 'error' }, 'kept'],
  ['success:true | error', { success: 'flag', error: 'error' }, 'kept'],
  ['valid:true | valid:false error', { valid: 'flag', error: 'error' }, 'kept'],
  ['error | nothing', { error: 'error' }, 'kept'],
  ['success error:optional', { success: 'flag', error: 'error' }, 'kept'],
  ['data:optional error:optional', { data: 'value', error: 'error' }, 'undefined'],
  ['receipt url | error', { receipt: 'value', url: 'value', error: 'error' }, 'undefined'],
  ['data error:null | data error', { data: 'value', error: 'error' }, 'kept'],
  ['data | serverError', { data: 'value', serverError: 'error' }, 'undefined'],
  ['ok:true message | ok:false message', { ok: 'flag' }, 'undefined'],
  ['ok:true | ok:false reason', { ok: 'flag', reason: 'error' }, 'kept'],
  ['value isErr:method | error isErr:method', { value: 'value', error: 'error' }, 'undefined'],
])('knows %s', (text, roles, failedValue) => {
  const { shape } = judge(text);
  expect([Object.fromEntries(shape.roles), shape.failedValue]).toEqual([roles, failedValue]);
});

it.each([
  'name error',
  'success error',
  'error | error status',
  'data | nothing',
  'data:optional error:optional isLoading',
  'id status error:optional',
  'id success error:optional',
  'title error:optional',
  'success:true error | success:true',
  'kind line column error | nothing',
  'ok:true | ok:false',
])('sees no result in %s', (text) => {
  expect(judge(text)).toBeUndefined();
});

it('says what the error is after a success, and which other keys there are', () => {
  expect(judge('data status error:null | status error').shape).toMatchObject({
    emptyError: 'null',
    otherKeys: ['status'],
  });
  expect(judge('... data | error').shape).toMatchObject({ emptyError: undefined, otherKeys: undefined });
  expect(judge('error | nothing').isPartial).toBe(true);
});

it("follows a class's error through map, but not through mapErr", () => {
  const methods = 'isOk:method isErr:method map:method mapErr:method';
  const judged = judge(`value ${methods} | error ${methods}`);
  expect(Object.fromEntries(judged.shape.predicates)).toEqual({ isOk: 'success', isErr: 'failure' });
  expect(Object.keys(judged.members)).toEqual(['map']);
});
