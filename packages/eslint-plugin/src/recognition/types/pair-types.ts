import type ts from 'typescript';
import { type Shape, shapeOf } from '../../model/shapes.js';
import { isErrorName } from '../../syntax/error-names.js';
import { intrinsicNameOf, isEmptyType, isOpenType, unionParts } from './type-info.js';

type Column = readonly (readonly ts.Type[])[];

const isLive = (parts: readonly ts.Type[]): boolean => !parts.every(isEmptyType);

/** Each member fills one of the two at most, and both success and failure occur. */
function areExclusive(errors: Column, values: Column): boolean {
  const failures = errors.map(isLive);
  return (
    failures.includes(true) && failures.includes(false) && !values.some((parts, at) => failures[at] && isLive(parts))
  );
}

/** The order of the slots, if the members of a union are the pairs of a result. */
export function shapeOfPairs(members: readonly ts.Type[], checker: ts.TypeChecker): Shape | undefined {
  if (!members.every((member) => checker.isTupleType(member) && !member.getProperty('2'))) return undefined;
  const column = (key: string): Column =>
    members.map((member) => {
      const slot = member.getProperty(key);
      return slot ? unionParts(checker.getTypeOfSymbol(slot)) : [];
    });
  const [first, second] = [column('0'), column('1')];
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
