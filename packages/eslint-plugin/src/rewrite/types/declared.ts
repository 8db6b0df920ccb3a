import type { Node, SourceCode, TSESTree, Variable } from '../../syntax/ast.js';
import { commentsBetween } from '../../syntax/comments.js';
import { isEmptyValue } from '../../syntax/empty.js';
import { isFunction } from '../../syntax/functions.js';
import { lookUp } from '../../syntax/variables.js';
import { constantValueOf } from '../plan/variable-facts.js';
import { typesOf } from './checker.js';

const NEVER_A_UNION =
  /^TS(?:(?:Number|String|BigInt|Symbol|Object)Keyword|ArrayType|TupleType|TypeLiteral|FunctionType)$/;

export function annotationOf({ identifiers: [declared] }: Variable): TSESTree.TypeNode | undefined {
  return declared?.typeAnnotation?.typeAnnotation;
}

/** The declarator of `let x = …`; none for a parameter, a pattern or the variable of a `for … of`. */
export function declaratorOf({ defs: [definition] }: Variable): TSESTree.VariableDeclarator | undefined {
  if (definition?.type !== 'Variable' || definition.node.id !== definition.name) return undefined;
  return 'right' in definition.parent.parent ? undefined : definition.node;
}

/** Whether TypeScript types the variable from each assignment as it goes: `let x;`, `let x = null`, `const x = []`. */
export function evolvesAs(variable: Variable): 'value' | 'array' | undefined {
  const declarator = declaratorOf(variable);
  if (!declarator || annotationOf(variable)) return undefined;
  const { init } = declarator;
  if (init?.type === 'ArrayExpression' && init.elements.length === 0) return 'array';
  if (declarator.parent.kind === 'const') return undefined;
  return !init || isEmptyValue(init) ? 'value' : undefined;
}

/** `number` for `let count = 0`. */
export function typeOfLiteralInitialiser(variable: Variable): string | undefined {
  const init = annotationOf(variable) ? undefined : declaratorOf(variable)?.init;
  const type = init?.type === 'Literal' ? typeof init.value : undefined;
  return type === 'object' ? undefined : type;
}

/** Whether an assignment can narrow the variable. */
export function mayBeUnion(variable: Variable, sourceCode: SourceCode): boolean {
  const types = typesOf(sourceCode);
  if (types && variable.identifiers[0]) return types.mayBeDeclaredUnion(variable.identifiers[0]);

  const annotation = annotationOf(variable);
  if (!annotation) return !['number', 'string'].includes(typeOfLiteralInitialiser(variable) ?? '');
  if (annotation.type !== 'TSTypeReference') return !NEVER_A_UNION.test(annotation.type) && !isTopType(annotation);
  if (annotation.typeName.type !== 'Identifier') return true;
  const { name } = annotation.typeName;
  const declaration = lookUp(name, annotation, sourceCode)?.defs[0]?.node;
  if (!declaration) return !/^(?:Array|Map|Set|Record|Response|Buffer|Uint8Array|Date|URL)$/.test(name);
  return declaration.type !== 'TSInterfaceDeclaration' && declaration.type !== 'ClassDeclaration';
}

export function isTopType({ type }: Node): boolean {
  return type === 'TSAnyKeyword' || type === 'TSUnknownKeyword';
}

export function isNamed(node: Node, name: string): boolean {
  return node.type === 'Identifier' && node.name === name;
}

export function startsUnassigned(variable: Variable): boolean {
  const declarator = declaratorOf(variable);
  const annotation = annotationOf(variable);
  if (!declarator || declarator.init || declarator.definite) return false;
  const members = annotation?.type === 'TSUnionType' ? annotation.types : annotation ? [annotation] : [];
  return !members.some((member) => isTopType(member) || member.type === 'TSUndefinedKeyword');
}

/** The one signature that the file gives a callee, as a function or as the type of a variable. */
export function declaredSignatureOf(callee: Node, sourceCode: SourceCode) {
  const variable = callee.type === 'Identifier' ? lookUp(callee.name, callee, sourceCode) : undefined;
  const declared = variable && (annotationOf(variable) ?? constantValueOf(variable));
  const isSignature =
    isFunction(declared) || declared?.type === 'TSDeclareFunction' || declared?.type === 'TSFunctionType';
  return isSignature ? declared : undefined;
}

/** Whether the value is cast to the very type of an annotation, which then adds nothing. */
export function isCastTo(annotation: Node | undefined, value: Node, sourceCode: SourceCode): boolean {
  if (!annotation || value.type !== 'TSAsExpression' || commentsBetween(...annotation.range, sourceCode).length > 0)
    return false;
  return sourceCode.getText(annotation) === sourceCode.getText(value.typeAnnotation);
}
