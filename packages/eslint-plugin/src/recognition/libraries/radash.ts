import { promise, result, returning, syncOrPromise, totalResult, wrapper } from '../../model/abstract-values.js';
import { ERROR_FIRST, withEmptyError } from '../../model/shapes.js';
import type { Library } from './library.js';

const tryit = wrapper('function', returning(syncOrPromise(totalResult(withEmptyError('undefined', ERROR_FIRST)))));

/** With its fork, Radashi. */
export const radash: Library = {
  radash: { tryit, try: tryit },
  radashi: {
    tryit,
    try: tryit,
    toResult: wrapper('promise', promise(result(withEmptyError('undefined', ERROR_FIRST)))),
  },
};
