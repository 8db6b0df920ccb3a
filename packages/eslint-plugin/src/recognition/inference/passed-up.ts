import type { AbstractValue } from '../../model/abstract-values.js';
import type { Shape } from '../../model/shapes.js';
import type { Node } from '../../syntax/ast.js';
import { callOf, memberAccessOn } from '../../syntax/calls.js';
import { flagTestOf, guardOf, presenceTestOf } from '../../syntax/conditions.js';
import { keyOf } from '../../syntax/keys.js';
import { encloses, indexFrom } from '../../syntax/ordered.js';
import { bindingOf, readsOf } from '../../syntax/references.js';
import { innermost, outermost } from '../../syntax/transparent.js';
import type { Evaluator } from '../evaluator.js';

/**
 * What a function gives by returning `node`. A variable that the function also reads is taken to have been dealt with,
 * except after `if (!reply.ok) return reply`, which leaves the failure to the caller.
 */
export function evaluateReturned(node: Node, evaluator: Evaluator): AbstractValue | undefined {
  const evaluated = evaluator.evaluate(node);
  const name = innermost(node);
  if (evaluated?.kind !== 'result' || !evaluated.isShared || name.type !== 'Identifier') return evaluated;

  const reads = readsOf(bindingOf(name, evaluator.sourceCode)!);
  const passesUp = reads.some((read) => {
    const branch = failingBranchOf(read, evaluated.shape);
    const first = branch && reads[indexFrom(reads, branch.range[0])];
    return !!first && encloses(branch, first) && outermost(first).parent?.type === 'ReturnStatement';
  });
  return passesUp ? { ...evaluated, isShared: false } : evaluated;
}

/** The branch that a failure takes, where `read` is `reply` in a test such as `reply.error` or `!reply.isOk()`. */
function failingBranchOf(read: Node, { roles, predicates }: Shape): Node | null | undefined {
  const member = memberAccessOn(read);
  const key = (member && keyOf(member)) ?? '';
  const sign = predicates?.get(key) ?? roles.get(key);
  if (!member || !sign || sign === 'value') return undefined;

  const test = sign === 'error' ? presenceTestOf(member) : flagTestOf(callOf(member) ?? member);
  const guard = test && guardOf(test.condition);
  if (!test || guard?.node.type !== 'IfStatement') return undefined;
  const failsWhen = test.presentWhen === (sign === 'error' || sign === 'failure');
  return failsWhen === guard.isNegated ? guard.node.alternate : guard.node.consequent;
}
