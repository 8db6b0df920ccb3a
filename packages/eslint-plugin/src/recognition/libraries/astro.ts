import { type FunctionValue, NO_RESULTS, promise, recursive, result, returning } from '../../model/abstract-values.js';
import { type Shape, shapeOf } from '../../model/shapes.js';
import type { Library } from './library.js';

const shape: Shape = { ...shapeOf({ data: 'value', error: 'error' }), emptyError: 'undefined', otherKeys: [] };

/** `actions` is a proxy, in which any path names an action. */
const action = recursive<FunctionValue>((self) => ({
  ...returning(promise(result(shape))),
  members: { orThrow: returning(NO_RESULTS) },
  memberPatterns: [[/^(?!(?:queryString|toString|valueOf|bind)$)/, self]],
}));

export const astro: Library = { 'astro:actions': { actions: action } };
