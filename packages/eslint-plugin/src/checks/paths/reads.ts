import type { Context, Node, TSESTree } from '../../syntax/ast.js';
import { callOf, callTaking, lastNameOf, memberAccessOn } from '../../syntax/calls.js';
import {
  flagTestOf,
  guardOf,
  isInCondition,
  isTruthTested,
  type PresenceTest,
  presenceTestOf,
  strictEmptyComparedWith,
} from '../../syntax/conditions.js';
import { keyOf } from '../../syntax/keys.js';
import { isLogged } from '../../syntax/loggers.js';
import { isDereferenced, isDiscarded, isOptionallyUsed } from '../../syntax/positions.js';
import { statementOf } from '../../syntax/roots.js';
import { outermost } from '../../syntax/transparent.js';
import { isOnlyShown } from '../known-calls.js';
import { isKeyOfErrors } from '../guesses/names.js';
import { isAsserted } from '../guesses/tests.js';
import { isMisreadWhole } from '../uses/misreads.js';
import { isChecked, isCheckedByProxy, isCheckedThroughCall, isNullSafe } from '../uses/value-checks.js';
import { isIdleGuard, isReported, switchesOnSomeKinds, testsAllButOneKind, testsOneKind } from './error-uses.js';
import type { Showing, Test, Timeline } from './events.js';
import { isSeenThrough } from './guards.js';
import type { Slot } from './slots.js';

/** What it shows that an operand is there, and that it is missing. */
type Meaning = readonly [present: Showing, missing: Showing];

const ERROR: Meaning = ['failure', 'success'];
const ONE_OF_SEVERAL_ERRORS: Meaning = ['failure', 'nothingToCheck'];
const FLAG: Meaning = ['success', 'failure'];
const VALUE: Meaning = ['success', 'noValue'];
const WHOLE: Meaning = [undefined, 'nothingToCheck'];

/** The runtime's own, which take the result as an argument. */
const PREDICATES: Record<string, Meaning> = { isErr: ERROR, isOk: FLAG };

/** Adds what one read of a variable does to one of its slots. */
export function addRead(name: Node, slot: Slot, timeline: Timeline, context: Context): void {
  const reader = new Reader(slot, timeline, context);
  if (slot.isWhole) reader.readWhole(name);
  else reader.readPart(name);
}

class Reader {
  constructor(
    private readonly slot: Slot,
    private readonly timeline: Timeline,
    private readonly context: Context,
  ) {}

  readWhole(name: Node): void {
    const { slot, timeline } = this;
    const member = memberAccessOn(name);
    const role = member && slot.result.shape.roles.get(keyOf(member) ?? '');
    if (slot.role === 'error' && isOptionallyUsed(name)) this.addOptionalTest(name, WHOLE);
    if (member && role === slot.role) return this.readPart(member);
    if (role || slot.role !== 'error') return;

    const predicate = this.predicateOn(name);
    if (predicate) return this.readFlag(...predicate);
    if (member && !onlyDescribesFailure(member)) slot.isOtherKeyUsed = true;
    if (isMisreadWhole(name, slot.result)) timeline.add(name, { type: 'wholeMisread', slot, node: name });
    else slot.isTested ||= member ? isInCondition(name) : isAskedForKey(name);

    const test = presenceTestOf(name);
    const isPresenceTest = !member && test.isTwoWay && (isTruthTested(name) || test.condition !== outermost(name));
    if (isPresenceTest) timeline.addTest(test.condition, this.testOf(test, WHOLE, true));
    if (!isPresenceTest || this.isErrorOrNothing()) return this.readOutcome(name, false);
    if (isKeptIfTruthy(name)) this.readOutcome(name, false);
    if (isTruthTested(name)) timeline.add(name, { type: 'wholeTested', slot, node: name });
  }

  readPart(node: Node): void {
    const { role, emptiness } = this.slot;
    if (role === 'error') return this.readError(node);
    if (role === 'flag') return this.readFlag(node, FLAG);

    const field = emptiness === 'fields' ? memberAccessOn(node) : node;
    this.slot.readBy.add(statementOf(node));
    this.timeline.add(outermost(node), { type: 'valueRead', slot: this.slot, node: field ?? node });
    if (emptiness === 'never') return isNullSafe(node) ? this.checkValue(node, 'plain') : undefined;
    if (field) this.readValue(field);
    else if (isChecked(node, true, this.context.sourceCode)) this.checkValue(node, 'opaque');
  }

  /** A function that returns `{ error }` or nothing is checked by a test of what it gave. */
  private isErrorOrNothing(): boolean {
    const { isPartial, shape } = this.slot.result;
    return !!isPartial && !shape.isTuple && ![...shape.roles.values()].includes('value');
  }

  /** `isErr(result)` or `result.isErr()`. */
  private predicateOn(name: Node): [Node, Meaning] | undefined {
    const member = memberAccessOn(name);
    const call = member ? callOf(member) : callTaking(name);
    const key = (call && lastNameOf(call.callee)) ?? '';
    const outcome = member && this.slot.result.shape.predicates?.get(key);
    if (call && outcome) return [call, outcome === 'failure' ? ERROR : FLAG];
    return call && Object.hasOwn(PREDICATES, key) ? [call, PREDICATES[key]!] : undefined;
  }

  private readError(node: Node): void {
    const { slot, timeline } = this;
    const { roles } = slot.result.shape;
    const hasOthers = [...roles].filter(([key, role]) => role === 'error' && !/^\d/.test(key)).length > 1;
    // Some errors are `true` or `false`.
    const isCompared = outermost(node).parent?.type === 'BinaryExpression';
    const test = (isCompared && flagTestOf(node)) || presenceTestOf(node);
    const isClear = this.addTests(node, test, hasOthers ? ONE_OF_SEVERAL_ERRORS : ERROR);
    const step = outermost(node);
    const to = strictEmptyComparedWith(node, this.context.sourceCode);

    if (isReported(node)) timeline.add(step, { type: 'errorReported', slot, node });
    if (isDereferenced(node)) timeline.add(step, { type: 'errorDereferenced', slot, node });
    if (to && !hasOthers) timeline.add(step, { type: 'errorCompared', slot, node, to });
    const leavesOthers = !slot.mayHaveOneKindLeft && testsOneKind(test, slot.result);
    slot.mayHaveOneKindLeft ||= testsAllButOneKind(node) || (leavesOthers && !slot.result.isTotal);
    // An earlier guard may have let through just the kinds that a switch lists.
    const isPartSwitch = slot.readBy.size === 0 && !!slot.result.isTotal && switchesOnSomeKinds(test);
    this.readOutcome(node, isPartSwitch || (isClear && (test.isTwoWay || leavesOthers)));
  }

  private readFlag(node: Node, meaning: Meaning): void {
    const test = flagTestOf(node);
    this.readOutcome(node, test !== undefined && this.addTests(node, test, meaning));
  }

  /** Reads the error, a flag, or the whole result. The graph shows all that a plain guard does with it. */
  private readOutcome(node: Node, isPlainGuard: boolean): void {
    const { slot, timeline, context } = this;
    const step = outermost(node);
    slot.readBy.add(statementOf(node));
    if (isPlainGuard && isIdleGuard(node, context.sourceCode)) timeline.add(step, { type: 'idleGuard', slot, node });
    timeline.add(step, { type: 'errorRead', slot, mayHandle: !isPlainGuard && !isOnlyShown(node, context) });
  }

  private readValue(node: Node): void {
    const { slot, timeline } = this;
    const { sourceCode } = this.context;
    const use = (how: 'dereferenced' | 'passedOn' | 'returned'): void =>
      timeline.add(outermost(node), { type: 'valueUsed', slot, node, how });
    if (isDereferenced(node)) return use('dereferenced');
    if (this.isComparedWithWrongEmpty(node)) return this.checkValue(node, 'plain');

    const test = presenceTestOf(node);
    this.addTests(node, test, VALUE);
    const isUnderstood = guardOf(test.condition) !== undefined;
    if (isAsserted(node)) this.checkValue(node, 'asserted');
    else if ((!isUnderstood && isInCondition(node)) || isCheckedByProxy(node, sourceCode))
      this.checkValue(node, 'opaque');
    else if (isNullSafe(node) || isCheckedThroughCall(node, sourceCode)) this.checkValue(node, 'plain');
    else if (callTaking(containerOf(node)) && !isLogged(node)) use('passedOn');
    else if (containerOf(node).parent?.type === 'ReturnStatement') use('returned');
  }

  /** `data !== undefined` is true after a failure that leaves `null`. */
  private isComparedWithWrongEmpty(node: Node): boolean {
    const { failedValue, emptyError } = this.slot.result.shape;
    const to = emptyError && this.slot.result.isTotal && strictEmptyComparedWith(node, this.context.sourceCode);
    return !!to && to !== failedValue && failedValue !== 'emptyFields';
  }

  private checkValue(node: Node, how: 'plain' | 'opaque' | 'asserted'): void {
    this.slot.isTested = true;
    this.timeline.add(outermost(node), { type: 'valueChecked', slot: this.slot, how });
  }

  /** Returns whether `node` is tested by a guard that we see through. */
  private addTests(node: Node, test: PresenceTest, meaning: Meaning): boolean {
    if (isOptionallyUsed(node)) this.addOptionalTest(node, meaning);
    const guard = guardOf(test.condition);
    const failsWhen = test.presentWhen === (meaning[0] === 'failure');
    const isClear = guard !== undefined && isSeenThrough(guard, failsWhen, this.context);
    this.slot.isTested ||= guard !== undefined;
    this.timeline.addTest(test.condition, this.testOf(test, meaning, isClear));
    return isClear;
  }

  /** `?.` is a branch of its own. */
  private addOptionalTest(node: Node, meaning: Meaning): void {
    const condition = outermost(node);
    this.timeline.addTest(condition, this.testOf({ condition, presentWhen: true, isTwoWay: true }, meaning, true));
  }

  private testOf({ presentWhen, isTwoWay }: PresenceTest, [present, missing]: Meaning, isClear: boolean): Test {
    const otherwise = isTwoWay || missing === 'noValue' ? missing : undefined;
    const [whenTrue, whenFalse] = presentWhen ? [present, otherwise] : [otherwise, present];
    return { slot: this.slot, whenTrue, whenFalse, isSeenThrough: isClear };
  }
}

function onlyDescribesFailure(member: TSESTree.MemberExpression): boolean {
  return isKeyOfErrors(keyOf(member) ?? '') || isLogged(member) || statementOf(member).type === 'ThrowStatement';
}

/** `show(result || fallback)` hands the result on, as well as testing it. */
function isKeptIfTruthy(name: Node): boolean {
  const { parent } = outermost(name);
  return (
    parent?.type === 'LogicalExpression' && parent.operator === '||' && !isTruthTested(parent) && !isDiscarded(parent)
  );
}

/** `'error' in result`. */
function isAskedForKey(name: Node): boolean {
  const { parent } = outermost(name);
  return parent?.type === 'BinaryExpression' && parent.operator === 'in';
}

/** `x`, or the literal around it in `{ x }` or `[x]`. */
function containerOf(node: Node): Node {
  let outer = outermost(node);
  while (/^(?:Property|ObjectExpression|ArrayExpression)$/.test(outer.parent?.type ?? ''))
    outer = outermost(outer.parent!);
  return outer;
}
