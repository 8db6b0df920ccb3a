import { returning, syncOrPromise, totalResult, wrapper } from '../../model/abstract-values.js';
import { VALUE_FIRST, withEmptyError } from '../../model/shapes.js';
import type { Library } from './library.js';

const outcome = syncOrPromise(totalResult(withEmptyError('undefined', VALUE_FIRST)));

export const xan105Error: Library = {
  '@xan105/error': { attempt: wrapper('either', outcome), attemptify: wrapper('function', returning(outcome)) },
};
