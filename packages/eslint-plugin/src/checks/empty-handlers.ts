import type { Node, TSESTree } from '../syntax/ast.js';
import { lastNameOf } from '../syntax/calls.js';
import { isEmptyValue } from '../syntax/empty.js';
import { isFunction } from '../syntax/functions.js';

export function hasEmptyCatch({ handler }: TSESTree.TryStatement): boolean {
  return handler?.body.body.length === 0;
}

/** `() => {}`, `() => null` or `noop`. */
export function isEmptyFunction(node: Node | undefined): boolean {
  if (!isFunction(node)) return node !== undefined && lastNameOf(node) === 'noop';
  return node.body.type === 'BlockStatement' ? node.body.body.length === 0 : isEmptyValue(node.body);
}
