import type { Node, SourceCode } from './ast.js';
import { childrenOf } from './children.js';
import type { FunctionNode } from './functions.js';

const HOLDS_STATEMENTS = new Set([
  'BlockStatement',
  'CatchClause',
  'DoWhileStatement',
  'ForInStatement',
  'ForOfStatement',
  'ForStatement',
  'IfStatement',
  'LabeledStatement',
  'SwitchCase',
  'SwitchStatement',
  'TryStatement',
  'WhileStatement',
  'WithStatement',
]);

/** What `fn` returns, one entry for each way out; `null` for a bare `return`, or for running off its end. */
export function returnedBy(fn: FunctionNode, sourceCode: SourceCode): (Node | null)[] {
  if (fn.body.type !== 'BlockStatement') return [fn.body];
  const returned: (Node | null)[] = [];
  const stack: Node[] = [fn.body];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (node.type === 'ReturnStatement') returned.push(node.argument);
    else if (HOLDS_STATEMENTS.has(node.type))
      for (const child of childrenOf(node, sourceCode).reverse()) stack.push(child);
  }
  if (!plainlyExits(fn.body)) returned.push(null);
  return returned;
}

/** Whether every way through `statement` ends in `return` or `throw`, as far as its last statements show. */
export function plainlyExits(statement: Node | null | undefined): boolean {
  let node = statement;
  // A long `else if` chain must not be a deep recursion.
  for (; node?.type === 'IfStatement'; node = node.alternate) if (!plainlyExits(node.consequent)) return false;
  if (node?.type === 'BlockStatement') return plainlyExits(node.body.at(-1));
  if (node?.type === 'TryStatement') {
    return plainlyExits(node.block) && (!node.handler || plainlyExits(node.handler.body));
  }
  return node?.type === 'ReturnStatement' || node?.type === 'ThrowStatement';
}

/** The expression that is all there is to `fn`: `x` of `() => x` or `{ return x; }`. */
export function soleExpressionOf({ body }: FunctionNode): Node | undefined {
  if (body.type !== 'BlockStatement') return body;
  const [only, ...rest] = body.body;
  return only?.type === 'ReturnStatement' && rest.length === 0 ? (only.argument ?? undefined) : undefined;
}
