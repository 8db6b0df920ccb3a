import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { callTaking, memberAccessOn } from '../../syntax/calls.js';
import { isInCondition, isTruthTested, presenceTestOf } from '../../syntax/conditions.js';
import { memoize } from '../../syntax/memoize.js';
import { encloses } from '../../syntax/ordered.js';
import { entriesOf, withoutDefault } from '../../syntax/patterns.js';
import { isDereferenced, isOptionallyUsed, isPattern, targetOf } from '../../syntax/positions.js';
import { type Binding, bindingOf, readsOf } from '../../syntax/references.js';
import { statementAfter } from '../../syntax/roots.js';
import { outermost } from '../../syntax/transparent.js';
import { isAsserted } from '../guesses/tests.js';

/** Whether this use of a value allows for its being missing: `if (row)`, `row?.id`, `row ?? none`. */
export function isNullSafe(value: Node): boolean {
  if (isOptionallyUsed(value)) return true;
  if (isDereferenced(value)) return false;
  const outer = outermost(value);
  const { parent } = outer;
  if (parent?.type === 'LogicalExpression' && parent.left === outer) return true;
  if (parent?.type === 'AssignmentExpression' && parent.left === outer) return /^(?:\?\?|\|\|)=$/.test(parent.operator);
  return presenceTestOf(value).condition !== outer || isInCondition(value) || isAsserted(value);
}

const isEverNullSafe = memoize((binding: Binding): boolean => readsOf(binding).some(isNullSafe));

function isEverChecked(name: TSESTree.Identifier, sourceCode: SourceCode): boolean {
  const binding = bindingOf(name, sourceCode);
  return binding !== undefined && isEverNullSafe(binding);
}

/** `const found = !!row`, `const { user } = data` and their like, where the new variable is checked in its place. */
export function isCheckedByProxy(value: Node, sourceCode: SourceCode): boolean {
  let outer = outermost(value);
  while (/^(?:Unary|Binary|Logical|Member)Expression$/.test(outer.parent?.type ?? '')) outer = outermost(outer.parent!);
  const target = targetOf(outer);
  const names = isPattern(target) ? entriesOf(target).map(([, entry]) => withoutDefault(entry)) : [target];
  return names.some((name) => name?.type === 'Identifier' && isEverChecked(name, sourceCode));
}

/** `id = idOf(row); if (error || !id) …`: its author expects the call to give nothing for a missing value. */
export function isCheckedThroughCall(value: Node, sourceCode: SourceCode): boolean {
  const call = callTaking(value);
  const target = call && targetOf(call);
  const next = target?.type === 'Identifier' ? statementAfter(target) : undefined;
  if (target?.type !== 'Identifier' || next?.type !== 'IfStatement' || next.test.type !== 'LogicalExpression')
    return false;
  const binding = bindingOf(target, sourceCode);
  return !!binding && readsOf(binding).some((read) => encloses(next.test, read) && isTruthTested(read));
}

/** Whether the value that `node` gives is checked in any way. One whose fields are empty on failure is checked through them. */
export function isChecked(node: Node, hasEmptyFields: boolean, sourceCode: SourceCode): boolean {
  const field = hasEmptyFields ? memberAccessOn(node) : undefined;
  if (isNullSafe(node) || (field && isNullSafe(field))) return true;
  return (hasEmptyFields || !isDereferenced(node)) && isCheckedByProxy(node, sourceCode);
}
