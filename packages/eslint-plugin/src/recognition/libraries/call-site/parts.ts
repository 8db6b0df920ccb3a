import type { Node, SourceCode } from '../../../syntax/ast.js';
import { memberAccessOn } from '../../../syntax/calls.js';
import { keyOf } from '../../../syntax/keys.js';
import { entriesOf, withoutDefault } from '../../../syntax/patterns.js';
import { isPattern, targetOf } from '../../../syntax/positions.js';
import { bindingOf, readsOf } from '../../../syntax/references.js';

/** Where one part of a value is used. */
export interface PartUses {
  /** The expressions that give the part. */
  readonly reads: Node[];
  /** The expressions that take something with the part in it to where we cannot follow. */
  readonly handedOn: Node[];
}

/** Follows `start`, an expression or a parameter, through variables and patterns to the part at the dotted `path`. */
export function usesOfPart(start: Node, path: string, sourceCode: SourceCode): PartUses {
  const keys = path.split('.');
  const uses: PartUses = { reads: [], handedOn: [] };
  const pending: { node: Node; depth: number }[] = [];
  const followed = new Set<unknown>();

  const receive = (entry: Node, depth: number): void => {
    const target = withoutDefault(entry);
    const binding = target.type === 'Identifier' ? bindingOf(target, sourceCode) : undefined;
    if (binding) {
      if (!followed.has(binding)) for (const node of readsOf(binding)) pending.push({ node, depth });
      followed.add(binding);
    } else if (depth === keys.length) uses.reads.push(target);
    else if (!isPattern(target)) uses.handedOn.push(target);
    else {
      for (const [key, part] of entriesOf(target)) {
        if (key === undefined) uses.handedOn.push(part);
        else if (key === keys[depth]) receive(part, depth + 1);
      }
    }
  };

  if (start.type === 'CallExpression' || start.type === 'NewExpression') pending.push({ node: start, depth: 0 });
  else receive(start, 0);
  for (const { node, depth } of pending) {
    const [target, member] = [targetOf(node), memberAccessOn(node)];
    if (target) receive(target, depth);
    else if (depth === keys.length) uses.reads.push(node);
    else if (!member) uses.handedOn.push(node);
    else if (keyOf(member) === keys[depth]) pending.push({ node: member, depth: depth + 1 });
  }
  return uses;
}
