import type { Node, SourceCode } from '../../syntax/ast.js';
import { guardOf } from '../../syntax/conditions.js';
import { someDescendant } from '../../syntax/descendants.js';
import { isFunction } from '../../syntax/functions.js';
import { groupBy } from '../../syntax/grouping.js';
import { isLoggerCall } from '../../syntax/loggers.js';
import { nodeIndexOf } from '../../syntax/node-index.js';
import { perFile } from '../../syntax/per-file.js';
import { flowRootOf } from '../../syntax/roots.js';
import { announcesSuccess, showsFailure, SUCCESS_HINT } from '../guesses/notices.js';
import type { Timeline } from './events.js';
import { armsTakenBy } from './guards.js';
import type { Call } from './slots.js';

const announcementsByRoot = perFile((sourceCode) => {
  const mayAnnounce = SUCCESS_HINT.test(sourceCode.text);
  return groupBy(mayAnnounce ? nodeIndexOf(sourceCode).producers.filter(announcesSuccess) : [], flowRootOf);
});

/** The calls in `root` that tell of a success. */
export function announcementsIn(root: Node, sourceCode: SourceCode): readonly Node[] {
  return announcementsByRoot(sourceCode).get(root) ?? [];
}

/**
 * Marks where success is announced, for the call that it is about. That is the function's first action: the failure of
 * a later one, such as a mail after a save, is often meant to be mentioned and passed over.
 */
export function addAnnouncements(root: Node, calls: readonly Call[], timeline: Timeline, sourceCode: SourceCode): void {
  const announcements = announcementsIn(root, sourceCode);
  const main = announcements.length > 0 ? calls.find(({ site }) => isAction(site.result.purpose)) : undefined;
  if (!main) return;

  const failingArms = [...timeline.tests].flatMap(([condition, tests]) => {
    const test = tests.find(({ slot }) => slot.role !== 'value' && main.slots.includes(slot));
    const guard = test && guardOf(condition);
    return (guard && armsTakenBy(guard, test.whenTrue === 'failure' || test.whenFalse === 'success')?.[0]) ?? [];
  });
  const armHas = (test: (node: Node) => boolean): boolean =>
    failingArms.some((arm) => someDescendant(arm, sourceCode, test, isFunction));
  if (!armHas(showsFailure) && !(armHas(isLoggerCall) && awaitsOnce(root, sourceCode))) return;
  for (const node of announcements) timeline.add(node, { type: 'successAnnounced', slot: main.error, node });
}

function isAction(purpose: string | undefined): boolean {
  return purpose === undefined || purpose === 'write';
}

/** A failure that is only logged may be that of a side task, unless the function has no other. */
function awaitsOnce(root: Node, sourceCode: SourceCode): boolean {
  let count = 0;
  const isSecond = ({ type }: Node): boolean => type === 'AwaitExpression' && ++count > 1;
  return !someDescendant(root, sourceCode, isSecond, (node) => node !== root && isFunction(node));
}
