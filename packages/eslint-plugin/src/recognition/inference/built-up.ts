// Objects and tuples that are kept in a variable, and perhaps filled in, before they are returned or exported.
import type { Node, SourceCode } from '../../syntax/ast.js';
import { memberAccessOn } from '../../syntax/calls.js';
import { addToGroup } from '../../syntax/grouping.js';
import { keyOf } from '../../syntax/keys.js';
import { memoize } from '../../syntax/memoize.js';
import { targetOf } from '../../syntax/positions.js';
import { type Binding, bindingOf, hasMemberAccess, readsOf } from '../../syntax/references.js';
import { innermost } from '../../syntax/transparent.js';

type Literal<Type> = Extract<Node, { type: Type }>;

/** The literal that `node` is, or all that are put in the variable that it names, if nothing else is. */
export function literalsBehind<Type extends 'ObjectExpression' | 'ArrayExpression'>(
  node: Node,
  type: Type,
  sourceCode: SourceCode,
): Literal<`${Type}`>[] | undefined {
  const binding = node.type === 'Identifier' ? bindingOf(node, sourceCode) : undefined;
  const written = binding ? valuesPutIn(binding) : [node];
  return written.length > 0 && written.every((each) => each?.type === type) ? (written as never) : undefined;
}

function valuesPutIn({ defs, references }: Binding): (Node | undefined)[] {
  if (defs[0]?.type !== 'Variable') return [];
  return references
    .filter((reference) => reference.isWrite())
    .map(({ identifier, writeExpr }) =>
      writeExpr && targetOf(writeExpr) === identifier ? innermost(writeExpr) : undefined,
    );
}

/** Whether any member of the variable that `node` names is read or written. */
export function isTouched(node: Node, sourceCode: SourceCode): boolean {
  const binding = node.type === 'Identifier' ? bindingOf(node, sourceCode) : undefined;
  return !!binding && hasMemberAccess(binding);
}

/** For each key, the values of `variable.key = value`. A key that is computed at run time is `undefined`. */
export const membersAssignedTo = memoize((binding: Binding): ReadonlyMap<string | undefined, Node[]> => {
  const assigned = new Map<string | undefined, Node[]>();
  for (const read of readsOf(binding)) {
    const member = memberAccessOn(read);
    if (member?.parent.type === 'AssignmentExpression' && member.parent.left === member)
      addToGroup(assigned, keyOf(member), member.parent.right);
  }
  return assigned;
});
