import type { Node, SourceCode, TSESTree, Variable } from '../../syntax/ast.js';
import { enclosingFunction, type FunctionNode, isFunction } from '../../syntax/functions.js';
import { globalNameOf } from '../../syntax/globals.js';
import { lookUp } from '../../syntax/variables.js';
import type { Expectation, Plan } from '../plan/plan.js';
import type { TryFacts } from '../plan/try-facts.js';
import { constantValueOf } from '../plan/variable-facts.js';
import { typesOf } from './checker.js';
import { annotationOf, evolvesAs, isNamed, isTopType, mayBeUnion, typeOfLiteralInitialiser } from './declared.js';
import { changesInferredReturn } from './inferred-return.js';

/**
 * In `user = await get()` and `return await get()`, TypeScript infers the type arguments of `get` from the type that
 * it expects there. Inside a closure it expects nothing, so the type has to be restated. `lost` where it cannot be.
 */
export function expectationFor(plan: Plan, facts: TryFacts): Expectation | 'lost' | undefined {
  const { carrier } = plan;
  if (carrier?.role === 'discard') return undefined;
  if (!carrier || carrier.role === 'return') return ofReturn(plan, facts);
  if (!carrier.variable?.defs.length) return undefined;

  const expectation = ofVariable(carrier.variable, plan, facts);
  return expectation && facts.dialect === 'jsdoc' ? 'lost' : expectation;
}

function ofVariable(variable: Variable, plan: Plan, { sourceCode, dialect }: TryFacts): Expectation | undefined {
  const { role, statement, value } = plan.carrier!;
  const annotation = annotationOf(variable);
  const isInferred = statement.type === 'VariableDeclaration' || evolvesAs(variable);
  if (annotation ? isTopType(annotation) : isInferred && !hasJsDocType(variable, sourceCode)) return undefined;

  // The annotation of a declaration that the slot replaces has nowhere else to go.
  const replacesDeclaration = dialect === 'typescript' && (role === 'declare' || !!plan.mergedDeclaration);
  const isWanted = takesContext(value, sourceCode);
  const literalType = typeOfLiteralInitialiser(variable);
  const type = annotation ?? literalType ?? `typeof ${variable.name}`;
  const isBoolean = annotation?.type === 'TSBooleanKeyword' || literalType === 'boolean';
  if (isBoolean || !mayBeUnion(variable, sourceCode)) {
    return isWanted || replacesDeclaration ? { by: 'returnType', type } : undefined;
  }
  // A return type would hide which member of the union is assigned, and the code below may rely on that.
  return isWanted ? { by: 'satisfies', type } : undefined;
}

function hasJsDocType({ defs: [definition] }: Variable, sourceCode: SourceCode): boolean {
  return !!definition?.parent && sourceCode.getCommentsBefore(definition.parent).some(isTypeTag);
}

function isTypeTag({ value }: TSESTree.Comment): boolean {
  return /@(?:type|returns?)\s*\{/.test(value);
}

function ofReturn(plan: Plan, facts: TryFacts): Expectation | 'lost' | undefined {
  const { sourceCode, statement, directives, dialect } = facts;
  const values = plan.carrier ? [plan.carrier.value] : plan.returns.flatMap(({ argument }) => argument ?? []);
  const owner = enclosingFunction(statement);
  if (!owner || values.length === 0) return undefined;

  // An error that a directive expects may be one of the return type's.
  const isWanted =
    values.some((value) => takesContext(value, sourceCode)) || directives.some(({ isTypeScript }) => isTypeScript);
  const annotation = owner.returnType?.typeAnnotation;
  if (annotation && !owner.generator) {
    const mayOmitValue = plan.fallsThrough || values.length < plan.returns.length;
    if (!isWanted && !mayOmitValue) return undefined;
    return { by: 'returnType', type: promisedBy(annotation) ?? `Awaited<${sourceCode.getText(annotation)}>` };
  }
  if (annotation || mayBeTypedFromOutside(owner) || (dialect === 'jsdoc' && isDocumented(owner, sourceCode))) {
    return isWanted || plan.fallsThrough ? 'lost' : undefined;
  }
  return changesInferredReturn(plan, values, owner, facts) ? 'lost' : undefined;
}

function promisedBy(annotation: TSESTree.TypeNode): Node | undefined {
  if (annotation.type !== 'TSTypeReference' || !isNamed(annotation.typeName, 'Promise')) return undefined;
  return annotation.typeArguments?.params[0];
}

/** Whether the function may take its return type from where it stands, as a callback does. */
function mayBeTypedFromOutside(owner: FunctionNode): boolean {
  if (owner.type === 'FunctionDeclaration') return false;
  let holder: Node = owner.parent;
  while (['Property', 'ObjectExpression', 'ArrayExpression'].includes(holder.type)) holder = holder.parent!;
  if (holder.type === 'VariableDeclarator') return !!holder.id.typeAnnotation;
  if (holder.type === 'PropertyDefinition') return !!holder.typeAnnotation;
  return holder.type !== 'MethodDefinition' && holder.type !== 'ExportDefaultDeclaration';
}

function isDocumented(owner: Node, sourceCode: SourceCode): boolean {
  for (let node: Node | undefined = owner; node && node.type !== 'BlockStatement'; node = node.parent) {
    if (node.type !== 'Program' && sourceCode.getCommentsBefore(node).some(isTypeTag)) return true;
  }
  return false;
}

/** Whether the type of the expression may depend on the type expected of it, or on not being returned by a closure. */
function takesContext(node: Node, sourceCode: SourceCode): boolean {
  const types = typesOf(sourceCode);
  switch (node.type) {
    case 'AwaitExpression':
      return !isReference(node.argument) && takesContext(node.argument, sourceCode);
    case 'ChainExpression':
    case 'TSNonNullExpression':
      return takesContext(node.expression, sourceCode);
    case 'TSAsExpression':
    case 'ImportExpression':
      return false;
    case 'Literal':
      return node.raw !== 'null';
    case 'CallExpression':
    case 'NewExpression':
      if (node.typeArguments) return false;
      return types ? types.mayBeGeneric(node) : !isPlainCallee(node.callee, sourceCode);
    case 'Identifier':
      if (
        node.name === 'undefined' ||
        constantValueOf(lookUp(node.name, node, sourceCode))?.type === 'AwaitExpression'
      ) {
        return false;
      }
      return types?.mayBeLiteral(node) ?? true;
    case 'MemberExpression':
      return types?.mayBeLiteral(node) ?? true;
    default:
      return true;
  }
}

function isReference({ type }: Node): boolean {
  return type === 'Identifier' || type === 'MemberExpression';
}

/** Whether the file itself shows that the callee has no type parameters. */
function isPlainCallee(callee: Node, sourceCode: SourceCode): boolean {
  if (/^(?:fetch|String|Number|JSON\.(?:parse|stringify))$/.test(globalNameOf(callee, sourceCode))) return true;
  const variable = callee.type === 'Identifier' ? lookUp(callee.name, callee, sourceCode) : undefined;
  if (!variable) return false;
  const declared = annotationOf(variable) ?? constantValueOf(variable);
  const isSignature =
    isFunction(declared) || declared?.type === 'TSDeclareFunction' || declared?.type === 'TSFunctionType';
  return isSignature && !declared.typeParameters;
}
