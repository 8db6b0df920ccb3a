import type { Node, SourceCode } from '../../syntax/ast.js';
import { callTaking, lastNameOf, memberAccessOn } from '../../syntax/calls.js';
import { guardOf, isInCondition, isTruthTested, type PresenceTest, presenceTestOf } from '../../syntax/conditions.js';
import { keyOf } from '../../syntax/keys.js';
import { isLogged } from '../../syntax/loggers.js';
import { isDereferenced, isOptionallyUsed } from '../../syntax/positions.js';
import { statementOf } from '../../syntax/roots.js';
import { outermost } from '../../syntax/transparent.js';
import { isAsserted, isChecked, isCheckedByProxy, isNullSafe } from '../uses/value-checks.js';
import type { Showing, Timeline } from './events.js';
import { isSeenThrough } from './guards.js';
import type { Slot } from './slots.js';

/** What it shows that an operand is there, and that it is missing. */
type Meaning = readonly [present: Showing, missing: Showing];

const ERROR: Meaning = ['failure', 'success'];
const FLAG: Meaning = ['success', 'failure'];
const VALUE: Meaning = ['success', 'noValue'];
const WHOLE: Meaning = [undefined, 'noResult'];

/** Adds what one read of a variable does to one of its slots. */
export function addRead(name: Node, slot: Slot, timeline: Timeline, sourceCode: SourceCode): void {
  const reader = new Reader(slot, timeline, sourceCode);
  if (slot.whole) reader.readWhole(name);
  else reader.readPart(name);
}

class Reader {
  constructor(
    private readonly slot: Slot,
    private readonly timeline: Timeline,
    private readonly sourceCode: SourceCode,
  ) {}

  readWhole(name: Node): void {
    const { slot, timeline } = this;
    const member = memberAccessOn(name);
    const role = member && slot.whole!.roles.get(keyOf(member) ?? '');
    if (member && role === slot.role) return this.readPart(member);
    if (role || slot.role !== 'error') return;

    const call = callTaking(name);
    const predicate = call && lastNameOf(call.callee);
    if (call && (predicate === 'isErr' || predicate === 'isOk'))
      return this.readOutcome(call, predicate === 'isErr' ? ERROR : FLAG);

    const test = presenceTestOf(name);
    if (member || !(isTruthTested(name) || test.condition !== outermost(name)))
      return this.readOutcome(name, undefined);
    timeline.addTest(test.condition, this.testOf(test, WHOLE, true));
    if (isTruthTested(name)) timeline.add(name, { type: 'wholeTested', slot, node: name });
  }

  readPart(node: Node): void {
    const { role, hasEmptyFields } = this.slot;
    if (role !== 'value') return this.readOutcome(node, role === 'error' ? ERROR : FLAG);
    const field = hasEmptyFields ? memberAccessOn(node) : node;
    if (field) this.readValue(field);
    else if (isChecked(node, true, this.sourceCode)) this.checkValue(node, 'opaque');
  }

  /** Reads the error, a flag, or the whole result (with no `meaning`). */
  private readOutcome(node: Node, meaning: Meaning | undefined): void {
    const { slot, timeline } = this;
    const test = presenceTestOf(node);
    // `ok === false` is not a test of presence.
    const isUnderstood = meaning && (meaning === ERROR || test.condition === outermost(node));
    const isPlainGuard = isUnderstood && this.addTests(node, test, meaning) && test.isTwoWay;
    const step = outermost(node);

    slot.readBy.add(statementOf(node));
    if (meaning === ERROR && isReported(node)) timeline.add(step, { type: 'errorReported', slot, node });
    timeline.add(step, { type: 'errorRead', slot, mayHandle: !isPlainGuard && !isLogged(node) });
  }

  private readValue(node: Node): void {
    const { slot, timeline } = this;
    const step = outermost(node);
    slot.readBy.add(statementOf(node));
    if (isDereferenced(node)) return timeline.add(step, { type: 'valueUsed', slot, node, how: 'dereferenced' });

    const test = presenceTestOf(node);
    this.addTests(node, test, VALUE);
    const isUnderstood = guardOf(test.condition) !== undefined;
    if (isAsserted(node)) this.checkValue(node, 'asserted');
    else if ((!isUnderstood && isInCondition(node)) || isCheckedByProxy(node, this.sourceCode))
      this.checkValue(node, 'opaque');
    else if (isNullSafe(node)) this.checkValue(node, 'plain');
    else if (isArgument(node) && !isLogged(node))
      timeline.add(step, { type: 'valueUsed', slot, node, how: 'passedOn' });
  }

  private checkValue(node: Node, how: 'plain' | 'opaque' | 'asserted'): void {
    this.slot.isTested = true;
    this.timeline.add(outermost(node), { type: 'valueChecked', slot: this.slot, how });
  }

  /** Returns whether `node` is tested by a guard that we see through. */
  private addTests(node: Node, test: PresenceTest, meaning: Meaning): boolean {
    if (isOptionallyUsed(node)) {
      const condition = outermost(node);
      this.timeline.addTest(condition, this.testOf({ condition, presentWhen: true, isTwoWay: true }, meaning, true));
    }
    const guard = guardOf(test.condition);
    const failsWhen = test.presentWhen === (meaning === ERROR);
    const isClear = guard !== undefined && isSeenThrough(guard, failsWhen, this.sourceCode);
    this.slot.isTested ||= guard !== undefined;
    this.timeline.addTest(test.condition, this.testOf(test, meaning, isClear));
    return isClear;
  }

  private testOf({ presentWhen, isTwoWay }: PresenceTest, [present, missing]: Meaning, isClear: boolean) {
    const otherwise = isTwoWay || missing === 'noValue' ? missing : undefined;
    const [whenTrue, whenFalse] = presentWhen ? [present, otherwise] : [otherwise, present];
    return { slot: this.slot, whenTrue, whenFalse, isSeenThrough: isClear };
  }
}

/** `f(x)`, `f({ x })` or `f([x])`. */
function isArgument(node: Node): boolean {
  let outer = outermost(node);
  while (/^(?:Property|ObjectExpression|ArrayExpression)$/.test(outer.parent?.type ?? ''))
    outer = outermost(outer.parent!);
  return callTaking(outer) !== undefined;
}

/** Whether an error ends up thrown, returned or given to a call, as opposed to tested or merged with another. */
function isReported(error: Node): boolean {
  if (isInCondition(error)) return false;
  for (let node = error; node.parent; node = node.parent) {
    if (node.parent.type === 'ThrowStatement' || node.parent.type === 'ReturnStatement' || callTaking(node))
      return true;
    if (/Statement$|Function|Declarator$/.test(node.parent.type)) break;
  }
  return false;
}
