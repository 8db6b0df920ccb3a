import type { Edit } from '../../edits/edit.js';
import type { Node, SourceCode, Variable } from '../../syntax/ast.js';

export function rename(variable: Variable, name: string, sourceCode: SourceCode): Edit[] {
  const uses = new Set<Node>([...variable.identifiers, ...variable.references.map(({ identifier }) => identifier)]);
  return [...uses].map((use) => {
    const holder = use.parent?.type === 'AssignmentPattern' && use.parent.left === use ? use.parent.parent : use.parent;
    const isShorthand = holder?.type === 'Property' && holder.shorthand;
    // The node's range may take in a type annotation.
    return { range: sourceCode.getFirstToken(use)!.range, text: isShorthand ? `${variable.name}: ${name}` : name };
  });
}
