import type { Node, TSESTree } from '../../syntax/ast.js';
import { addToGroup } from '../../syntax/grouping.js';
import type { Call, Slot, Tracked } from './slots.js';

/** Something that happens to a slot when a node has been evaluated. */
export type Event =
  | { type: 'call'; call: Call }
  | { type: 'write'; variable: Tracked; node: Node }
  | { type: 'scopeEnd'; variable: Tracked }
  | { type: 'return' }
  /** `mayHandle`: the error goes to code that may act on it, so the value is no longer our concern. */
  | { type: 'errorRead'; slot: Slot; mayHandle: boolean }
  /** The error is thrown, returned, logged or passed to a call. */
  | { type: 'errorReported'; slot: Slot; node: Node }
  | { type: 'errorDereferenced'; slot: Slot; node: Node }
  /** The error is compared with `null` or `undefined`, strictly and with no regard for the other. */
  | { type: 'errorCompared'; slot: Slot; node: Node; to: 'null' | 'undefined' }
  /** `if (err) {}`. */
  | { type: 'idleGuard'; slot: Slot; node: Node }
  | { type: 'successAnnounced'; slot: Slot; node: Node }
  | { type: 'wholeTested'; slot: Slot; node: Node }
  /** The whole result is treated as its value, or asked for a key that it never has. */
  | { type: 'wholeMisread'; slot: Slot; node: Node }
  /** Any read of the value. One of the next two may follow. */
  | { type: 'valueRead'; slot: Slot; node: Node }
  | { type: 'valueUsed'; slot: Slot; node: Node; how: 'dereferenced' | 'passedOn' | 'returned' }
  /** `opaque`: a test whose branches we cannot tell apart. */
  | { type: 'valueChecked'; slot: Slot; how: 'plain' | 'opaque' | 'asserted' }
  | { type: 'newErrorThrown'; node: TSESTree.NewExpression };

/**
 * What one outcome of a condition shows. A missing value may or may not be a failure. With `nothingToCheck`, success is
 * not proven, but no more is asked: the result is unset, or one of its several errors is empty.
 */
export type Showing = 'success' | 'failure' | 'noValue' | 'nothingToCheck' | undefined;

export interface Test {
  readonly slot: Slot;
  readonly whenTrue: Showing;
  readonly whenFalse: Showing;
  readonly isSeenThrough: boolean;
}

/** The events and tests of one function, by the node at which they happen. */
export class Timeline {
  readonly events = new Map<Node, Event[]>();
  readonly tests = new Map<Node, Test[]>();

  add(node: Node, event: Event): void {
    addToGroup(this.events, node, event);
  }

  addTest(condition: Node, test: Test): void {
    addToGroup(this.tests, condition, test);
  }
}
