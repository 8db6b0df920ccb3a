import { syncOrPromise, totalResult, wrapper } from '../../model/abstract-values.js';
import { ERROR_FIRST } from '../../model/shapes.js';
import type { Library } from './library.js';

const goTry = wrapper('either', syncOrPromise(totalResult(ERROR_FIRST)));

export const goGoTry: Library = { 'go-go-try': { goTry, goTryRaw: goTry, go: goTry } };
