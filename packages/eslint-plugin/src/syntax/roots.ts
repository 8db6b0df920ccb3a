import type { Node } from './ast.js';
import { isFunction } from './functions.js';
import { indexFrom } from './ordered.js';

/** Code that runs on a schedule of its own: a file, a function, a class initialiser, or Svelte markup and `$:`. */
export function isFlowRoot(node: Node): boolean {
  const type: string = node.type;
  return (
    isFunction(node) ||
    type === 'Program' ||
    type === 'StaticBlock' ||
    type === 'PropertyDefinition' ||
    type === 'AccessorProperty' ||
    (type.startsWith('Svelte') && type !== 'SvelteScriptElement')
  );
}

export function flowRootOf(node: Node): Node {
  let outer = node;
  while (outer.parent) {
    outer = outer.parent;
    if (isFlowRoot(outer)) break;
  }
  return outer;
}

/** The statement that `node` is part of, or the body of an arrow function that has none. */
export function statementOf(node: Node): Node {
  let outer = node;
  while (outer.parent && !/(?:Statement|Declaration)$/.test(outer.type) && !isFlowRoot(outer.parent))
    outer = outer.parent;
  return outer;
}

/** Whether another statement can go beside this one, as it cannot after a braceless `if`. */
export function isInStatementList({ parent }: Node): boolean {
  return /^(?:Program|BlockStatement|StaticBlock|SwitchCase|TSModuleBlock|SvelteScriptElement)$/.test(
    parent?.type ?? '',
  );
}

/** The statement that follows the one that holds `node`, in the same block. */
export function statementAfter(node: Node): Node | undefined {
  const statement = statementOf(node);
  const siblings: Node[] = statement.parent?.type === 'BlockStatement' ? statement.parent.body : [];
  return siblings[indexFrom(siblings, statement.range[1])];
}
