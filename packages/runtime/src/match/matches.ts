import { isPlainObject } from '../input/is-plain-object.js';
import { wrongArgument } from '../input/wrong-argument.js';
import { isError } from '../thrown/is-error.js';
import { isNonError } from '../thrown/is-non-error.js';
import { layersOf } from '../thrown/layers-of.js';
import { readProperty } from '../thrown/read-property.js';
import { MATCHES } from './matcher.js';
import type { Matcher } from './types.js';

export function matches(pattern: unknown, value: unknown): boolean {
  if (typeof pattern === 'function') {
    throw wrongArgument('match', 'pattern', 'a value, or a predicate inside when() or guard()', pattern);
  }
  if (typeof pattern !== 'object' || pattern === null) return pattern === value || Object.is(pattern, value);
  if (MATCHES in pattern) return (pattern as Matcher<unknown>)[MATCHES](value);

  if (pattern instanceof RegExp) {
    const text = isError(value) ? value.message : value;
    // Unlike `test`, `search` does not move the `lastIndex` of a global expression.
    return typeof text === 'string' && text.search(pattern) >= 0;
  }
  if (pattern instanceof Date) return value instanceof Date && value.getTime() === pattern.getTime();
  if (Array.isArray(pattern)) {
    if (!Array.isArray(value) || value.length !== pattern.length) return false;
    return pattern.every((element, index) => matches(element, value[index]));
  }
  // An Error or a Map has no keys to compare, and would match every object.
  if (!isPlainObject(pattern)) return pattern === value;

  if (Object(value) !== value) return false;
  return Object.entries(pattern).every(([key, field]) => {
    const found = fieldsNamed(key, value as object);
    return found.length > 0 ? found.some((each) => matches(field, each)) : field === undefined;
  });
}

/** A `NonError` also answers with the fields of the value that was thrown. */
function fieldsNamed(key: string, value: object): unknown[] {
  const own = key in value ? [(value as Record<string, unknown>)[key]] : [];
  if (!isNonError(value)) return own;
  const held = layersOf(value)
    .slice(1)
    .map((layer) => readProperty(layer, key));
  return [...own, ...held.filter((field) => field !== undefined)];
}
