import type { Node, TSESTree } from './ast.js';
import { keyOf } from './keys.js';

/** Each key of a pattern with what receives it. The key is unknown for a rest element or a computed one. */
export function entriesOf(pattern: TSESTree.ArrayPattern | TSESTree.ObjectPattern): [string | undefined, Node][] {
  if (pattern.type === 'ObjectPattern') {
    return pattern.properties.map((entry) =>
      entry.type === 'Property' ? [keyOf(entry), entry.value] : [undefined, entry],
    );
  }
  return pattern.elements.flatMap((element, index): [string | undefined, Node][] =>
    element ? [[element.type === 'RestElement' ? undefined : String(index), element]] : [],
  );
}

export function withoutDefault(target: Node): Node {
  return target.type === 'AssignmentPattern' ? target.left : target;
}
