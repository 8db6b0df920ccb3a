import type { Node, SourceCode } from './ast.js';
import { childrenOf } from './children.js';

/** Whether `node`, or anything in it, passes `test`. The insides of a node that `skips` accepts are not searched. */
export function someDescendant(
  node: Node,
  sourceCode: SourceCode,
  test: (node: Node) => boolean,
  skips?: (node: Node) => boolean,
): boolean {
  const stack = [node];
  for (let next = stack.pop(); next; next = stack.pop()) {
    if (test(next)) return true;
    if (!skips?.(next)) for (const child of childrenOf(next, sourceCode)) stack.push(child);
  }
  return false;
}

/** `node` and everything in it, in no particular order. */
export function descendantsOf(node: Node, sourceCode: SourceCode, skips?: (node: Node) => boolean): Node[] {
  const all = [node];
  for (const next of all) if (!skips?.(next)) for (const child of childrenOf(next, sourceCode)) all.push(child);
  return all;
}

/** The innermost node around the character at `offset`. */
export function nodeAt(offset: number, sourceCode: SourceCode): Node {
  for (let node: Node = sourceCode.ast; ;) {
    const inner: Node | undefined = childrenOf(node, sourceCode).find(
      ({ range }) => range[0] <= offset && offset < range[1],
    );
    if (!inner) return node;
    node = inner;
  }
}
