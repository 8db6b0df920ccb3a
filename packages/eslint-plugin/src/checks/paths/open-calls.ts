// Guards that settle a call only together. After `if (err && strict) throw err`, the call is still open, but only where
// `strict` is false. So a later path on which it is true has nothing left to check.
import type { Claim } from './claims.js';
import type { Call, Slot } from './slots.js';
import type { Case, OpenCall, State } from './state.js';

/** These bound the time that an edge or a join takes. Past them, less is known, and guards count one by one. */
const MAX_OPEN_CALLS = 8;
const MAX_CASES = 6;
const MAX_CLAIMS = 6;

/** The open calls, once `call` has been made. */
export function openedBy(call: Call, state: State): OpenCall[] {
  const others = state.openCalls.filter((open) => open.call !== call && isOpen(open.call, state));
  return [...withoutClaimsOn(call.error, others).slice(1 - MAX_OPEN_CALLS), { call, cases: [[]] }];
}

/** The open calls on a path that also makes `claim`. One with no case left is not open on that path. */
export function givenClaim(claim: Claim, state: State): OpenCall[] {
  const narrow = (claims: Case): Case[] => {
    const earlier = claims.find(({ question }) => question === claim.question);
    if (earlier) return earlier.holds === claim.holds ? [claims] : [];
    return [[...claims.slice(1 - MAX_CLAIMS), claim]];
  };
  return state.openCalls
    .filter(({ call }) => isOpen(call, state))
    .map((open) => (open.call.error === claim.question ? open : { ...open, cases: open.cases.flatMap(narrow) }));
}

/** `known.openCalls` itself if `incoming` adds nothing. */
export function joinOpenCalls(known: State, incoming: State, forgotten: ReadonlySet<Call>): readonly OpenCall[] {
  const isOpenIn = (state: State, call: Call): boolean => !forgotten.has(call) && isOpen(call, state);
  const kept = known.openCalls
    .filter(({ call }) => isOpenIn(known, call))
    .map((open) => {
      if (!isOpenIn(incoming, open.call)) return open;
      const cases = eitherOf(open.cases, incoming.openCalls.find(({ call }) => call === open.call)?.cases ?? [[]]);
      return cases === open.cases ? open : { ...open, cases };
    });
  const added = incoming.openCalls.filter(({ call }) => isOpenIn(incoming, call) && !isOpen(call, known));
  const joined = [...kept, ...added].slice(0, MAX_OPEN_CALLS);
  return joined.every((open) => known.openCalls.includes(open)) ? known.openCalls : joined;
}

function isOpen(call: Call, { unreadErrors, atRisk }: State): boolean {
  return (
    unreadErrors.get(call.error.index).includes(call) ||
    call.slots.some(({ index }) => atRisk.get(index).includes(call))
  );
}

function withoutClaimsOn(error: Slot, openCalls: readonly OpenCall[]): OpenCall[] {
  return openCalls.map(({ call, cases }) => ({
    call,
    cases: cases.map((claims) => claims.filter(({ question }) => question !== error)),
  }));
}

/** `known` itself if it covers `incoming`. Too many cases become one, of the claims that they share. */
function eitherOf(known: readonly Case[], incoming: readonly Case[]): readonly Case[] {
  const added = incoming.filter((claims) => !known.some((other) => covers(other, claims)));
  if (added.length === 0) return known;
  const all = [...known.filter((claims) => !added.some((other) => covers(other, claims))), ...added];
  if (all.length <= MAX_CASES) return all;
  return [all[0]!.filter((claim) => all.every((claims) => covers([claim], claims)))];
}

function covers(wider: Case, narrower: Case): boolean {
  return wider.every(({ question, holds }) =>
    narrower.some((claim) => claim.question === question && claim.holds === holds),
  );
}
