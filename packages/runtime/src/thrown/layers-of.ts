import { isNonError } from './is-non-error.js';
import { readProperty } from './read-property.js';

/** A value and, if it is a `NonError`, what that holds, down to what was first thrown. Never throws. */
export function layersOf(value: unknown): unknown[] {
  // A Set, as `cause` can be assigned, and so can make a circle.
  const layers = new Set([value]);
  for (const layer of layers) if (isNonError(layer)) layers.add(readProperty(layer, 'cause'));
  return [...layers];
}
