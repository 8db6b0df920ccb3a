import type { TSESTree } from '../../syntax/ast.js';
import { loadScopes } from '../bundled/load.js';

export type RawNode = Record<string, unknown> & { type: string };

/** Gives each node its `parent`. `prepare` sees a node before its children are looked for. */
export function linkTree(program: object, prepare?: (node: RawNode) => void): TSESTree.Program {
  const { visitorKeys } = loadScopes();
  const pending = [program as RawNode];
  const adopt = (child: RawNode | null | undefined, parent: RawNode): void => {
    if (!child) return;
    child.parent = parent;
    pending.push(child);
  };
  for (let node = pending.pop(); node; node = pending.pop()) {
    prepare?.(node);
    for (const key of visitorKeys[node.type] ?? []) {
      const children = node[key] as RawNode | (RawNode | null)[] | null | undefined;
      if (Array.isArray(children)) for (const child of children) adopt(child, node);
      else adopt(children, node);
    }
  }
  return program as TSESTree.Program;
}
