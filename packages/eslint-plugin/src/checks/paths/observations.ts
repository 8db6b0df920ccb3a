import type { Node } from '../../syntax/ast.js';
import { statementOf } from '../../syntax/roots.js';
import { isRead, isWrite } from '../guesses/actions.js';
import type { Event } from './events.js';
import { type Call, isOutcomeRead, type Slot, type Tracked } from './slots.js';
import { type Calls, FAILED, type State } from './state.js';

/** What held at an event on every visit. A `finally` block or a loop is visited more than once. */
export interface Certainty {
  /** The outcomes that the event's slot could have. */
  outcomes: number;
  isForeign: boolean;
  /** One of the calls that filled the slot. */
  call: Call | undefined;
  /** On some path the call has failed, with nothing done about it. */
  isAtRisk: boolean;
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
  /** Calls whose error is read on some path, and those whose value is. */
  readonly withReadError = new Set<Call>();
  readonly withReadValue = new Set<Call>();
  /** For each call, the reads of its value that a failure reaches unnoticed. */
  readonly exposedReads = new Map<Call, Set<Node>>();
  /** Calls that seem to be made for their value, and whose error goes unread on a path that has no use for it. */
  readonly unneeded = new Set<Call>();
  readonly certainties = new Map<Event, Certainty>();
  /** Calls whose error needs no more following: it is lost already, or we could not tell. */
  readonly settled = new Set<Call>();
  /** Calls that a slot had no room to remember. A later check may be theirs, so they are not accused. */
  readonly forgotten = new Set<Call>();
  private readonly seenAtReturns = new Set<unknown>();
  private readonly seenUsedAtReturns = new Set<unknown>();
  private readonly madeForValue: ReadonlySet<Call>;

  constructor(calls: readonly Call[]) {
    const hasUsedValue = ({ error, values, site }: Call): boolean =>
      isRead(site.result) ||
      !!error.isOtherKeyUsed ||
      values.some(({ readBy, variable }) => readBy.size > 0 || variable?.isReadElsewhere);
    this.madeForValue = new Set(
      calls.filter((call) => isOutcomeRead(call) && hasUsedValue(call) && !isWrite(call.site.result)),
    );
  }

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
        state.usedUnread.forEachUnseen(this.seenUsedAtReturns, (calls) => this.lose(calls, undefined));
        return state.unreadErrors.forEachUnseen(this.seenAtReturns, (calls) => this.leave(calls));
      case 'errorRead':
        for (const call of state.contents.get(event.slot.index).calls) this.withReadError.add(call);
        return;
      case 'valueRead':
        this.readValue(event.slot, event.node, state);
        return event.slot.result.shape.isValueAlwaysEmpty ? this.record(event, event.slot, state) : undefined;
      case 'valueChecked':
        for (const call of state.contents.get(event.slot.index).calls) this.withCheckedValue.add(call);
        return;
      case 'valueUsed':
        this.useValue(event, state);
        return this.record(event, event.slot, state);
      case 'newErrorThrown':
        return this.record(event, undefined, state);
      default:
        return this.record(event, event.slot, state);
    }
  }

  private loseAllIn(variable: Tracked | undefined, state: State, by: Node | undefined): void {
    for (const { index } of variable?.slots ?? []) {
      this.lose(state.usedUnread.get(index), by);
      if (by) this.lose(state.unreadErrors.get(index), by);
      else this.leave(state.unreadErrors.get(index));
    }
  }

  /** The errors of `calls` go out of reach, perhaps on a path that had no use for their values. */
  private leave(calls: Calls): void {
    for (const call of calls) {
      if (this.madeForValue.has(call)) this.unneeded.add(call);
      else this.lose([call], undefined);
    }
  }

  private readValue({ index }: Slot, node: Node, { contents, unreadErrors }: State): void {
    for (const call of contents.get(index).calls) {
      this.withReadValue.add(call);
      if (!unreadErrors.get(call.error.index).includes(call)) continue;
      this.exposedReads.set(call, (this.exposedReads.get(call) ?? new Set<Node>()).add(node));
    }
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
        (event.how === 'passedOn' &&
          error.isTested &&
          unreadErrors.get(error.index).includes(call) &&
          !error.readBy.has(statementOf(event.node)));
      if (isFault && !this.forgotten.has(call) && !this.riskyUses.has(call)) this.riskyUses.set(call, event);
    }
  }

  private record(event: Event, slot: Slot | undefined, { contents, branches, atRisk }: State): void {
    const content = slot && contents.get(slot.index);
    const before = this.certainties.get(event);
    const isSet = (error: Slot): boolean => contents.get(error.index).outcomes === FAILED;
    this.certainties.set(event, {
      outcomes: (before?.outcomes ?? 0) | (content?.outcomes ?? 0),
      isForeign: !!before?.isForeign || !!content?.isForeign,
      call: before?.call ?? content?.calls[0],
      isAtRisk: !!before?.isAtRisk || (!!slot && atRisk.get(slot.index).length > 0),
      failed: branches.filter((error) => isSet(error) && (!before || before.failed.includes(error))),
    });
  }
}
