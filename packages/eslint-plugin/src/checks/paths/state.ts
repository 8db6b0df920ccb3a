import { PersistentArray } from '../../flow/persistent-array.js';
import type { Claim } from './claims.js';
import type { Call, Slot } from './slots.js';

/** A set of the outcomes that are still possible. */
export const SUCCEEDED = 1;
export const FAILED = 2;
export const EITHER = SUCCEEDED | FAILED;

/** Calls in the order of their index. */
export type Calls = readonly Call[];
export const NO_CALLS: Calls = [];

export interface Content {
  /** The calls that the slot may have been filled by. */
  readonly calls: Calls;
  /** It may also be unset, or hold something that we do not follow. */
  readonly isForeign: boolean;
  readonly outcomes: number;
}
export const FOREIGN: Content = { calls: NO_CALLS, isForeign: true, outcomes: EITHER };

/** Claims that hold together on some paths. */
export type Case = readonly Claim[];

/** A call whose error is unread or whose value is at risk, and the cases in which that is so. */
export interface OpenCall {
  readonly call: Call;
  readonly cases: readonly Case[];
}

/** What holds at one point of a function, over all the paths that reach it. */
export interface State {
  readonly contents: PersistentArray<Content>;
  /** For each error slot, the calls whose error is still unread on some path. */
  readonly unreadErrors: PersistentArray<Calls>;
  /** Of those, the calls whose value has been read on such a path. */
  readonly usedUnread: PersistentArray<Calls>;
  /** For each slot, the calls that may have failed on some path, with nothing done about it. */
  readonly atRisk: PersistentArray<Calls>;
  /** The errors found set on every path here, innermost last. */
  readonly branches: readonly Slot[];
  /** When the last few calls are still unread or at risk. A call that is not listed may be so on any path. */
  readonly openCalls: readonly OpenCall[];
}

export function initialState(slotCount: number): State {
  const none = PersistentArray.filled(slotCount, NO_CALLS);
  return {
    contents: PersistentArray.filled(slotCount, FOREIGN),
    unreadErrors: none,
    usedUnread: none,
    atRisk: none,
    branches: [],
    openCalls: [],
  };
}

export function without(sets: PersistentArray<Calls>, slot: Slot, call: Call): PersistentArray<Calls> {
  const calls = sets.get(slot.index);
  if (!calls.includes(call)) return sets;
  return sets.with(slot.index, calls.length === 1 ? NO_CALLS : calls.filter((each) => each !== call));
}

/** `known` itself if `incoming` adds nothing. Calls that are `settled` need no following, and are left out. */
export function union(known: Calls, incoming: Calls, settled?: ReadonlySet<Call>): Calls {
  let added: Call[] | undefined;
  let at = 0;
  for (const call of incoming) {
    while (at < known.length && known[at]!.index < call.index) at++;
    if (known[at] !== call && !settled?.has(call)) (added ??= []).push(call);
  }
  if (!added) return known;
  if (known.length === 0 && added.length === incoming.length) return incoming;
  const kept = settled?.size ? known.filter((call) => !settled.has(call)) : known;
  return kept.concat(added).sort((one, other) => one.index - other.index);
}

export function sameCalls(one: Calls, other: Calls): boolean {
  return one === other || (one.length === other.length && one.every((call, index) => call === other[index]));
}
