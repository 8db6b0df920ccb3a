import type { Node, SourceCode } from '../../syntax/ast.js';
import { guardOf } from '../../syntax/conditions.js';
import { someDescendant } from '../../syntax/descendants.js';
import { isFunction } from '../../syntax/functions.js';
import { groupBy } from '../../syntax/grouping.js';
import { isLoggerCall } from '../../syntax/loggers.js';
import { isLoop } from '../../syntax/loops.js';
import { nodeIndexOf } from '../../syntax/node-index.js';
import { encloses } from '../../syntax/ordered.js';
import { perFile } from '../../syntax/per-file.js';
import { plainlyExits } from '../../syntax/returns.js';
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
  const [main, ...later] = announcements.length > 0 ? calls.filter(({ site }) => isAction(site.result.purpose)) : [];
  if (!main) return;

  const armHas = (test: (node: Node) => boolean): boolean =>
    checksOf([main], timeline).some(({ failing }) => failing && someDescendant(failing, sourceCode, test, isFunction));
  if (!armHas(showsFailure) && !(armHas(isLoggerCall) && awaitsOnce(root, sourceCode))) return;

  const laterChecks = checksOf(later, timeline);
  const loop = loopAround(main.site.target, root);
  for (const node of announcements) {
    // After a loop it is about the batch. Where a later action decides whether it is reached, it is about that one.
    const isAboutMain = (!loop || encloses(loop, node)) && !laterChecks.some((check) => decides(check, node));
    if (isAboutMain) timeline.add(node, { type: 'successAnnounced', slot: main.error, node });
  }
}

interface Check {
  readonly guard: Node;
  /** The branch that runs after a failure. */
  readonly failing: Node | null | undefined;
}

function checksOf(calls: readonly Call[], timeline: Timeline): Check[] {
  const slots = new Set(calls.flatMap((call) => call.slots));
  return [...timeline.tests].flatMap(([condition, tests]) => {
    const test = tests.find(({ slot }) => slot.role !== 'value' && slots.has(slot));
    const guard = test && guardOf(condition);
    if (!guard) return [];
    const [failing] = armsTakenBy(guard, test.whenTrue === 'failure' || test.whenFalse === 'success') ?? [];
    return { guard: guard.node, failing };
  });
}

function decides({ guard, failing }: Check, node: Node): boolean {
  return encloses(guard, node) || (plainlyExits(failing) && guard.range[0] < node.range[0]);
}

function loopAround(node: Node, root: Node): Node | undefined {
  let outer = node.parent;
  while (outer && outer !== root && !isLoop(outer)) outer = outer.parent;
  return outer === root ? undefined : outer;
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
