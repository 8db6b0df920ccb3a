import type { Node } from '../../syntax/ast.js';
import { guardOf } from '../../syntax/conditions.js';
import { addToGroup, groupBy } from '../../syntax/grouping.js';
import { contains } from '../../syntax/roots.js';
import { innermost } from '../../syntax/transparent.js';
import type { Test, Timeline } from './events.js';
import type { Slot } from './slots.js';

/** Only the last few such guards of one slot count, so that a test takes bounded time. */
const MAX_GUARDS = 8;

/**
 * After `if (errA && errB) return`, a failure of one call shows that the other succeeded. The state keeps each call
 * apart, so the later tests are told.
 */
export function addJointGuards({ tests }: Timeline): void {
  const all = [...tests].flatMap(([condition, each]) => each.map((test) => ({ condition, test })));
  const guardsOf = new Map<Node | Slot, { guard: Node; slots: Slot[] }[]>();
  for (const [guard, members] of groupBy(all, ({ condition }) => guardOf(condition)?.node)) {
    if (guard?.type !== 'IfStatement' || members.length < 2 || !isConjunction(guard.test)) continue;
    const slots = members.filter(({ condition, test }) => holdsOnFailure(condition, test)).map(({ test }) => test.slot);
    if (slots.length > 1) for (const slot of slots) addToGroup(guardsOf, callKeyOf(slot), { guard, slots });
  }

  for (const { condition, test } of guardsOf.size > 0 ? all : []) {
    const key = callKeyOf(test.slot);
    test.cannotFailWith = (guardsOf.get(key) ?? [])
      .slice(-MAX_GUARDS)
      .filter(({ guard }) => guard.range[1] <= condition.range[0] || isInElse(condition, guard))
      .flatMap(({ slots }) => slots.filter((slot) => callKeyOf(slot) !== key));
  }
}

/** The same for the error and the value of one call. */
function callKeyOf(slot: Slot): Node | Slot {
  return slot.result.origin ?? slot;
}

function isConjunction(test: Node): boolean {
  const node = innermost(test);
  return node.type === 'LogicalExpression' && node.operator === '&&';
}

function holdsOnFailure(condition: Node, { whenTrue, whenFalse }: Test): boolean {
  const showing = guardOf(condition)!.isNegated ? whenFalse : whenTrue;
  return showing === 'failure' || showing === 'noValue';
}

function isInElse(node: Node, guard: Node): boolean {
  return guard.type === 'IfStatement' && guard.alternate !== null && contains(guard.alternate, node);
}
