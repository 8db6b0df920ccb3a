import type { Context, Node } from '../../syntax/ast.js';
import { isRunTimeRead } from '../../syntax/references.js';
import { encloses } from '../../syntax/ordered.js';
import { addAnnouncements } from './announcements.js';
import { errorsThrownIn } from './causes.js';
import { Timeline } from './events.js';
import { addJointTests } from './joint-tests.js';
import { addRead } from './reads.js';
import type { Slots, Tracked } from './slots.js';

/** Turns every reference to a tracked variable into events. */
export function timelineOf(root: Node, { calls, variables }: Slots, context: Context): Timeline {
  const timeline = new Timeline();
  const filledByCalls = new Set<Node | undefined>();
  for (const call of calls) {
    const { target, whole, error, otherErrors, flag, values } = call.site;
    timeline.add(target, { type: 'call', call });
    for (const name of [whole, error, ...otherErrors, flag, ...values.map((value) => value.name)])
      filledByCalls.add(name);
  }

  for (const variable of variables.values()) {
    for (const reference of variable.references) {
      const node = reference.identifier;
      const isRead = isRunTimeRead(reference);
      if (isRead) for (const slot of variable.slots) addRead(node, slot, timeline, context);
      // `x ??= y` and `x++` write after they have read.
      if (reference.isWrite() && !filledByCalls.has(node)) {
        timeline.add(isRead ? node.parent : node, { type: 'write', variable, node });
      }
    }
    const block = blockOf(variable);
    if (block && block !== root && encloses(root, block)) timeline.add(block, { type: 'scopeEnd', variable });
  }

  addJointTests(timeline);
  for (const node of errorsThrownIn(root, context.sourceCode)) timeline.add(node, { type: 'newErrorThrown', node });
  addAnnouncements(root, calls, timeline, context.sourceCode);
  timeline.add(root, { type: 'return' });
  return timeline;
}

function blockOf({ binding: { scope } }: Tracked): Node | undefined {
  return scope && /^(?:block|for|switch)$/.test(scope.type) ? scope.block : undefined;
}
