import type { Condition } from '../../flow/graph.js';
import type { Problem } from '../../flow/solve.js';
import type { Node } from '../../syntax/ast.js';
import { lastNameOf } from '../../syntax/calls.js';
import { isErrorName } from '../../syntax/error-names.js';
import type { Event, Showing, Test, Timeline } from './events.js';
import type { Observations } from './observations.js';
import type { PathConditions } from './path-conditions.js';
import type { Call, Slot, Tracked } from './slots.js';
import {
  type Calls,
  type Content,
  EITHER,
  FAILED,
  FOREIGN,
  initialState,
  NO_CALLS,
  sameCalls,
  type State,
  SUCCEEDED,
  union,
  without,
} from './state.js';

/** A slot remembers this many of the calls that may have filled it, so that a join takes bounded time. */
const MAX_CALLS = 16;
/** And this many unread errors. If they are lost, the others are reported once these are mended. */
const MAX_UNREAD = 64;
const MAX_BRANCHES = 4;

/**
 * How events and conditions change what is known.
 *
 *     const [err, row] = await safeAwait(load());  // err is unread; row is at risk
 *     if (err)                                     // err is read
 *       console.error(err);                        // this path: failed, row still at risk. The other: row is safe
 *     row.id;                                      // at risk on some path: a fault
 */
export class ErrorProblem implements Problem<State> {
  readonly initial: State;

  constructor(
    slotCount: number,
    private readonly timeline: Timeline,
    private readonly pathConditions: PathConditions,
    private readonly observations: Observations,
  ) {
    this.initial = initialState(slotCount);
  }

  step(state: State, node: Node): State {
    return this.timeline.events.get(node)!.reduce((before, event) => {
      this.observations.witness(event, before);
      return afterEvent(before, event);
    }, state);
  }

  follow(before: State, when: Condition | 'exception'): State | undefined {
    const none = this.initial.unreadErrors;
    // A path that throws has not ignored anything.
    if (when === 'exception') return { ...before, unreadErrors: none, atRisk: none };

    const notMade = this.pathConditions.ruledOutBy(when);
    const state = withValuesSafe(withErrorsRead(before, notMade), notMade);
    const tests = this.timeline.tests.get(when.node);
    if (!tests) return when.holds && isErrorName(lastNameOf(when.node)) ? { ...state, unreadErrors: none } : state;
    return tests.reduce<State | undefined>(
      (next, test) => next && this.afterTest(next, test, when.holds ? test.whenTrue : test.whenFalse),
      state,
    );
  }

  join(known: State, incoming: State): State {
    const contents = known.contents.join(incoming.contents, this.joinContents);
    const unreadErrors = known.unreadErrors.join(incoming.unreadErrors, this.joinUnread);
    const atRisk = known.atRisk.join(incoming.atRisk, this.joinAtRisk);
    const keepsBranches = known.branches.every((slot) => incoming.branches.includes(slot));
    if (keepsBranches && contents === known.contents && unreadErrors === known.unreadErrors && atRisk === known.atRisk)
      return known;
    return {
      contents,
      unreadErrors,
      atRisk,
      branches: known.branches.filter((slot) => incoming.branches.includes(slot)),
    };
  }

  private readonly joinUnread = (known: Calls, incoming: Calls): Calls => {
    const calls = union(known, incoming, this.observations.settled);
    if (calls.length <= MAX_UNREAD) return calls;
    const first = calls.slice(0, MAX_UNREAD);
    return sameCalls(first, known) ? known : first;
  };

  private readonly joinAtRisk = (known: Calls, incoming: Calls): Calls =>
    union(known, incoming, this.observations.forgotten);

  private readonly joinContents = (known: Content, incoming: Content): Content => {
    let calls = union(known.calls, incoming.calls);
    let isForeign = known.isForeign || incoming.isForeign;
    if (calls.length > MAX_CALLS) {
      for (const call of calls.slice(0, -MAX_CALLS)) this.observations.forget(call);
      calls = calls.slice(-MAX_CALLS);
      isForeign = true;
    }
    const outcomes = known.outcomes | incoming.outcomes;
    const equals = (content: Content): boolean =>
      content.outcomes === outcomes && content.isForeign === isForeign && sameCalls(content.calls, calls);
    return equals(known) ? known : equals(incoming) ? incoming : { calls, isForeign, outcomes };
  };

  private afterTest(state: State, { slot, isSeenThrough }: Test, showing: Showing): State | undefined {
    const { calls, outcomes } = state.contents.get(slot.index);
    if ((showing === 'success' && outcomes === FAILED) || (showing === 'failure' && outcomes === SUCCEEDED))
      return undefined;
    if (showing === undefined || (showing === 'noValue' && calls.length === 0)) return state;
    if (showing === 'noResult') return withValuesSafe(withErrorsRead(state, calls), calls);
    if (showing === 'success') return refined(withValuesSafe(withErrorsRead(state, calls), calls), slot, SUCCEEDED);

    // Once one call has failed, the other errors are beside the point; and a guard that may throw protects every value.
    const none = this.initial.unreadErrors;
    const atRisk = isSeenThrough ? state.atRisk : none;
    if (showing === 'noValue') {
      const unreadErrors = calls.reduce(
        (kept, { error }) => kept.with(error.index, state.unreadErrors.get(error.index)),
        none,
      );
      return { ...state, unreadErrors, atRisk };
    }
    const error = calls[0]?.error;
    const branches = error
      ? [...state.branches.filter((each) => each !== error), error].slice(-MAX_BRANCHES)
      : state.branches;
    return refined({ ...state, unreadErrors: none, atRisk, branches }, slot, FAILED);
  }
}

function afterEvent(state: State, event: Event): State {
  if (event.type === 'call') return called(state, event.call);
  if (event.type === 'write' || event.type === 'scopeEnd') return emptied(state, event.variable);
  if (!('slot' in event)) return state;

  const { slot } = event;
  const { calls, outcomes } = state.contents.get(slot.index);
  switch (event.type) {
    case 'errorRead': {
      const read = withErrorsRead({ ...state, unreadErrors: state.unreadErrors.with(slot.index, NO_CALLS) }, calls);
      // Inside the error's own branch, the guard has been judged as a whole already.
      return event.mayHandle && outcomes !== FAILED ? withValuesSafe(read, calls) : read;
    }
    case 'valueUsed':
      // Had the value been missing, this use might have thrown; the next one is not a second fault.
      return withValuesSafe(state, calls);
    case 'valueChecked': {
      if (event.how === 'plain') return state;
      // We cannot tell on which side the error must be read, so any read of it will do.
      const excused = calls.filter(({ error }) => event.how === 'asserted' || error.readBy.size > 0);
      return withValuesSafe(withErrorsRead(state, excused), calls);
    }
    default:
      return state;
  }
}

function called(state: State, call: Call): State {
  const { site, slots, error, values } = call;
  let { contents, unreadErrors, atRisk } = slots.reduce(
    (next, { variable }) => (variable ? emptied(next, variable) : next),
    state,
  );

  const content: Content = { calls: [call], isForeign: !!site.result.isPartial, outcomes: EITHER };
  for (const { index } of slots) contents = contents.with(index, content);
  const isOutOfSight =
    site.isPassedOn || slots.some(({ role, variable }) => role !== 'value' && variable?.isReadElsewhere);
  if (!isOutOfSight) {
    if (!site.isDeliberate) unreadErrors = unreadErrors.with(error.index, content.calls);
    for (const { index, variable } of values)
      if (!variable?.isWrittenElsewhere) atRisk = atRisk.with(index, content.calls);
  }
  return { ...state, contents, unreadErrors, atRisk };
}

function emptied(state: State, { slots }: Tracked): State {
  let { contents, unreadErrors, atRisk } = state;
  for (const { index } of slots) {
    contents = contents.with(index, FOREIGN);
    unreadErrors = unreadErrors.with(index, NO_CALLS);
    atRisk = atRisk.with(index, NO_CALLS);
  }
  return { ...state, contents, unreadErrors, atRisk };
}

function withErrorsRead(state: State, calls: Calls): State {
  let { unreadErrors } = state;
  for (const call of calls) unreadErrors = without(unreadErrors, call.error, call);
  return unreadErrors === state.unreadErrors ? state : { ...state, unreadErrors };
}

function withValuesSafe(state: State, calls: Calls): State {
  let { atRisk } = state;
  for (const call of calls) for (const value of call.values) atRisk = without(atRisk, value, call);
  return atRisk === state.atRisk ? state : { ...state, atRisk };
}

/** Narrows the outcome in `tested`, and in each slot that surely holds a part of the same result. */
function refined(state: State, tested: Slot, outcome: number): State {
  const own = state.contents.get(tested.index);
  let { contents } = state;
  for (const slot of own.isForeign ? [tested] : own.calls[0]!.slots) {
    const content = contents.get(slot.index);
    const isSameResult = slot === tested || (!content.isForeign && sameCalls(content.calls, own.calls));
    if (!isSameResult || slot.variable?.isWrittenElsewhere || (content.outcomes & ~outcome) === 0) continue;
    contents = contents.with(slot.index, { ...content, outcomes: content.outcomes & outcome });
  }
  return { ...state, contents };
}
