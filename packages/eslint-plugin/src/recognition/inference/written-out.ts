import {
  type AbstractValue,
  object,
  partial,
  promise,
  result,
  type ResultValue,
  syncOrPromise,
} from '../../model/abstract-values.js';
import { resultOfVariants, type Variant } from '../../model/object-variants.js';
import type { Evaluator } from '../evaluator.js';
import { isTouched, literalsBehind } from './built-up.js';
import type { Outcome } from './returned.js';
import { shapeOfLiterals } from './literals.js';
import { variantsOf } from './variants.js';

/** Stands for something else that a function returns where it does not fail. */
const ANYTHING: Variant = { keys: new Map(), isOpen: true };

/** The result that a function spells out as tuples: `[null, row]` here and `[err]` there. */
export function tupleResultOf(outcomes: readonly Outcome[], evaluator: Evaluator): AbstractValue | undefined {
  const { sourceCode } = evaluator;
  const literals = outcomes.map(({ node }) =>
    node && !isTouched(node, sourceCode) ? literalsBehind(node, 'ArrayExpression', sourceCode) : undefined,
  );
  const shape = literals.every((each) => each !== undefined) ? shapeOfLiterals(literals.flat(), sourceCode) : undefined;
  return shape && timed(result(shape), outcomes, evaluator);
}

/** The objects that a function returns. */
export interface ReturnedObjects {
  readonly variants: readonly Variant[];
  /** It returns nothing on some path. */
  readonly mayBeNothing: boolean;
  /** It also returns something that is no object that we can see. */
  readonly hasOthers: boolean;
}

export function objectsAmong(outcomes: readonly Outcome[], evaluator: Evaluator): ReturnedObjects {
  const each = outcomes.flatMap(({ node }) => (node ? [variantsOf(node, evaluator)] : []));
  return {
    variants: [...new Set(each.flatMap((variants) => variants ?? []))],
    mayBeNothing: each.length < outcomes.length,
    hasOthers: each.includes(undefined),
  };
}

/** The result that those objects make up. */
export function resultOfObjects({ variants, mayBeNothing, hasOthers }: ReturnedObjects): ResultValue | undefined {
  if (areRecords(variants) || variants.some(isProcessOutput)) return undefined;
  const judged = resultOfVariants(mayBeNothing ? [...variants, undefined] : variants);
  if (!hasOthers) return judged;
  // `{ error }` on one path, and a row on the other. A record that merely has an `error` is larger.
  const isOnlyFailure = ({ keys, isOpen }: Variant): boolean => !isOpen && keys.size <= 3;
  const loose = judged ?? (variants.every(isOnlyFailure) ? resultOfVariants([...variants, ANYTHING]) : undefined);
  return loose && loosened(loose);
}

/** In `{ code, out, err }`, `err` is what a process wrote, and may be set after a success. */
function isProcessOutput({ keys }: Variant): boolean {
  return keys.has('out') && keys.has('err') && !keys.has('ok') && !keys.has('success');
}

/** Events or rows that are filled in either way, and of which some also note an error. */
function areRecords(variants: readonly Variant[]): boolean {
  const keys = [...new Set(variants.flatMap((variant) => [...variant.keys.keys()]))];
  if (keys.some((key) => /^(?:data|value|result|ok|success|isErr)$/.test(key))) return false;
  return keys.filter((key) => key !== 'error' && variants.every((each) => each.keys.get(key) === 'filled')).length >= 3;
}

/** `known` where the function also gives something else, of which its shape need not hold. */
export function loosened(known: ResultValue): ResultValue {
  const shape = { ...known.shape, otherKeys: undefined, emptyError: undefined, isValueAlwaysEmpty: undefined };
  return partial({ ...known, shape }) as ResultValue;
}

/** `base`, marked as being one of `variants`, so that a function that calls this one can be judged. */
export function withVariants(base: AbstractValue | undefined, variants: readonly Variant[]): AbstractValue {
  return { ...(base?.kind === 'object' ? base : object({})), variants };
}

/** `settled` as a function with these outcomes gives it: at once, as a promise, or either. */
export function timed(settled: AbstractValue, outcomes: readonly Outcome[], evaluator: Evaluator): AbstractValue {
  const timings = outcomes.map(({ node, isPromised }) => {
    if (isPromised || node?.type !== 'CallExpression') return isPromised;
    const evaluated = evaluator.evaluate(node);
    return evaluated && evaluated.kind === 'promise';
  });
  if (timings.every((isPromise) => isPromise === false)) return settled;
  return timings.every(Boolean) ? promise(settled) : syncOrPromise(settled);
}
