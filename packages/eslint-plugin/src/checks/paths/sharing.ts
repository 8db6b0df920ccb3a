import type { Context, Node, Reference } from '../../syntax/ast.js';
import { addToGroup } from '../../syntax/grouping.js';
import { memoize } from '../../syntax/memoize.js';
import { type Binding, isRunTimeRead } from '../../syntax/references.js';
import { flowRootOf } from '../../syntax/roots.js';
import { isSeenOutside } from '../../syntax/visibility.js';

/** How one function shares a variable with the rest of the program. */
export interface Sharing {
  /** The references in the function itself. */
  readonly references: readonly Reference[];
  /** Other code may read what the function puts in it. */
  readonly isReadElsewhere: boolean;
  /** A closure may change it at any call. */
  readonly isWrittenElsewhere: boolean;
}

interface Users {
  readonly byRoot: Map<Node, Reference[]>;
  /** Those that read before they write. One that writes first only reads its own results. */
  readonly observers: Node[];
  readonly readers: Set<Node>;
  readonly aroundWriters: Set<Node>;
}

const usersOf = memoize(findUsers);

export function sharingOf(binding: Binding, root: Node, context: Context): Sharing {
  const { byRoot, observers, readers, aroundWriters } = usersOf(binding);

  const declaration = binding.defs[0]?.name;
  const isLocal = declaration !== undefined && flowRootOf(declaration) === root;
  return {
    references: byRoot.get(root) ?? [],
    isReadElsewhere:
      observers.some((observer) => observer !== root || !isLocal) ||
      rootsAround(root).some((outer) => readers.has(outer)) ||
      isSeenOutside(binding, context),
    isWrittenElsewhere: aroundWriters.has(root),
  };
}

function findUsers({ references }: Binding): Users {
  const users: Users = { byRoot: new Map(), observers: [], readers: new Set(), aroundWriters: new Set() };
  for (const reference of references) {
    const isRead = isRunTimeRead(reference);
    if (!isRead && !reference.isWrite()) continue;
    const root = flowRootOf(reference.identifier);
    if (isRead && !users.byRoot.has(root)) users.observers.push(root);
    addToGroup(users.byRoot, root, reference);
    if (isRead) users.readers.add(root);
    if (reference.isWrite() && !reference.init) for (const outer of rootsAround(root)) users.aroundWriters.add(outer);
  }
  return users;
}

function rootsAround(root: Node): Node[] {
  const roots: Node[] = [];
  for (let inner = root; inner.parent; roots.push(inner)) inner = flowRootOf(inner);
  return roots;
}
