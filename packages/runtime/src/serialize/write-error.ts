import { hasFailureBrand } from '../failure/brand.js';
import { fieldsOfError, summaryOfResponse } from '../failure/error-fields.js';
import { isPlainObject } from '../input/is-plain-object.js';
import { errorLike } from '../thrown/error-like.js';
import { isError } from '../thrown/is-error.js';
import { safeSync } from '../wrappers/safe-sync.js';
import { type Copy, copyFields, deepCopy } from './deep-copy.js';
import { KIND } from './format.js';

const UNREADABLE = '[Unreadable]';
const HIDDEN_MESSAGE = 'Something went wrong';
const hiddenFailure = (): object => ({ [KIND]: 'Failure', code: 'UNHANDLED', message: HIDDEN_MESSAGE });

/** The error of a result as data that JSON keeps whole. It is always truthy. Never throws. */
export function writeError(error: unknown, expose: boolean): unknown {
  const write = (root: unknown): unknown =>
    deepCopy(root, (value, copy) => {
      const [unreadable, written] = safeSync(() => writeOne(value, copy, expose));
      return unreadable ? UNREADABLE : written;
    });

  const [, isPublic] = safeSync(() => hasFailureBrand(error) || isPlainData(error));
  const written = isPublic && write(error);
  if (written && written !== UNREADABLE) return written;
  if (!expose) return hiddenFailure();

  // The client is promised a Failure, so what else was known of this error goes in that one's context.
  const [, fields = { cause: error }] = safeSync(() => (isError(error) ? fieldsOfError(error) : undefined));
  const { message: _message, cause, ...context } = fields;
  const { message, stack } = errorLike(error, HIDDEN_MESSAGE);
  return { ...hiddenFailure(), ...(write({ message, context, cause, stack }) as object) };
}

/** An instance of a class is not: it may be a `Response` or a library's error, and hold anything. */
function isPlainData(value: unknown): boolean {
  return Object(value) !== value || Array.isArray(value) || isPlainObject(value as object);
}

function writeOne(value: unknown, copy: Copy, expose: boolean): unknown {
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  if (typeof value === 'bigint') return { [KIND]: 'BigInt', value: String(value) };
  if (typeof value === 'number' && !Number.isFinite(value)) return { [KIND]: 'Number', value: String(value) };
  if (typeof value !== 'object' || value === null) return value;

  if (Array.isArray(value)) return Array.from(value, (item) => copy(item) ?? null);
  if (isError(value)) return writeErrorObject(value, copy, expose);
  if (value instanceof Date) return { [KIND]: 'Date', value: value.toJSON() };
  if (value instanceof Map) return { [KIND]: 'Map', value: copy([...value]) };
  if (value instanceof Set) return { [KIND]: 'Set', value: copy([...value]) };
  if ('toJSON' in value && typeof value.toJSON === 'function') return copy(value.toJSON());

  const fields = writeFields(summaryOfResponse(value) ?? value, copy);
  // Wrapped, or the reader would take the user's own key for ours.
  return KIND in fields ? { [KIND]: 'Object', value: fields } : fields;
}

function writeErrorObject(error: Error, copy: Copy, expose: boolean): object {
  const fields = { ...fieldsOfError(error), stack: errorLike(error).stack };
  if (!hasFailureBrand(error)) {
    return { [KIND]: 'Error', message: HIDDEN_MESSAGE, ...(expose && writeFields(fields, copy)) };
  }

  const { code, message, context, cause, stack }: Record<string, unknown> = fields;
  if (code === 'UNHANDLED' && !expose) return hiddenFailure();
  return { ...hiddenFailure(), ...writeFields({ code, message, context, ...(expose && { cause, stack }) }, copy) };
}

/** Leaves out what JSON would, so that the data is the same whichever way it travels. */
function writeFields(fields: object, copy: Copy): Record<string, unknown> {
  return Object.fromEntries(Object.entries(copyFields(fields, copy)).filter(([, field]) => field !== undefined));
}
