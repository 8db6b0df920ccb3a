import type { Node, SourceCode } from '../../syntax/ast.js';
import { enclosingFunction } from '../../syntax/functions.js';
import { isTransparent } from '../../syntax/transparent.js';
import { lookUp } from '../../syntax/variables.js';
import { MAX_DEPTH } from './contents.js';
import { isAssignableAt, isInitialisedAt } from './variable-facts.js';

/** Whether the statement cannot throw and declares nothing, so that it does the same outside the `try`. */
export function isInertStatement(node: Node, sourceCode: SourceCode): boolean {
  const isInertPart = (part: Node | null): boolean => !part || isInertStatement(part, sourceCode);
  switch (node.type) {
    case 'BreakStatement':
    case 'ContinueStatement':
    case 'EmptyStatement':
      return true;
    case 'ExpressionStatement':
      return isInert(node.expression, sourceCode);
    case 'ReturnStatement':
      return !node.argument || isInert(node.argument, sourceCode);
    case 'BlockStatement':
      return node.body.every(isInertPart);
    case 'IfStatement':
      return isInert(node.test, sourceCode) && isInertPart(node.consequent) && isInertPart(node.alternate);
    default:
      return false;
  }
}

/** Whether the expression cannot throw. A property read can: its object may be missing, or it may be a getter. */
export function isInert(node: Node, sourceCode: SourceCode, depth = 0): boolean {
  if (depth > MAX_DEPTH) return false;
  const all = (...parts: (Node | null)[]): boolean =>
    parts.every((part) => !part || isInert(part, sourceCode, depth + 1));
  if (isTransparent(node)) return all(node.expression);
  switch (node.type) {
    case 'Literal':
      return true;
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      // Before ESLint 10, scope analysis misses the variables that JSX tags name.
      return !/<[\w$]/.test(sourceCode.getText(node));
    case 'ThisExpression':
      return !mayPrecedeSuper(node);
    case 'Identifier': {
      const variable = lookUp(node.name, node, sourceCode);
      return variable?.defs.length ? isInitialisedAt(variable, node, sourceCode) : node.name === 'undefined';
    }
    case 'TemplateLiteral':
      return node.expressions.length === 0;
    case 'ArrayExpression':
      return node.elements.every((element) => all(element));
    case 'ObjectExpression':
      return node.properties.every((each) => each.type === 'Property' && !each.computed && all(each.value));
    case 'UnaryExpression':
      if (node.operator === '-') return node.argument.type === 'Literal';
      return ['!', 'void', 'typeof'].includes(node.operator) && all(node.argument);
    case 'BinaryExpression':
      return comparesWithoutCoercion(node.operator, node.right) && all(node.left, node.right);
    case 'LogicalExpression':
      return all(node.left, node.right);
    case 'ConditionalExpression':
      return all(node.test, node.consequent, node.alternate);
    case 'AssignmentExpression': {
      const variable = node.left.type === 'Identifier' && lookUp(node.left.name, node, sourceCode);
      return node.operator === '=' && !!variable && isAssignableAt(variable, node, sourceCode) && all(node.right);
    }
    default:
      return false;
  }
}

function comparesWithoutCoercion(operator: string, right: Node): boolean {
  return /^[=!]==$/.test(operator) || (/^[=!]=$/.test(operator) && right.type === 'Literal' && right.raw === 'null');
}

function mayPrecedeSuper(node: Node): boolean {
  let owner = enclosingFunction(node);
  while (owner?.type === 'ArrowFunctionExpression') owner = enclosingFunction(owner);
  return owner?.parent.type === 'MethodDefinition' && owner.parent.kind === 'constructor';
}
