import type { Node } from '../../syntax/ast.js';
import { isFunction } from '../../syntax/functions.js';
import { isLoop } from '../../syntax/loops.js';
import { memoize } from '../../syntax/memoize.js';

/** The statements among which `statement` stands; none where it is the body of an `if`, a loop or a label. */
export function siblingsOf({ parent }: Node): readonly Node[] | undefined {
  if (parent?.type === 'SwitchCase') return parent.consequent;
  const body = (parent as { body?: unknown } | undefined)?.body;
  return Array.isArray(body) ? body : undefined;
}

/** The nodes around `node`, innermost first, short of its function. */
export function surroundingsOf(node: Node): Node[] {
  const surroundings: Node[] = [];
  for (let outer = node.parent; outer && !isFunction(outer); outer = outer.parent) surroundings.push(outer);
  return surroundings;
}

export function outermostLoopAround(node: Node): Node | undefined {
  return surroundingsOf(node).findLast(isLoop);
}

/** Whether to finish `statement` is the same as to `return;` from its function. */
export function endsFunction(statement: Node): boolean {
  for (let node = statement; node.parent; node = node.parent) {
    const { parent } = node;
    if (isFunction(parent)) return true;
    const isLast =
      parent.type === 'BlockStatement'
        ? parent.body.at(-1) === node
        : parent.type === 'TryStatement'
          ? parent.finalizer !== node
          : parent.type === 'IfStatement' || parent.type === 'CatchClause';
    if (!isLast) return false;
  }
  return false;
}

/** Whether leaving the function from inside `statement` runs code: a `finally`, a disposal, an iterator's `return`. */
export function hasCleanUp(statement: Node): boolean {
  return [statement, ...surroundingsOf(statement)].some((node) => {
    if (node.type === 'TryStatement') return !!node.finalizer;
    if (node.type === 'ForStatement') return !!node.init && isUsing(node.init);
    return node.type === 'ForOfStatement' || (node.type === 'BlockStatement' && disposesAround(node));
  });
}

export function disposes(block: Node & { body: Node[] }): boolean {
  return block.body.some(isUsing);
}

const disposesAround = memoize(disposes);

function isUsing(node: Node): boolean {
  return node.type === 'VariableDeclaration' && node.kind.endsWith('using');
}
