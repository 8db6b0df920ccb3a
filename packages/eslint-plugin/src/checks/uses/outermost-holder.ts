import type { Recognizer } from '../../recognition/recognizer.js';
import type { Node } from '../../syntax/ast.js';
import { callTaking, dottedNameOf, memberAccessOn } from '../../syntax/calls.js';
import { isTruthTested } from '../../syntax/conditions.js';
import { isDiscarded } from '../../syntax/positions.js';
import { outermost } from '../../syntax/transparent.js';

/** The outermost expression that still holds the results of `start`: `await Promise.all([start])`, say. */
export function outermostHolderOf(start: Node, recognizer: Recognizer, visited: Set<Node>): Node | undefined {
  for (let node: Node | undefined = outermost(start); !visited.has(node);) {
    visited.add(node);
    const holder = holderOf(node, recognizer);
    if (!holder) return node;
    node = outermost(holder);
  }
  return undefined;
}

function holderOf(node: Node, recognizer: Recognizer): Node | undefined {
  const evaluated = recognizer.resultValueOf(node);
  const parent = node.parent!;
  if (!evaluated || isDiscarded(node)) return undefined;
  switch (parent.type) {
    case 'AwaitExpression':
    case 'ArrayExpression':
    case 'SequenceExpression':
      return parent;
    case 'SpreadElement':
      return parent.parent.type === 'ArrayExpression' && evaluated.kind === 'list' ? parent.parent : undefined;
    case 'ConditionalExpression':
      return parent.test === node ? undefined : parent;
    case 'LogicalExpression':
      if (parent.right === node) return isTruthTested(node) ? undefined : parent;
      return parent.operator !== '&&' && evaluated.isPartial ? parent : undefined;
    case 'MemberExpression':
      return evaluated.kind === 'list' && memberAccessOn(node) && recognizer.resultValueOf(parent) ? parent : undefined;
    default: {
      const call = callTaking(node);
      return call && /^Promise\.(?!allSettled)/.test(dottedNameOf(call.callee) ?? '') ? call : undefined;
    }
  }
}
