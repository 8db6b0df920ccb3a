import { promise, result, type ResultValue, returning } from '../../model/abstract-values.js';
import { shapeOf } from '../../model/shapes.js';
import type { Library } from './library.js';

// After a failure, `output` holds the input that did not pass.
const shape = shapeOf({ success: 'flag', output: 'value', issues: 'error' }, 'kept');
const parsed: ResultValue = { ...result({ ...shape, emptyError: 'undefined', otherKeys: ['typed'] }), purpose: 'read' };

const safeParse = returning(parsed);
const safeParseAsync = returning(promise(parsed));

export const valibot: Library = {
  valibot: { safeParse, safeParseAsync, safeParser: returning(safeParse), safeParserAsync: returning(safeParseAsync) },
};
