import type { Node, SourceCode, TSESTree, Variable } from '../../syntax/ast.js';
import { callOf, memberAccessOn } from '../../syntax/calls.js';
import { isFunction } from '../../syntax/functions.js';
import { globalNameOf } from '../../syntax/globals.js';
import { keyOf } from '../../syntax/keys.js';
import type { TryFacts } from '../plan/try-facts.js';
import { typesOf } from './checker.js';

type Parameter = NonNullable<TSESTree.CatchClause['param']>;

/** The type of a catch parameter; none where only the compiler's settings could tell. */
export function caughtTypeOf(param: Parameter, sourceCode: SourceCode): string | undefined {
  const annotation = param.typeAnnotation?.typeAnnotation;
  if (annotation) return sourceCode.getText(annotation);
  return param.type === 'Identifier' ? typesOf(sourceCode)?.keywordOf(param) : 'any';
}

/** The annotation that the parameter needs as a declaration. `thrownValue` gives `unknown`, and the slot an `Error`. */
export function typeToAdd(
  variable: Variable | undefined,
  param: Parameter,
  { sourceCode, assumeErrors }: TryFacts,
): 'any' | 'unknown' | undefined {
  if (param.typeAnnotation || sourceCode.getCommentsBefore(param).some(({ value }) => value.includes('@type'))) return;
  const isUnknown =
    caughtTypeOf(param, sourceCode) === 'unknown' ||
    variable?.references.every(
      (use) => use.isRead() && (takesAnything(use.identifier, sourceCode) || isGuarded(use.identifier)),
    );
  if (!isUnknown) return 'any';
  return assumeErrors ? 'unknown' : undefined;
}

/** Whether every use of the parameter still compiles when it is an `Error`. */
export function acceptsError({ references }: Variable, param: Parameter, sourceCode: SourceCode): boolean {
  const isUnknown = caughtTypeOf(param, sourceCode) === 'unknown';
  return references.every(({ identifier }) => {
    const { parent } = identifier;
    if (parent.type === 'MemberExpression') return ['message', 'name'].includes(keyOf(parent) ?? '');
    // A test or a cast can narrow an `Error` to `never`, or be rejected as impossible.
    if (['BinaryExpression', 'UnaryExpression', 'TSAsExpression'].includes(parent.type)) return false;
    const isPassedOn = parent.type === 'CallExpression' && parent.parent.type === 'ExpressionStatement';
    return takesAnything(identifier, sourceCode) || (isUnknown && isPassedOn);
  });
}

/** `e.list.map((item) => …)`, whose callback has no types if `e` is `any`: most tests narrow only an `unknown`. */
export function typesCallback(use: Node & { name: string }): boolean {
  let end: Node = use;
  for (let member = memberAccessOn(end); member; member = memberAccessOn(end)) end = member;
  return !!callOf(end)?.arguments.some(isFunction) && !isGuarded(use);
}

function takesAnything(use: Node, sourceCode: SourceCode): boolean {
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
function isGuarded(use: Node & { name: string }): boolean {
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
