import { object, syncOrPromise, totalResult, wrapper } from '../../model/abstract-values.js';
import { shapeOf, withEmptyError } from '../../model/shapes.js';
import type { Library } from './library.js';

const triple = totalResult(
  withEmptyError(
    'undefined',
    shapeOf({ 0: 'flag', 1: 'error', 2: 'value', ok: 'flag', error: 'error', value: 'value' }),
  ),
);
const t = wrapper('either', syncOrPromise(triple));

export const tryPackage: Library = { try: { t, Result: object({ try: t }) } };
