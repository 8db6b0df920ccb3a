import type { Context, Node } from '../../syntax/ast.js';
import { dottedNameOf } from '../../syntax/calls.js';
import { lookUp } from '../../syntax/variables.js';
import { constantValueOf } from '../plan/variable-facts.js';
import { isPlainCallee } from './callees.js';
import { typesOf } from './checker.js';

/** Whether the type of the expression may depend on the type expected of it, or on not being returned by a closure. */
export function takesContext(node: Node, context: Context): boolean {
  const { sourceCode } = context;
  const types = typesOf(sourceCode);
  switch (node.type) {
    case 'AwaitExpression':
      return !isReference(node.argument) && takesContext(node.argument, context);
    case 'ChainExpression':
    case 'TSNonNullExpression':
      return takesContext(node.expression, context);
    case 'TSAsExpression':
    case 'ImportExpression':
    case 'JSXElement':
    case 'JSXFragment':
      return false;
    case 'Literal':
      return node.raw !== 'null';
    case 'CallExpression':
    case 'NewExpression':
      if (node.typeArguments) return false;
      return types ? types.mayBeGeneric(node) : !isPlainCallee(node.callee, context);
    case 'Identifier':
      if (node.name === 'undefined') return false;
      if (constantValueOf(lookUp(node.name, node, sourceCode))?.type === 'AwaitExpression') return false;
      return types?.mayBeLiteral(node) ?? true;
    case 'MemberExpression':
      return types?.mayBeLiteral(node) ?? true;
    default:
      return true;
  }
}

/** Whether the place of an awaited value may expect a type of it. A cast gives its own type either way. */
export function givesContext(value: Node): boolean {
  const parent = value.parent!;
  if (parent.type !== 'VariableDeclarator') return !/^(?:Member|TSAs|Unary)Expression$/.test(parent.type);
  if (parent.id.typeAnnotation) return true;
  // An array pattern asks for a tuple, which `Promise.all` gives anyway.
  const call = value.type === 'AwaitExpression' && value.argument.type === 'CallExpression' && value.argument;
  return parent.id.type === 'ArrayPattern' && !(call && dottedNameOf(call.callee)?.startsWith('Promise.all'));
}

function isReference({ type }: Node): boolean {
  return type === 'Identifier' || type === 'MemberExpression';
}
