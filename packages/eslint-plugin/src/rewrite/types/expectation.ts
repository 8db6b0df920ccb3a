import { strictFlagOf } from '../../project/compiler-options.js';
import type { Node, SourceCode, TSESTree, Variable } from '../../syntax/ast.js';
import { isEmptyValue } from '../../syntax/empty.js';
import { enclosingFunction, type FunctionNode } from '../../syntax/functions.js';
import { promisedBy } from '../../syntax/promised.js';
import { declaresVariable, type Expectation, needsNoClosure, type Plan } from '../plan/plan.js';
import type { TryFacts } from '../plan/try-facts.js';
import { isParsedBody, isPromise } from './callees.js';
import { typesOf } from './checker.js';
import { givesContext, takesContext } from './contextual-type.js';
import { annotationOf, evolvesAs, isCastTo, isTopType, mayBeUnion, typeOfLiteralInitialiser } from './declared.js';
import { changesInferredReturn, mayBeWidened } from './inferred-return.js';

/**
 * In `user = await get()` and `return await get()`, TypeScript infers the type arguments of `get` from the type that
 * it expects there. Inside a closure it expects nothing, so the type has to be restated. `lost` where it cannot be.
 */
export function expectationFor(plan: Plan, facts: TryFacts): Expectation | 'lost' | undefined {
  const { carrier } = plan;
  if (carrier?.role === 'discard') return undefined;
  if (!carrier || carrier.role === 'return') return ofReturn(plan, facts);
  if (!carrier.variable)
    return givesContext(carrier.value) && takesContext(carrier.value, facts.context) ? 'lost' : undefined;
  if (carrier.variable.defs.length === 0) return undefined;

  const expectation = ofVariable(carrier.variable, plan, facts);
  return expectation && facts.dialect === 'jsdoc' ? 'lost' : expectation;
}

function ofVariable(
  variable: Variable,
  plan: Plan,
  { context, sourceCode, dialect }: TryFacts,
): Expectation | 'lost' | undefined {
  const { statement, value } = plan.carrier!;
  const annotation = annotationOf(variable);
  const isInferred = statement.type === 'VariableDeclaration' || evolvesAs(variable);
  if (!annotation && isInferred && !hasJsDocType(variable, sourceCode)) return undefined;

  // The annotation of a declaration that the slot replaces has nowhere else to go.
  const replacesDeclaration = dialect === 'typescript' && !plan.boxed && declaresVariable(plan);
  if (replacesDeclaration && isCastTo(annotation, value, sourceCode)) return { by: 'cast', type: annotation! };
  if (annotation && isTopType(annotation))
    return replacesDeclaration ? { by: 'typeArgument', type: annotation } : undefined;
  const isWanted = takesContext(value, context);
  const literalType = typeOfLiteralInitialiser(variable);
  const type = annotation ?? literalType ?? `typeof ${variable.name}`;
  const isBoolean = annotation?.type === 'TSBooleanKeyword' || literalType === 'boolean';
  if (isBoolean || !mayBeUnion(variable, sourceCode) || isParsedBody(value, sourceCode)) {
    if (!isWanted && !replacesDeclaration) return undefined;
    // A type argument is plainer, but the overloads of `safeAwait` keep it from reaching a generic call.
    const isEnough = !isWanted && annotation && needsNoClosure(plan) && isPromise(plan.argument.node, context);
    return { by: isEnough ? 'typeArgument' : 'returnType', type };
  }
  // A return type would hide which member of the union is assigned, and the code below may rely on that.
  if (!isWanted) return undefined;
  // A function widens the literal that it returns, `satisfies` or not.
  return mayBeWidened(value, sourceCode) ? 'lost' : { by: 'satisfies', type };
}

function hasJsDocType({ defs: [definition] }: Variable, sourceCode: SourceCode): boolean {
  return !!definition?.parent && sourceCode.getCommentsBefore(definition.parent).some(isTypeTag);
}

function isTypeTag({ value }: TSESTree.Comment): boolean {
  return /@(?:type|returns?)\s*\{/.test(value);
}

function ofReturn(plan: Plan, facts: TryFacts): Expectation | 'lost' | undefined {
  const { context, sourceCode, statement, directives, dialect } = facts;
  const values = plan.carrier ? [plan.carrier.value] : plan.returns.flatMap(({ argument }) => argument ?? []);
  const owner = enclosingFunction(statement);
  if (!owner || values.length === 0) return undefined;

  // Without `strictNullChecks`, a function that returns `null` has an implicit `any`.
  const turnsAny =
    (plan.boxed ? values.some(isEmptyValue) : values.every(isEmptyValue)) && !strictFlagOf('strictNullChecks', context);
  // An error that a directive expects may be one of the return type's.
  const isWanted =
    turnsAny ||
    values.some((value) => takesContext(value, context)) ||
    directives.some(({ tool }) => tool === 'typescript');
  const annotation = owner.returnType?.typeAnnotation;
  if (annotation) {
    const mayOmitValue = plan.fallsThrough || values.length < plan.returns.length;
    const takesAnything = promisedBy(annotation)?.type === 'TSAnyKeyword' && !turnsAny && directives.length === 0;
    // With no type to stop it, an `any` would be returned twice, and linters report each time.
    const leaksAny = plan.argument.form === 'block' && values.some((value) => isAny(value, sourceCode));
    if ((!(isWanted || leaksAny) || takesAnything) && !mayOmitValue) return undefined;
    return { by: 'returnType', type: promisedBy(annotation) ?? `Awaited<${sourceCode.getText(annotation)}>` };
  }
  if (mayBeTypedFromOutside(owner) || (dialect === 'jsdoc' && isDocumented(owner, sourceCode))) {
    return isWanted || plan.fallsThrough ? 'lost' : undefined;
  }
  return turnsAny || changesInferredReturn(plan, values, owner, facts) ? 'lost' : undefined;
}

export function isAny(value: Node, sourceCode: SourceCode): boolean {
  return typesOf(sourceCode)?.keywordOf(value) === 'any';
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
