import { showValue } from '../assertions/show-value.js';
import { isError } from '../thrown/is-error.js';
import { fieldsOfError, summaryOfResponse } from './error-fields.js';

/**
 * A copy that `JSON.stringify` accepts and that still says something: an Error keeps its name, message, code and
 * the errors behind it, a BigInt becomes text, and a cycle is cut. Never throws.
 */
export function toJsonValue(value: unknown, ancestors = new Set<unknown>()): unknown {
  if (typeof value === 'bigint' || typeof value === 'symbol') return String(value);
  if (typeof value !== 'object' || value === null) return value;
  if (ancestors.has(value)) return '[Circular]';

  ancestors.add(value);
  try {
    const plain = plainForm(value);
    if (typeof plain !== 'object' || plain === null) return toJsonValue(plain);
    if (Array.isArray(plain)) return plain.map((item) => toJsonValue(item, ancestors));
    const present = Object.entries(plain).filter(([, item]) => item !== undefined);
    return Object.fromEntries(present.map(([key, item]) => [key, toJsonValue(item, ancestors)]));
  } catch {
    return showValue(value);
  } finally {
    ancestors.delete(value);
  }
}

function plainForm(value: { toJSON?: unknown }): unknown {
  // An Error's own `toJSON` is passed over: an HTTP client's holds the request with its credentials.
  if (isError(value)) return fieldsOfError(value);
  if (typeof value.toJSON === 'function') return value.toJSON();
  return summaryOfResponse(value) ?? value;
}
