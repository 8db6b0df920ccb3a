import type { Claim } from './claims.js';
import type { Event } from './events.js';
import { givenClaim, openedBy } from './open-calls.js';
import { type Call, isOutcomeRead, type Slot, type Tracked } from './slots.js';
import {
  type Calls,
  type Content,
  EITHER,
  FAILED,
  FOREIGN,
  NO_CALLS,
  sameCalls,
  type State,
  union,
  without,
} from './state.js';

/** What is known after `event`. */
export function afterEvent(state: State, event: Event): State {
  if (event.type === 'call') return called(state, event.call);
  if (event.type === 'write' || event.type === 'scopeEnd') return emptied(state, event.variable);
  if (!('slot' in event)) return state;

  const { slot } = event;
  const { calls, outcomes } = state.contents.get(slot.index);
  switch (event.type) {
    case 'errorRead': {
      const read = withErrorsRead(state, union(calls, state.unreadErrors.get(slot.index)));
      // Inside the error's own branch, the guard has been judged as a whole already.
      return event.mayHandle && outcomes !== FAILED ? withValuesSafe(read, calls) : read;
    }
    case 'valueRead':
      return calls.reduce(withValueRead, state);
    case 'valueUsed':
      if (event.how === 'returned') return state;
      // Had the value been missing, this use might have thrown; the next one is not a second fault.
      return withValuesSafe(state, calls);
    case 'valueChecked': {
      if (event.how === 'plain') return state;
      // We cannot tell on which side the error must be read, so any read of it will do.
      const excused = calls.filter((call) => event.how === 'asserted' || isOutcomeRead(call));
      return withValuesSafe(withErrorsRead(state, excused), calls);
    }
    default:
      return state;
  }
}

function called(state: State, call: Call): State {
  const { site, slots, error, values } = call;
  const cleared = slots.reduce((next, { variable }) => (variable ? emptied(next, variable) : next), state);
  let { contents, unreadErrors, atRisk } = cleared;

  const content: Content = { calls: [call], isForeign: !!site.result.isPartial, outcomes: EITHER };
  for (const { index } of slots) contents = contents.with(index, content);
  const isOutOfSight =
    site.isPassedOn || slots.some(({ role, variable }) => role !== 'value' && variable?.isReadElsewhere);
  if (!isOutOfSight) {
    if (!site.isDeliberate) unreadErrors = unreadErrors.with(error.index, content.calls);
    for (const { index, variable, emptiness } of [error, ...values])
      if (!variable?.isWrittenElsewhere && emptiness !== 'never') atRisk = atRisk.with(index, content.calls);
  }
  return { ...cleared, contents, unreadErrors, atRisk, openCalls: openedBy(call, cleared) };
}

function withValueRead(state: State, call: Call): State {
  const { index } = call.error;
  if (!state.unreadErrors.get(index).includes(call)) return state;
  return { ...state, usedUnread: state.usedUnread.with(index, union(state.usedUnread.get(index), [call])) };
}

function emptied(state: State, { slots }: Tracked): State {
  let { contents, unreadErrors, usedUnread, atRisk } = state;
  for (const { index } of slots) {
    contents = contents.with(index, FOREIGN);
    unreadErrors = unreadErrors.with(index, NO_CALLS);
    usedUnread = usedUnread.with(index, NO_CALLS);
    atRisk = atRisk.with(index, NO_CALLS);
  }
  return { ...state, contents, unreadErrors, usedUnread, atRisk };
}

export function withErrorsRead(state: State, calls: Calls): State {
  let { unreadErrors, usedUnread } = state;
  for (const call of calls) {
    unreadErrors = without(unreadErrors, call.error, call);
    usedUnread = without(usedUnread, call.error, call);
  }
  return unreadErrors === state.unreadErrors && usedUnread === state.usedUnread
    ? state
    : { ...state, unreadErrors, usedUnread };
}

export function withValuesSafe(state: State, calls: Calls): State {
  let { atRisk } = state;
  for (const call of calls) for (const slot of call.slots) atRisk = without(atRisk, slot, call);
  return atRisk === state.atRisk ? state : { ...state, atRisk };
}

/** A call that is open only in cases that `claim` rules out needs no more checks. */
export function withClaim(state: State, claim: Claim | undefined): State {
  if (!claim || state.openCalls.length === 0) return state;
  const openCalls = givenClaim(claim, state);
  const settled = openCalls.filter(({ cases }) => cases.length === 0).map(({ call }) => call);
  return withValuesSafe(withErrorsRead({ ...state, openCalls }, settled), settled);
}

/** Narrows the outcome in `tested`, and in each slot that surely holds a part of the same result. */
export function refined(state: State, tested: Slot, outcome: number): State {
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
