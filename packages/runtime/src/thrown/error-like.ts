import { layersOf } from './layers-of.js';
import { readProperty } from './read-property.js';

/**
 * What `errorLike` reads from a thrown value.
 *
 * @example
 * const { code }: ErrorLike = errorLike({ code: 'ENOENT' });
 * code; // => 'ENOENT'
 */
export interface ErrorLike<Message extends string | undefined = string | undefined> {
  message: Message;
  stack: string | undefined;
  name: string | undefined;
  code: string | undefined;
}

/**
 * Reads an error's usual fields from any value, keeping only strings. Sees through a `NonError` to the value
 * that was thrown. Never throws.
 *
 * @example
 * errorLike(new RangeError('too big')).name; // => 'RangeError'
 * errorLike(null, 'Upload failed').message; // => 'Upload failed'
 */
export function errorLike(thrown: unknown, fallback: string): ErrorLike<string>;
export function errorLike(thrown: unknown, fallback?: string): ErrorLike;
export function errorLike(thrown: unknown, fallback?: string): ErrorLike {
  const layers = layersOf(thrown);
  const texts = (key: string): string[] =>
    layers.map((layer) => readProperty(layer, key)).filter((value): value is string => typeof value === 'string');
  return {
    message: typeof thrown === 'string' ? thrown : (texts('message')[0] ?? fallback),
    // A `NonError` always has these two, and those of the value inside it say more.
    stack: texts('stack').at(-1),
    name: texts('name').at(-1),
    code: texts('code')[0],
  };
}
