import type { Node } from '../../syntax/ast.js';
import { lastNameOf } from '../../syntax/calls.js';
import { guardOf, operandsOf } from '../../syntax/conditions.js';
import { isErrorName } from '../../syntax/error-names.js';
import { groupBy } from '../../syntax/grouping.js';
import type { Timeline } from './events.js';
import type { Slot } from './slots.js';

/** `if (data && !error)` and `if (errA && errB)` ask about each error, although the first test may cut them short. */
export function addJointTests(timeline: Timeline): void {
  const read = (node: Node, slot: Slot): void => timeline.add(node, { type: 'errorRead', slot, mayHandle: false });
  const tests = [...timeline.tests].flatMap(([condition, each]) => each.map(({ slot }) => ({ condition, slot })));
  for (const [guard, joint] of groupBy(tests, ({ condition }) => guardOf(condition)?.node)) {
    if (!guard) continue;
    const outcomes = joint.filter(({ slot }) => slot.role !== 'value');
    const asked = new Set(outcomes.map(({ slot }) => slot.result));
    for (const { condition, slot } of joint) if (slot.role === 'value' && asked.has(slot.result)) read(condition, slot);

    const errorTests = groupBy(outcomes, ({ condition }) => condition);
    let firstInRow: Node | undefined;
    for (const operand of operandsOf(('test' in guard && guard.test) || guard)) {
      const own = errorTests.get(operand);
      if (firstInRow) for (const { slot } of own ?? []) read(firstInRow, slot);
      // The other error may come from a call that we do not know, so its name counts too.
      firstInRow = own || isErrorName(lastNameOf(operand)) ? (firstInRow ?? operand) : undefined;
    }
  }
}
