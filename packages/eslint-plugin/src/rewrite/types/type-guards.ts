import type { Node, SourceCode, TSESTree, Variable } from '../../syntax/ast.js';
import { memberAccessOn } from '../../syntax/calls.js';
import { isFunction } from '../../syntax/functions.js';
import { isLoggerCall } from '../../syntax/loggers.js';
import { memoize } from '../../syntax/memoize.js';
import { lookUp } from '../../syntax/variables.js';
import { contentsOf } from '../plan/contents.js';
import { endingsOf } from '../plan/endings.js';
import { constantValueOf } from '../plan/variable-facts.js';
import { annotationOf } from './declared.js';

/** How far a mention may narrow its type: through one statement, or from there on. */
export type Reach = Node | 'onwards';

const PART_OF_CONDITION = /^(?:(?:Chain|TSNonNull|Unary|Binary|Logical|Sequence|Call)Expression)$/;

export function isWritten(node: Node): boolean {
  const parent = node.parent!;
  switch (parent.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node;
    case 'Property':
      return parent.value === node && parent.parent.type === 'ObjectPattern';
    default:
      return ['ArrayPattern', 'RestElement', 'UpdateExpression'].includes(parent.type);
  }
}

/** How far a test or an assertion at this mention may narrow it. */
export function reachOfTest(mention: Node, sourceCode: SourceCode, followsAliases = true): Reach | undefined {
  let node = mention;
  while (memberAccessOn(node) ?? PART_OF_CONDITION.test(node.parent!.type)) node = memberAccessOn(node) ?? node.parent!;
  const parent = node.parent!;
  switch (parent.type) {
    case 'IfStatement':
      return mayLeaveEarly(parent, sourceCode) ? 'onwards' : parent;
    case 'ForInStatement':
      return parent.right === node ? parent : undefined;
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'ForStatement':
    case 'SwitchStatement':
    case 'SwitchCase':
      return 'onwards';
    case 'ExpressionStatement':
      return node.type === 'CallExpression' && mayAssertAbout(mention, node, sourceCode) ? 'onwards' : undefined;
    case 'VariableDeclarator': {
      // `const ready = x !== null; if (ready) …` narrows `x`.
      const mayBeAlias = followsAliases && parent.init === node && parent.parent.kind === 'const';
      const aliases = mayBeAlias ? sourceCode.getDeclaredVariables(parent) : [];
      return aliases.some((alias) => isTested(alias, sourceCode)) ? 'onwards' : undefined;
    }
    default:
      return undefined;
  }
}

const isTested = memoize(({ references }: Variable, sourceCode: SourceCode): boolean =>
  references.some(
    ({ identifier, init }) => !init && !memberAccessOn(identifier) && reachOfTest(identifier, sourceCode, false),
  ),
);

export const mayLeaveEarly = memoize((statement: TSESTree.IfStatement, sourceCode: SourceCode): boolean =>
  [statement.consequent, statement.alternate].some((arm) => {
    if (!arm) return false;
    if (arm.type === 'IfStatement' || contentsOf(arm, sourceCode).isTooDeep) return true;
    const last = arm.type === 'BlockStatement' ? arm.body.at(-1) : arm;
    const call = last?.type === 'ExpressionStatement' && last.expression.type === 'CallExpression' && last.expression;
    return (call && mayAffectFlow(call, sourceCode)) || [...endingsOf([arm])].some((ending) => ending !== 'normal');
  }),
);

function mayAssertAbout(mention: Node, call: TSESTree.CallExpression, sourceCode: SourceCode): boolean {
  return mention !== call.callee && mayAffectFlow(call, sourceCode);
}

/** A call can assert, or return `never`, only through a name whose type is written out. */
export function mayAffectFlow(call: TSESTree.CallExpression, sourceCode: SourceCode): boolean {
  const { callee } = call;
  if (isLoggerCall(call)) return false;
  let root: Node = callee;
  while (root.type === 'MemberExpression') root = root.object;
  if (root.type !== 'Identifier') return root.type === 'ThisExpression' || root.type === 'Super';

  const variable = lookUp(root.name, root, sourceCode);
  const kind = variable?.defs[0]?.type;
  if (kind === 'Variable' || kind === 'Parameter') return !!annotationOf(variable!);
  const declaration = constantValueOf(variable);
  if (root !== callee || !(isFunction(declaration) || declaration?.type === 'TSDeclareFunction')) return true;
  const returned = declaration.returnType?.typeAnnotation.type;
  return returned === 'TSTypePredicate' || returned === 'TSNeverKeyword' || returned === 'TSTypeReference';
}
