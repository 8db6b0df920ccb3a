import { strictFlagOf } from '../../project/compiler-options.js';
import type { Node, SourceCode, Variable } from '../../syntax/ast.js';
import { callOf, memberAccessOn } from '../../syntax/calls.js';
import { isFunction } from '../../syntax/functions.js';
import { globalNameOf } from '../../syntax/globals.js';
import { keyOf } from '../../syntax/keys.js';
import type { TryFacts } from '../plan/try-facts.js';
import { typesOf } from './checker.js';

/** The type of the catch parameter; none where only compiler settings that we cannot find could tell. */
export function caughtTypeOf({ statement, context, sourceCode }: TryFacts): string | undefined {
  const param = statement.handler.param!;
  const annotation = param.typeAnnotation?.typeAnnotation;
  if (annotation) return sourceCode.getText(annotation);
  if (param.type !== 'Identifier') return 'any';
  const checked = typesOf(sourceCode)?.keywordOf(param);
  if (checked) return checked;
  const isUnknown = strictFlagOf('useUnknownInCatchVariables', context);
  return isUnknown === undefined ? undefined : isUnknown ? 'unknown' : 'any';
}

/** The annotation that the parameter needs as a declaration. `thrownValue` gives `unknown`, and the slot an `Error`. */
export function typeToAdd(
  variable: Variable | undefined,
  unwraps: boolean,
  facts: TryFacts,
): 'any' | 'unknown' | undefined {
  const { statement, sourceCode } = facts;
  const param = statement.handler.param!;
  if (param.typeAnnotation || sourceCode.getCommentsBefore(param).some(({ value }) => value.includes('@type'))) return;
  const isUnknown =
    caughtTypeOf(facts) === 'unknown' ||
    variable?.references.every(
      (use) => use.isRead() && (takesAnything(use.identifier, sourceCode) || isGuarded(use.identifier)),
    );
  if (!isUnknown) return 'any';
  return unwraps ? undefined : 'unknown';
}

/** `'list' in e`, or `e.list.map((item) => …)`, whose callback has no types if `e` is `any`. */
export function narrowsOnlyUnknown(use: Node & { name: string }): boolean {
  if (use.parent?.type === 'BinaryExpression' && use.parent.operator === 'in') return true;
  let end: Node = use;
  for (let member = memberAccessOn(end); member; member = memberAccessOn(end)) end = member;
  return !!callOf(end)?.arguments.some(isFunction) && !isGuarded(use);
}

/** Whether the use compiles whatever its type is. */
export function takesAnything(use: Node, sourceCode: SourceCode): boolean {
  const parent = use.parent!;
  switch (parent.type) {
    case 'ThrowStatement':
    case 'TSAsExpression':
    case 'TSTypeAssertion':
      return true;
    case 'TemplateLiteral':
      return parent.parent.type !== 'TaggedTemplateExpression';
    case 'UnaryExpression':
      return parent.operator === 'typeof' || parent.operator === '!';
    case 'BinaryExpression':
      return parent.operator === 'instanceof' ? parent.left === use : /^[=!]==?$/.test(parent.operator);
    case 'CallExpression':
      return /^(?:console\.(?:log|info|warn|error|debug)|String|Promise\.reject)$/.test(
        globalNameOf(parent.callee, sourceCode),
      );
    case 'Property': {
      const call = parent.parent.parent;
      return keyOf(parent) === 'cause' && call.type === 'NewExpression' && !!globalNameOf(call.callee, sourceCode);
    }
    default:
      return false;
  }
}

/** Whether the use lies behind `e instanceof X`, which narrows `any` and `unknown` alike. */
export function isGuarded(use: Node & { name: string }): boolean {
  const proves = (test: Node): boolean => {
    if (test.type === 'LogicalExpression') return test.operator === '&&' && (proves(test.left) || proves(test.right));
    if (test.type !== 'BinaryExpression' || test.operator !== 'instanceof') return false;
    const isVague = test.right.type === 'Identifier' && ['Object', 'Function'].includes(test.right.name);
    return test.left.type === 'Identifier' && test.left.name === use.name && !isVague;
  };
  for (let node: Node = use; node.parent && node.type !== 'CatchClause' && !isFunction(node); node = node.parent) {
    const parent: Node = node.parent;
    if ('consequent' in parent && parent.consequent === node && proves(parent.test!)) return true;
    if (parent.type === 'LogicalExpression' && parent.operator === '&&' && parent.right === node) {
      if (proves(parent.left)) return true;
    }
  }
  return false;
}
