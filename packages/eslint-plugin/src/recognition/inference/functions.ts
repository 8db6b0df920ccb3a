import {
  type AbstractValue,
  awaited,
  listOf,
  mapResults,
  memberOf,
  object,
  oneOf,
  promise,
  resultsIn,
  returning,
} from '../../model/abstract-values.js';
import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { lastNameOf } from '../../syntax/calls.js';
import { descendantsOf, someDescendant } from '../../syntax/descendants.js';
import { type FunctionNode, isFunction } from '../../syntax/functions.js';
import { isDiscarded } from '../../syntax/positions.js';
import { returnedBy, soleExpressionOf } from '../../syntax/returns.js';
import type { Evaluator } from '../evaluator.js';
import { isPrimitive, rulesOutResult } from '../written-types/evaluate-type.js';
import { SourceFacts } from './facts.js';
import { announcesFailures, neverFails } from './failures.js';
import { evaluateReturned } from './passed-up.js';
import { isPlainlyNoResult } from './plain-values.js';
import { type Outcome, outcomesOf } from './returned.js';
import { oneOfKnown, withWrittenType } from './source-values.js';
import { loosened, objectsAmong, resultOfObjects, timed, tupleResultOf, withVariants } from './written-out.js';

/** A hook's error is state to render, not an outcome to check. */
const HOOK = /^use(?:[A-Z]|$)/;

export function isHookCall({ callee }: TSESTree.CallExpression): boolean {
  return HOOK.test(lastNameOf(callee) ?? '');
}

interface Returns {
  readonly value?: AbstractValue | undefined;
  readonly givesNoResult?: boolean;
}

/** A function with what it returns, or, where that is unknown, an object that only carries its facts. */
export function evaluateFunction(fn: FunctionNode, evaluator: Evaluator): AbstractValue {
  const { value, givesNoResult = false } = fn.generator ? yieldedBy(fn, evaluator) : returnsOf(fn, evaluator);
  const facts = new SourceFacts(fn, givesNoResult, evaluator);
  return { ...(value ? returning(fn.async && !fn.generator ? promise(value) : value) : object({})), facts };
}

/** A function that is declared with no body. */
export function evaluateSignature(
  { returnType }: TSESTree.TSDeclareFunction | TSESTree.TSEmptyBodyFunctionExpression,
  evaluator: Evaluator,
): AbstractValue | undefined {
  const returns = evaluator.evaluateType(returnType);
  return returns && returning(returns);
}

/** A generator of results is read like a list of them. */
function yieldedBy(fn: FunctionNode, evaluator: Evaluator): Returns {
  const yields = descendantsOf(fn.body, evaluator.sourceCode, isFunction).filter(
    (node) => node.type === 'YieldExpression',
  );
  // A saga's `const reply = yield request` hands over work, and gives no sequence.
  if (yields.some((node) => node.delegate || !isDiscarded(node))) return {};
  const each = oneOf(yields.map(({ argument }) => (argument ? evaluator.resultValueOf(argument) : undefined)));
  return { value: each && listOf(fn.async ? awaited(each) : each) };
}

function returnsOf(fn: FunctionNode, evaluator: Evaluator): Returns {
  const written = fn.returnType && evaluator.typeOf(fn.returnType);
  if (written && isPrimitive(written)) return { givesNoResult: true };

  const outcomes = outcomesOf(fn, evaluator.sourceCode);
  const declared = evaluator.evaluateType(fn.returnType);
  const [declaredResult] = resultsIn(declared);
  if (written && !declaredResult && rulesOutResult(written) && !onlyBuilds(fn, outcomes))
    return { value: declared && withMembersOfBody(declared, fn, outcomes, evaluator), givesNoResult: true };

  if (declaredResult && outcomes.length > 0 && outcomes.every(isKeptInField)) return {};
  const isOneOutcome =
    declaredResult && (onlyBuilds(fn, outcomes) || neverFails(outcomes, declaredResult.shape, evaluator));
  if (isOneOutcome) return madeOfObjects(outcomes, evaluator);

  const { value, givesNoResult } = declaredResult ? { value: declared } : inferredReturnsOf(fn, outcomes, evaluator);
  if (value && resultsIn(value).length > 0) return { value: passedOnBy(fn, value, outcomes, evaluator) };
  const settled = withWrittenType(value && awaited(value), () => declared && awaited(declared));
  return {
    value: settled && (value ?? declared)?.kind === 'promise' ? promise(settled) : settled,
    givesNoResult,
  };
}

/** The body of a function that is declared to give an object matters only once a member of that object is asked for. */
function withMembersOfBody(
  declared: AbstractValue,
  fn: FunctionNode,
  outcomes: readonly Outcome[],
  evaluator: Evaluator,
): AbstractValue {
  const settled = awaited(declared);
  const body = evaluator.lazily(() => {
    const { value } = inferredReturnsOf(fn, outcomes, evaluator);
    return withWrittenType(value && awaited(value), () => settled);
  });
  const given = evaluator.objectWith((key) => memberOf(body() ?? settled, key));
  return declared.kind === 'promise' ? promise(given) : given;
}

/** Results as the caller of `fn` gets them. */
function passedOnBy(
  fn: FunctionNode,
  results: AbstractValue,
  outcomes: readonly Outcome[],
  evaluator: Evaluator,
): AbstractValue | undefined {
  if (throwsOnRequest(fn, evaluator.sourceCode)) return undefined;
  // Any other statement of the function may throw.
  const onlyForwards = soleExpressionOf(fn) !== undefined;
  const isAnnounced = announcesFailures(outcomes, resultsIn(results)[0]!.shape, evaluator);
  return mapResults(results, (each) => ({
    ...each,
    isTotal: each.isTotal && onlyForwards,
    // The promise of an async function has no such method.
    throwingMethod: fn.async ? undefined : each.throwingMethod,
    isAnnounced: each.isAnnounced || isAnnounced,
  }));
}

/** What stays in a field is there for other code to read. */
function isKeptInField({ node }: Outcome): boolean {
  return node?.type === 'MemberExpression' && node.object.type === 'ThisExpression';
}

/** `ok(value)` and `fail(error)` have a result's type, but each makes one outcome and attempts nothing. */
function onlyBuilds(fn: FunctionNode, outcomes: readonly Outcome[]): boolean {
  const [only] = outcomes;
  return (
    !fn.async && outcomes.length === 1 && !only!.isPromised && /^(?:Object|New)Expression$/.test(only!.node?.type ?? '')
  );
}

function inferredReturnsOf(fn: FunctionNode, outcomes: readonly Outcome[], evaluator: Evaluator): Returns {
  const tuple = tupleResultOf(outcomes, evaluator);
  if (tuple) return { value: tuple };

  const passedOn = oneOfKnown(
    returnedBy(fn, evaluator.sourceCode).map((node) => (node ? evaluateReturned(node, evaluator) : undefined)),
  );
  const objects = objectsAmong(outcomes, evaluator);
  const { variants, hasOthers, mayBeNothing } = objects;
  if (resultsIn(passedOn).length > 0)
    return { value: variants.length > 0 ? mapResults(passedOn!, loosened) : passedOn };

  const isBuilder = onlyBuilds(fn, outcomes) && outcomes[0]!.node!.type === 'NewExpression';
  const judged = isBuilder || HOOK.test(nameOf(fn) ?? '') ? undefined : resultOfObjects(objects);
  if (judged) return { value: timed(judged, outcomes, evaluator) };
  if (variants.length === 0 || hasOthers || mayBeNothing) {
    const isPlain = ({ node }: Outcome): boolean => !node || isPlainlyNoResult(node, evaluator);
    return { value: passedOn, givesNoResult: outcomes.some(({ node }) => node) && outcomes.every(isPlain) };
  }
  return madeOfObjects(outcomes, evaluator, passedOn);
}

/** Objects that are no result here, but may be one outcome of a result for the function that returns them next. */
function madeOfObjects(outcomes: readonly Outcome[], evaluator: Evaluator, base?: AbstractValue): Returns {
  const { variants, hasOthers } = objectsAmong(outcomes, evaluator);
  if (hasOthers) return {};
  const value = timed(withVariants(base && awaited(base), variants), outcomes, evaluator);
  return { value, givesNoResult: !variants.some(({ isOpen }) => isOpen) };
}

function nameOf(fn: FunctionNode): string | undefined {
  return fn.id?.name ?? (fn.parent.type === 'VariableDeclarator' ? lastNameOf(fn.parent.id) : undefined);
}

/** `if (options.throwOnError) throw error`: whether a call loses anything then depends on its arguments. */
function throwsOnRequest(fn: FunctionNode, sourceCode: SourceCode): boolean {
  const namesThrowing = (node: Node): boolean => node.type === 'Identifier' && /throw/i.test(node.name);
  const isThrow = (node: Node): boolean => node.type === 'ThrowStatement';
  return descendantsOf(fn.body, sourceCode, isFunction).some(
    (node) =>
      node.type === 'IfStatement' &&
      someDescendant(node.test, sourceCode, namesThrowing) &&
      someDescendant(node.parent, sourceCode, isThrow, isFunction),
  );
}
