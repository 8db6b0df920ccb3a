import {
  type AbstractValue,
  listOf,
  oneOf,
  partial,
  promise,
  result,
  resultsIn,
  returning,
  syncOrPromise,
} from '../../model/abstract-values.js';
import { resultOfVariants, type Variant } from '../../model/object-variants.js';
import { shapeOfTuples } from '../../model/tuple-variants.js';
import { sourceObject } from '../inference/source-values.js';
import { arrayHolding, mapHolding, recordHolding } from './collections.js';
import { contentOf, tupleItemOf } from './contents.js';
import { type Alternative, type BoundType, expand, expandAwaited, isEmpty } from './expand.js';

/** Functions that return functions, and lists of lists, are followed this far. */
const MAX_NESTING = 4;

/** What an expression of this type evaluates to. */
export function evaluateWrittenType(type: BoundType, nesting = 0): AbstractValue | undefined {
  if (nesting > MAX_NESTING) return undefined;
  const alternatives = expand(type);
  const promised = alternatives.filter(({ kind }) => kind === 'promise').length;
  const settled = evaluateUnion(promised > 0 ? expandAwaited(type) : alternatives, nesting);
  if (!settled || promised === 0) return settled;
  return promised < alternatives.length ? syncOrPromise(settled) : promise(settled);
}

/** Whether the type, once awaited, leaves no room for a result: a number, a list of rows, an object with no error or flag. */
export function rulesOutResult(type: BoundType): boolean {
  return expandAwaited(type).every((each) => {
    if (each.kind === 'object')
      return !each.isOpen && ![...each.properties.keys()].some((key) => /err|^(?:ok|success)$/i.test(key));
    if (each.kind !== 'array') return each.kind === 'primitive' || isEmpty(each);
    // `(Error | Row)[]` is how a tuple is typed where nobody took the trouble.
    const { type: item } = each.of;
    return item.kind !== 'union' && item.kind !== 'open';
  });
}

/** Whether the type, once awaited, has no members that could lead anywhere. */
export function isPrimitive(type: BoundType): boolean {
  return expandAwaited(type).every((each) => each.kind === 'primitive' || isEmpty(each));
}

function evaluateUnion(alternatives: readonly Alternative[], nesting: number): AbstractValue | undefined {
  const present = alternatives.filter((each) => !isEmpty(each));
  const mayBeNothing = present.length < alternatives.length;
  if (present.length === 0) return undefined;

  const variants = present.map((each) => variantOf(each, present.length === 1));
  const judged = variants.every(Boolean) && resultOfVariants(mayBeNothing ? [...variants, undefined] : variants);
  if (judged) return judged;
  const shape =
    present.every((each) => each.kind === 'tuple') && shapeOfTuples(present.map(({ items }) => items.map(tupleItemOf)));
  const options = shape ? [result(shape)] : present.map((each) => evaluateAlternative(each, nesting));
  const evaluated = options.every(Boolean) ? oneOf(options) : undefined;
  return evaluated && mayBeNothing ? partial(evaluated) : evaluated;
}

function variantOf(alternative: Alternative, isAlone: boolean): Variant | undefined {
  if (alternative.kind === 'value')
    return alternative.value.kind === 'object' ? alternative.value.variants?.[0] : undefined;
  if (alternative.kind !== 'object' || alternative.isDerived) return undefined;
  const keys = new Map([...alternative.properties].map(([key, property]) => [key, contentOf(property)]));
  // In `{ data: T | null; error: any }`, the error can be empty as well.
  const error = alternative.properties.get('error');
  const saysOutcome = [...keys].some(([key, content]) =>
    key === 'data' ? content === 'optional' : /^(?:ok|success)$/.test(key) && content === 'filled',
  );
  if (isAlone && saysOutcome && error?.type.type.kind === 'open') keys.set('error', 'optional');
  return { keys, isOpen: alternative.isOpen };
}

function evaluateAlternative(alternative: Alternative, nesting: number): AbstractValue | undefined {
  switch (alternative.kind) {
    case 'value':
      return alternative.value;
    case 'function': {
      const returns = evaluateWrittenType(alternative.of, nesting + 1);
      return returns && returning(returns);
    }
    case 'array': {
      const each = evaluateWrittenType(alternative.of, nesting + 1);
      return each && (resultsIn(each).length > 0 ? listOf(each) : arrayHolding(each));
    }
    case 'record':
      return recordHolding(() => evaluateWrittenType(alternative.of));
    case 'map':
      return mapHolding(() => evaluateWrittenType(alternative.of));
    case 'object':
      return sourceObject((key) => {
        const property = alternative.properties.get(key);
        return property && evaluateWrittenType(property.type);
      });
    default:
      return undefined;
  }
}
