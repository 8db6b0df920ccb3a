import type { Node, TSESTree } from './ast.js';
import { enclosingFunction } from './functions.js';
import { addToGroup } from './grouping.js';
import { perFile } from './per-file.js';

interface NodeIndex {
  /** Calls and awaits, in source order. */
  producers: (TSESTree.CallExpression | TSESTree.AwaitExpression)[];
  taggedTemplates: TSESTree.TaggedTemplateExpression[];
  arrayPatterns: TSESTree.ArrayPattern[];
  tries: TSESTree.TryStatement[];
  throws: TSESTree.ThrowStatement[];
  returns: Map<Node | undefined, TSESTree.ReturnStatement[]>;
}

/** The nodes that the analysis starts from, found in one walk. It keeps its own stack, so no nesting overflows it. */
export const nodeIndexOf = perFile(({ ast, visitorKeys }): NodeIndex => {
  const index: NodeIndex = {
    producers: [],
    taggedTemplates: [],
    arrayPatterns: [],
    tries: [],
    throws: [],
    returns: new Map(),
  };
  const stack: Node[] = [ast];
  for (let node = stack.pop(); node; node = stack.pop()) {
    switch (node.type) {
      case 'Literal':
      case 'Identifier':
        continue;
      case 'CallExpression':
      case 'AwaitExpression':
        index.producers.push(node);
        break;
      case 'TaggedTemplateExpression':
        index.taggedTemplates.push(node);
        break;
      case 'ArrayPattern':
        index.arrayPatterns.push(node);
        break;
      case 'TryStatement':
        index.tries.push(node);
        break;
      case 'ThrowStatement':
        index.throws.push(node);
        break;
      case 'ReturnStatement':
        addToGroup(index.returns, enclosingFunction(node), node);
    }
    const keys = visitorKeys[node.type] ?? [];
    for (let place = keys.length - 1; place >= 0; place--) {
      const child = node[keys[place] as keyof Node] as unknown as Node | (Node | null)[] | null | undefined;
      if (Array.isArray(child)) {
        for (let item = child.length - 1; item >= 0; item--) if (child[item]) stack.push(child[item]!);
      } else if (child) {
        stack.push(child);
      }
    }
  }
  return index;
});
