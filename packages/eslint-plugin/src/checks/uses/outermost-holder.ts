import type { Recognizer } from '../../recognition/recognizer.js';
import type { Node } from '../../syntax/ast.js';
import { callTaking, dottedNameOf, memberAccessOn } from '../../syntax/calls.js';
import { isDiscarded } from '../../syntax/positions.js';
import { outermost } from '../../syntax/transparent.js';

/** The outermost expression that still holds the results of `start`: `await Promise.all([start])`, say. */
export function outermostCarrierOf(start: Node, recognizer: Recognizer, visited: Set<Node>): Node | undefined {
  for (let node: Node | undefined = outermost(start); !visited.has(node);) {
    visited.add(node);
    const carrier = carrierOf(node, recognizer);
    if (!carrier) return node;
    node = outermost(carrier);
  }
  return undefined;
}

function carrierOf(node: Node, recognizer: Recognizer): Node | undefined {
  const yielded = recognizer.yieldOf(node);
  const parent = node.parent!;
  if (!yielded || isDiscarded(node)) return undefined;
  switch (parent.type) {
    case 'AwaitExpression':
    case 'ArrayExpression':
    case 'SequenceExpression':
      return parent;
    case 'SpreadElement':
      return parent.parent.type === 'ArrayExpression' ? parent.parent : undefined;
    case 'ConditionalExpression':
      return parent.test === node ? undefined : parent;
    case 'LogicalExpression':
      return parent.right === node || (parent.operator !== '&&' && yielded.isPartial) ? parent : undefined;
    case 'MemberExpression':
      return yielded.kind === 'list' && memberAccessOn(node) && recognizer.yieldOf(parent) ? parent : undefined;
    default: {
      const call = callTaking(node);
      return call && dottedNameOf(call.callee)?.startsWith('Promise.') ? call : undefined;
    }
  }
}
