import type ts from 'typescript';
import type { ResultValue } from '../../model/abstract-values.js';
import { OUTCOME_KEYS, resultOfVariants } from '../../model/object-variants.js';
import type { Content, Variant } from '../../model/variant.js';
import { intrinsicNameOf, isEmptyType, isOpenType, unionParts } from './type-info.js';

/** The result that the members of a union make up, if they are objects that report failure, or nothing. */
export function resultOfObjects(members: readonly ts.Type[], checker: ts.TypeChecker): ResultValue | undefined {
  const objects = members.filter((member) => !isEmptyType(member));
  if (!objects.some((member) => mayTellOutcome(member)) || !objects.every(isPlainObject)) return undefined;
  const isSole = objects.length === 1;
  const judged = resultOfVariants(
    members.map((member) => (isEmptyType(member) ? undefined : variantOf(member, isSole, checker))),
  );
  // A package's optional `error` proves little: Slack and Apollo declare one and throw, and dotenv's is no fault.
  return isSole && !judged?.shape.predicates && hasInstalledError(objects[0]!) ? undefined : judged;
}

export function mayTellOutcome(type: ts.Type): boolean {
  return OUTCOME_KEYS.some((key) => type.getProperty(key));
}

function isPlainObject(type: ts.Type): boolean {
  return !intrinsicNameOf(type) && !type.isLiteral() && !type.getNumberIndexType();
}

function hasInstalledError(type: ts.Type): boolean {
  const declarations = OUTCOME_KEYS.flatMap((key) => type.getProperty(key)?.declarations ?? []);
  return declarations.some((declaration) => declaration.getSourceFile().fileName.includes('/node_modules/'));
}

function variantOf(type: ts.Type, isSole: boolean, checker: ts.TypeChecker): Variant {
  const entries = type.getProperties().map((property): [string, Content] => {
    const parts = unionParts(checker.getTypeOfSymbol(property));
    // In a union, `error: unknown` marks the member that failed. Alone, it has to stand for both outcomes.
    const mayBeMissing = isOptional(property) || (isSole && parts.some(isOpenType));
    return [property.name, contentOf(parts, mayBeMissing)];
  });
  return { keys: new Map(entries), isOpen: type.getStringIndexType() !== undefined };
}

/** Without `strictNullChecks`, only the declaration shows it. */
function isOptional({ valueDeclaration }: ts.Symbol): boolean {
  return (valueDeclaration as ts.PropertySignature | undefined)?.questionToken !== undefined;
}

export function contentOf(parts: readonly ts.Type[], mayBeMissing: boolean): Content {
  const present = parts.filter((part) => !isEmptyType(part));
  const only = parts.length === 1 ? intrinsicNameOf(parts[0]!) : undefined;
  if (present.length === 0) return only === 'null' ? 'null' : 'undefined';
  if (present.every((part) => part.getCallSignatures().length > 0)) return 'method';
  if (mayBeMissing || present.length < parts.length) return 'optional';
  return only === 'true' || only === 'false' ? only : 'filled';
}
