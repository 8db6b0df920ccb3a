import type ts from 'typescript';
import { partial, promise, result, syncOrPromise, type AbstractValue } from '../../model/abstract-values.js';
import { type Role, type Shape, shapeOf } from '../../model/shapes.js';
import type { Node, TSESTree } from '../../syntax/ast.js';
import { isErrorName } from '../../syntax/error-names.js';
import { memoize } from '../../syntax/memoize.js';
import { intrinsicNameOf, isEmptyType, isOpenType, isThenable, type Types, unionParts } from './type-info.js';

/** Conditional types that are worth working out. Most others are slow, and give no result. */
const RESULT_ALIAS = /Result|Return|Safe|Try|Catch|Attempt|Outcome|Tuple/;

const FLAG_KEYS = ['success', 'ok'];
const VALUE_KEYS = ['data', 'value', 'result'];

const evaluateTypeOnce = memoize(evaluateType);

export function evaluateByType(node: Node, types: Types): AbstractValue | undefined {
  const type = node.type === 'CallExpression' ? returnTypeOf(node, types) : types.typeOf(node);
  return type && evaluateTypeOnce(type, types.checker);
}

/** Resolving a call checks all its arguments, so it is kept for when the declared return type is not enough. */
function returnTypeOf(call: TSESTree.CallExpression, types: Types): ts.Type | undefined {
  const signatures = types.typeOf(call.callee)?.getNonNullableType().getCallSignatures() ?? [];
  const [only] = signatures;
  if (signatures.length === 1 && !only!.typeParameters) return only!.getReturnType();
  const mayBeResult = signatures.some((each) => couldBecomeResult(each.getReturnType(), types.checker));
  return mayBeResult ? types.typeOf(call) : undefined;
}

/** Judges a return type as it is declared, before its type arguments are known. */
const couldBecomeResult = memoize((declared: ts.Type, checker: ts.TypeChecker): boolean =>
  unionParts(declared).some((type) => {
    const alias = type.aliasSymbol?.name ?? '';
    const isPromise = /^Promise(?:Like)?$/.test(type.getSymbol()?.name ?? '');
    const [promised] = isPromise
      ? checker.getTypeArguments(type as ts.TypeReference)
      : alias === 'Awaited'
        ? (type.aliasTypeArguments ?? [])
        : [];
    if (promised) return couldBecomeResult(promised, checker);
    // `retry<T>(run: () => T): T` gives whatever it is given.
    if (isOpenType(type)) return !intrinsicNameOf(type) && !type.getConstraint();
    if ('checkType' in type) return RESULT_ALIAS.test(alias);
    if ('indexType' in type || intrinsicNameOf(type)) return false;
    return checker.isTupleType(type) || isThenable(type) || type.getProperty('error') !== undefined;
  }),
);

function evaluateType(type: ts.Type, checker: ts.TypeChecker): AbstractValue | undefined {
  const parts = unionParts(type);
  const promised = parts.filter(isThenable).length;
  const settled = promised > 0 ? checker.getAwaitedType(type) : type;
  const members = settled ? unionParts(settled) : [];
  const present = members.filter((member) => !isEmptyType(member));
  const shape = present.length > 0 && shapeOfType(present, checker);
  if (!shape) return undefined;

  const given = present.length < members.length ? partial(result(shape)) : result(shape);
  if (promised === 0) return given;
  if (promised < parts.length) return syncOrPromise(given);
  // A thenable with no `catch` is a builder that has yet to run.
  return { ...promise(given), isLazy: !type.getProperty('catch') && !!type.getProperty('throwOnError') };
}

function shapeOfType(members: readonly ts.Type[], checker: ts.TypeChecker): Shape | undefined {
  const slot = (member: ts.Type, key: string): readonly ts.Type[] => {
    const property = member.getProperty(key);
    return property ? unionParts(checker.getTypeOfSymbol(property)) : [];
  };
  const column = (key: string): (readonly ts.Type[])[] => members.map((member) => slot(member, key));

  const isPair = (member: ts.Type): boolean => checker.isTupleType(member) && !member.getProperty('2');
  if (members.every(isPair)) return shapeOfPairs(members, column('0'), column('1'));

  const valueKey = VALUE_KEYS.find((key) => members.some((member) => member.getProperty(key)));
  if (members.length < 2 || !valueKey || !areExclusive(column('error'), column(valueKey))) return undefined;
  if (!members.every((member) => ['error', valueKey, ...FLAG_KEYS].some((key) => member.getProperty(key))))
    return undefined;
  const roles: Record<string, Role> = { [valueKey]: 'value', error: 'error' };
  for (const key of FLAG_KEYS) if (members.every((member) => member.getProperty(key))) roles[key] = 'flag';
  return shapeOf(roles, failedValueOf(column(valueKey)));
}

type Column = readonly (readonly ts.Type[])[];

const isLive = (parts: readonly ts.Type[]): boolean => !parts.every(isEmptyType);

/** Each member fills one of the two at most, and both success and failure occur. */
function areExclusive(errors: Column, values: Column): boolean {
  const failures = errors.map(isLive);
  return (
    failures.includes(true) && failures.includes(false) && !values.some((parts, at) => failures[at] && isLive(parts))
  );
}

function shapeOfPairs(members: readonly ts.Type[], first: Column, second: Column): Shape | undefined {
  const [errorFirst, valueFirst] = [
    shapeOf({ 0: 'error', 1: 'value' }, failedValueOf(second)),
    shapeOf({ 0: 'value', 1: 'error' }, failedValueOf(first)),
  ];
  const [firstScore, secondScore] = [errorScore(first, members, 0), errorScore(second, members, 1)];
  const [shape, errors, values] = firstScore >= secondScore ? [errorFirst, first, second] : [valueFirst, second, first];
  const score = Math.max(firstScore, secondScore);

  if (members.length > 1) return score > 0 && areExclusive(errors, values) ? shape : undefined;
  const isOptional = (column: Column): boolean => column[0]!.some((part) => isEmptyType(part) || isOpenType(part));
  const isAmbiguous = firstScore === secondScore;
  return score >= 2 && !isAmbiguous && errors[0]!.some(isEmptyType) && isOptional(values) ? shape : undefined;
}

/** How much a place looks like the error's: by its label, by holding an Error, or by holding a code or anything. */
function errorScore(column: Column, members: readonly ts.Type[], index: number): number {
  const live = column.flat().filter((part) => !isEmptyType(part));
  if (live.length === 0) return 0;
  const labels = members.map((member) => (member as ts.TupleTypeReference).target.labeledElementDeclarations?.[index]);
  if (labels.some((label) => label && isErrorName((label.name as ts.Identifier).text))) return 3;
  if (live.every(isErrorType)) return 2;
  const isCode = (part: ts.Type): boolean => part.isStringLiteral() || intrinsicNameOf(part) === 'string';
  return index === 0 && live.every((part) => isCode(part) || isOpenType(part)) ? 1 : 0;
}

function isErrorType(type: ts.Type): boolean {
  if (/(?:Error|Exception|Failure)$/.test((type.aliasSymbol ?? type.getSymbol())?.name ?? '')) return true;
  return type.getProperty('message') !== undefined && type.getProperty('stack') !== undefined;
}

function failedValueOf(values: Column): Shape['failedValue'] {
  return values.some((parts) => parts.length === 1 && intrinsicNameOf(parts[0]!) === 'null') ? 'null' : 'undefined';
}
