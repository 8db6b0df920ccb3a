import type { Node } from '../../syntax/ast.js';
import { plainlyExits } from '../../syntax/returns.js';
import { isFlowRoot } from '../../syntax/roots.js';

/** What runs after `statement`, in its function. */
export function statementsAfter(statement: Node): Node[] {
  const rest: Node[] = [];
  for (let node = statement; node.parent && !isFlowRoot(node); node = node.parent) {
    const { parent } = node;
    if (parent.type !== 'BlockStatement' && parent.type !== 'Program') continue;
    rest.push(...parent.body.filter(({ range }) => range[0] >= node.range[1]));
    if (plainlyExits(parent)) break;
  }
  return rest;
}
