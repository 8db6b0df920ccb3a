import type ts from 'typescript';
import type { Shape } from '../../model/shapes.js';
import { shapeOfTuples, type TupleItem } from '../../model/tuple-variants.js';
import { isErrorName, isErrorTypeName } from '../../syntax/error-names.js';
import { contentOf } from './object-types.js';
import { intrinsicNameOf, isEmptyType, isOpenType, unionParts } from './type-info.js';

/** The order of the slots, if the members of a union are the pairs of a result. */
export function shapeOfPairs(members: readonly ts.Type[], checker: ts.TypeChecker): Shape | undefined {
  if (!members.every((member) => checker.isTupleType(member) && !member.getProperty('2'))) return undefined;
  return shapeOfTuples(members.map((member) => [0, 1].flatMap((index) => itemAt(index, member, checker) ?? [])));
}

function itemAt(index: number, tuple: ts.Type, checker: ts.TypeChecker): TupleItem | undefined {
  const slot = tuple.getProperty(String(index));
  if (!slot) return undefined;
  const parts = unionParts(checker.getTypeOfSymbol(slot));
  const label = (tuple as ts.TupleTypeReference).target.labeledElementDeclarations?.[index]?.name;
  return {
    content: contentOf(parts, false),
    isLabelledAsError: isErrorName((label as ts.Identifier | undefined)?.text),
    mayBeNull: parts.some((part) => intrinsicNameOf(part) === 'null'),
    held: parts.filter((part) => !isEmptyType(part)).map(kindHeldBy),
  };
}

function kindHeldBy(type: ts.Type): TupleItem['held'][number] {
  if (isOpenType(type)) return 'open';
  if (type.isStringLiteral() || intrinsicNameOf(type) === 'string') return 'string';
  const hasErrorFields = type.getProperty('message') !== undefined && type.getProperty('stack') !== undefined;
  return hasErrorFields || isErrorTypeName((type.aliasSymbol ?? type.getSymbol())?.name) ? 'error' : 'other';
}
