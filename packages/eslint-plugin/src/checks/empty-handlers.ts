import type { Node, TSESTree } from '../syntax/ast.js';
import { lastNameOf } from '../syntax/calls.js';
import { isEmptyValue } from '../syntax/empty.js';
import { isFunction } from '../syntax/functions.js';
import { isFlowRoot } from '../syntax/roots.js';

export function hasEmptyCatch({ handler }: TSESTree.TryStatement): boolean {
  return handler?.body.body.length === 0;
}

/** `() => {}`, `() => null` or `noop`. */
export function isEmptyFunction(node: Node | undefined): boolean {
  if (!isFunction(node)) return node !== undefined && lastNameOf(node) === 'noop';
  return node.body.type === 'BlockStatement' ? node.body.body.length === 0 : isEmptyValue(node.body);
}

export function isUnderEmptyCatch(node: Node): boolean {
  const handler = handlerAround(node);
  return handler?.type === 'TryStatement' ? hasEmptyCatch(handler) : isEmptyFunction(handler?.arguments[0]);
}

/** The nearest `try` with a `catch`, or `.catch(…)` call, that a rejection at `node` would reach in its function. */
export function handlerAround(node: Node): TSESTree.TryStatement | TSESTree.CallExpression | undefined {
  for (let inner = node; inner.parent && !isFlowRoot(inner); inner = inner.parent) {
    const { parent } = inner;
    if (inner.type === 'CallExpression' && lastNameOf(inner.callee) === 'catch') return inner;
    if (parent.type === 'TryStatement' && parent.block === inner && parent.handler) return parent;
  }
  return undefined;
}
