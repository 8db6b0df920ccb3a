import type { Node, TSESTree } from './ast.js';
import { perFile } from './per-file.js';

interface NodeIndex {
  /** Calls and awaits, in source order. */
  producers: (TSESTree.CallExpression | TSESTree.AwaitExpression)[];
  taggedTemplates: TSESTree.TaggedTemplateExpression[];
  assignments: TSESTree.AssignmentExpression[];
  tries: TSESTree.TryStatement[];
  throws: TSESTree.ThrowStatement[];
}

/** The nodes that the analysis starts from, found in one walk. It keeps its own stack, so no nesting overflows it. */
export const nodeIndexOf = perFile(({ ast, visitorKeys }): NodeIndex => {
  const index: NodeIndex = {
    producers: [],
    taggedTemplates: [],
    assignments: [],
    tries: [],
    throws: [],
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
      case 'AssignmentExpression':
        index.assignments.push(node);
        break;
      case 'TryStatement':
        index.tries.push(node);
        break;
      case 'ThrowStatement':
        index.throws.push(node);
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
