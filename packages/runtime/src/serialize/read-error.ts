import { Failure } from '../failure/failure.js';
import { type Copy, copyFields, deepCopy } from './deep-copy.js';
import { KIND } from './format.js';

type Fields = Record<string, unknown>;

/** How to make each kind of value again. A reader throws when a field is not what the format says. */
const READERS: Record<string, (written: Fields, copy: Copy) => unknown> = {
  Failure: ({ code, message, context, cause, stack }, copy) => {
    const failure = new Failure(text(message), { code: text(code), context: copy(context) });
    return withFields(failure, { cause, stack }, copy);
  },
  Error: ({ message, name, code, errors, error, suppressed, cause, stack }, copy) =>
    withFields(new Error(text(message)), { name, code, errors, error, suppressed, cause, stack }, copy),
  BigInt: ({ value }) => BigInt(text(value)),
  Number: ({ value }) => Number(text(value)),
  Date: ({ value }) => new Date(value === null ? NaN : text(value)),
  // A pair that lay too deep has become a word.
  Map: ({ value }, copy) => new Map(itemsOf(value, copy).filter(Array.isArray) as [unknown, unknown][]),
  Set: ({ value }, copy) => new Set(itemsOf(value, copy)),
  Object: ({ value }, copy) => copyFields(value as object, copy),
};

/** Undoes `writeError`. Throws for data that it did not write. */
export function readError(written: unknown): unknown {
  return deepCopy(written, (value, copy) => {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map((item) => copy(item));
    if (!Object.hasOwn(value, KIND)) return copyFields(value, copy);

    const kind = text((value as Fields)[KIND]);
    if (!Object.hasOwn(READERS, kind)) throw damaged();
    return READERS[kind]!(value as Fields, copy);
  });
}

function damaged(): TypeError {
  return new TypeError('reviveResult: `data.error` must be what serializeResult wrote, but is damaged');
}

function text(value: unknown): string {
  if (typeof value !== 'string') throw damaged();
  return value;
}

function itemsOf(list: unknown, copy: Copy): unknown[] {
  const items = copy(list);
  return Array.isArray(items) ? items : [];
}

/** Sets fields as an Error has its own: not enumerable, but for `code`. */
function withFields(error: Error, fields: Fields, copy: Copy): Error {
  for (const [key, field] of Object.entries(fields)) {
    if (field === undefined) continue;
    const value = key === 'name' || key === 'stack' ? text(field) : copy(field);
    Object.defineProperty(error, key, { value, enumerable: key === 'code', writable: true, configurable: true });
  }
  return error;
}
