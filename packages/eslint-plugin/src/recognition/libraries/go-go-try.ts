import { syncOrPromise, totalResult, wrapper } from '../../model/abstract-values.js';
import { ERROR_FIRST, withEmptyError } from '../../model/shapes.js';
import type { Library } from './library.js';

const goTry = wrapper('either', syncOrPromise(totalResult(withEmptyError('undefined', ERROR_FIRST))));

export const goGoTry: Library = { 'go-go-try': { goTry, goTryRaw: goTry, go: goTry } };
