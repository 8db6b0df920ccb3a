import type ts from 'typescript';
import { partial, promise, result, resultsIn, syncOrPromise, type AbstractValue } from '../../model/abstract-values.js';
import type { Node, TSESTree } from '../../syntax/ast.js';
import { memoize } from '../../syntax/memoize.js';
import { isHeardElsewhere } from '../heard-elsewhere.js';
import { mayTellOutcome, resultOfObjects } from './object-types.js';
import { shapeOfPairs } from './pair-types.js';
import { intrinsicNameOf, isEmptyType, isOpenType, isThenable, type Types, unionParts } from './type-info.js';

/** Past this many possible types, it is quicker to have the checker resolve the call. */
const MAX_OUTCOMES = 50;

const evaluateTypeOnce = memoize(evaluateType);

export function evaluateByType(node: Node, types: Types): AbstractValue | undefined {
  const type = node.type === 'CallExpression' ? returnTypeOf(node, types) : types.typeOf(node);
  const evaluated = type && evaluateTypeOnce(type, types.checker);
  const isObject = resultsIn(evaluated).some(({ shape }) => shape.isObject);
  return isObject && node.type === 'CallExpression' && isHeardElsewhere(node, types.sourceCode) ? undefined : evaluated;
}

/** Resolving a call checks all its arguments, so it is kept for when the declared return type is not enough. */
function returnTypeOf(call: TSESTree.CallExpression, types: Types): ts.Type | undefined {
  const signatures = types.typeOf(call.callee)?.getNonNullableType().getCallSignatures() ?? [];
  const [only] = signatures;
  if (signatures.length === 1 && !only!.typeParameters) return only!.getReturnType();
  const isWorthResolving = signatures.some((each) => couldBecomeResult(each.getReturnType(), types.checker));
  return isWorthResolving ? types.typeOf(call) : undefined;
}

/** Judges a return type as it is declared, before its type arguments are known. */
const couldBecomeResult = memoize((declared: ts.Type, checker: ts.TypeChecker): boolean => {
  // A set, because a conditional type may lead back to itself.
  const outcomes = new Set(unionParts(declared));
  for (const type of outcomes) {
    const inner = promisedBy(type, checker) ?? branchesOf(type, checker);
    if (inner) for (const part of inner.flatMap(unionParts)) outcomes.add(part);
    else if (mayBeResult(type, checker)) return true;
    if (outcomes.size > MAX_OUTCOMES) return true;
  }
  return false;
});

function promisedBy(type: ts.Type, checker: ts.TypeChecker): readonly ts.Type[] | undefined {
  if (type.aliasSymbol?.name === 'Awaited') return type.aliasTypeArguments;
  const isPromise = /^Promise(?:Like)?$/.test(type.getSymbol()?.name ?? '');
  return isPromise ? checker.getTypeArguments(type as ts.TypeReference) : undefined;
}

function branchesOf(type: ts.Type, checker: ts.TypeChecker): ts.Type[] | undefined {
  if (!('checkType' in type)) return undefined;
  const { trueType, falseType } = (type as ts.ConditionalType).root.node;
  return [trueType, falseType].map((branch) => checker.getTypeFromTypeNode(branch));
}

function mayBeResult(type: ts.Type, checker: ts.TypeChecker): boolean {
  // `retry<T>(run: () => T): T` gives whatever it is given.
  if (isOpenType(type)) return !intrinsicNameOf(type) && !type.getConstraint();
  if ('indexType' in type || intrinsicNameOf(type)) return false;
  // The keys of a mapped type, as in `Prettify<T>`, are known only once its arguments are.
  const isReshaped = !!type.aliasTypeArguments?.some(mayTellOutcome);
  return checker.isTupleType(type) || isThenable(type) || mayTellOutcome(type) || isReshaped;
}

function evaluateType(type: ts.Type, checker: ts.TypeChecker): AbstractValue | undefined {
  const parts = unionParts(type);
  const promised = parts.filter(isThenable).length;
  const settled = promised > 0 ? checker.getAwaitedType(type) : type;
  const given = settled && resultOfMembers(unionParts(settled), checker);
  if (!given || promised === 0) return given;
  if (promised < parts.length) return syncOrPromise(given);
  // A thenable with no `catch` is a builder that has yet to run.
  return { ...promise(given), isLazy: !type.getProperty('catch') && !!type.getProperty('throwOnError') };
}

function resultOfMembers(members: readonly ts.Type[], checker: ts.TypeChecker): AbstractValue | undefined {
  const present = members.filter((member) => !isEmptyType(member));
  const pairs = present.length > 0 && shapeOfPairs(present, checker);
  if (!pairs) return resultOfObjects(members, checker);
  return present.length < members.length ? partial(result(pairs)) : result(pairs);
}
