import type { Node } from '../../syntax/ast.js';
import { statementOf } from '../../syntax/roots.js';
import type { Event } from './events.js';
import type { Call, Slot, Tracked } from './slots.js';
import { type Calls, FAILED, type State } from './state.js';

/** What held at an event on every visit. A `finally` block or a loop is visited more than once. */
export interface Certainty {
  /** The outcomes that the event's slot could have. */
  outcomes: number;
  isForeign: boolean;
  /** One of the calls that filled the slot. */
  call: Call | undefined;
  /** The errors known to be set. */
  failed: readonly Slot[];
}

/** What the solver saw on its way, for `path-faults.ts` to turn into faults. */
export class Observations {
  /** Calls whose error was lost on some path, with the write that lost it, if any. */
  readonly lost: Map<Call, Node | undefined> = new Map();
  /** For each call, the first use of its value on a path where it may have failed. */
  readonly riskyUses = new Map<Call, Extract<Event, { type: 'valueUsed' }>>();
  readonly withCheckedValue = new Set<Call>();
  readonly certainties = new Map<Event, Certainty>();
  /** Calls whose error needs no more following: it is lost already, or we could not tell. */
  readonly settled = new Set<Call>();
  /** Calls that a slot had no room to remember. A later check may be theirs, so they are not accused. */
  readonly forgotten = new Set<Call>();
  private readonly seenAtReturns = new Set<unknown>();

  forget(call: Call): void {
    this.forgotten.add(call);
    if (call.slots.some(({ role, isTested }) => role !== 'error' && isTested)) this.settled.add(call);
  }

  witness(event: Event, state: State): void {
    switch (event.type) {
      case 'call':
        for (const { variable } of event.call.slots) this.loseAllIn(variable, state, event.call.site.target);
        return;
      case 'write':
        return this.loseAllIn(event.variable, state, event.node);
      case 'scopeEnd':
        return this.loseAllIn(event.variable, state, undefined);
      case 'return':
        return state.unreadErrors.forEachUnseen(this.seenAtReturns, (calls) => this.lose(calls, undefined));
      case 'valueChecked':
        for (const call of state.contents.get(event.slot.index).calls) this.withCheckedValue.add(call);
        return;
      case 'valueUsed':
        this.useValue(event, state);
        return this.record(event, event.slot, state);
      case 'errorReported':
      case 'wholeTested':
        return this.record(event, event.slot, state);
      case 'newErrorThrown':
        return this.record(event, undefined, state);
    }
  }

  private loseAllIn(variable: Tracked | undefined, { unreadErrors }: State, by: Node | undefined): void {
    for (const { index } of variable?.slots ?? []) this.lose(unreadErrors.get(index), by);
  }

  private lose(calls: Calls, by: Node | undefined): void {
    for (const call of calls) {
      // Of the ways in which one error is lost, a write is the most useful to hear about.
      if (!this.settled.has(call) || (this.lost.has(call) && !this.lost.get(call))) this.lost.set(call, by);
      this.settled.add(call);
    }
  }

  private useValue(event: Extract<Event, { type: 'valueUsed' }>, { atRisk, unreadErrors }: State): void {
    for (const call of atRisk.get(event.slot.index)) {
      const { error } = call;
      // Handing on an unchecked value is a fault only where the author goes on to check, and not along with its error.
      const isFault =
        event.how === 'dereferenced' ||
        (error.isTested && unreadErrors.get(error.index).includes(call) && !error.readBy.has(statementOf(event.node)));
      if (isFault && !this.forgotten.has(call) && !this.riskyUses.has(call)) this.riskyUses.set(call, event);
    }
  }

  private record(event: Event, slot: Slot | undefined, { contents, branches }: State): void {
    const content = slot && contents.get(slot.index);
    const before = this.certainties.get(event);
    const isSet = (error: Slot): boolean => contents.get(error.index).outcomes === FAILED;
    this.certainties.set(event, {
      outcomes: (before?.outcomes ?? 0) | (content?.outcomes ?? 0),
      isForeign: !!before?.isForeign || !!content?.isForeign,
      call: before?.call ?? content?.calls[0],
      failed: branches.filter((error) => isSet(error) && (!before || before.failed.includes(error))),
    });
  }
}
