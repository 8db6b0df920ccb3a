import type { Condition } from '../../flow/graph.js';
import type { Problem } from '../../flow/solve.js';
import type { Node, SourceCode } from '../../syntax/ast.js';
import { lastNameOf } from '../../syntax/calls.js';
import { isErrorName } from '../../syntax/error-names.js';
import { isNamedAsSuccessFlag } from '../guesses/names.js';
import type { RepeatedConditions } from './claims.js';
import type { Showing, Test, Timeline } from './events.js';
import type { Observations } from './observations.js';
import { joinOpenCalls } from './open-calls.js';
import type { PathConditions } from './path-conditions.js';
import { isStaleWhen } from './staleness.js';
import { afterEvent, refined, withClaim, withErrorsRead, withValuesSafe } from './transfer.js';
import { type Calls, type Content, FAILED, initialState, sameCalls, type State, SUCCEEDED, union } from './state.js';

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
    private readonly repeatedConditions: RepeatedConditions,
    private readonly observations: Observations,
    private readonly sourceCode: SourceCode,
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
    // A path that throws has not ignored anything.
    if (when === 'exception') return { ...this.withNothingUnread(before), atRisk: this.initial.atRisk };

    const notMade = this.pathConditions.ruledOutBy(when);
    const tests = this.timeline.tests.get(when.node);
    // A plain test of a slot makes its own claim, which ends when the slot is filled again.
    const isPlainTest = tests?.every(({ whenTrue, whenFalse }) => whenTrue && whenFalse);
    const claim = isPlainTest ? undefined : this.repeatedConditions.claimOf(when);
    const state = withClaim(withValuesSafe(withErrorsRead(before, notMade), notMade), claim);
    if (!tests) return this.makesErrorsMoot(when) ? this.withNothingUnread(state) : state;
    return tests.reduce<State | undefined>(
      (next, test) => next && this.afterTest(next, test, when.holds ? test.whenTrue : test.whenFalse),
      state,
    );
  }

  join(known: State, incoming: State): State {
    const contents = known.contents.join(incoming.contents, this.joinContents);
    const unreadErrors = known.unreadErrors.join(incoming.unreadErrors, this.joinUnread);
    const usedUnread = known.usedUnread.join(incoming.usedUnread, this.joinUnread);
    const atRisk = known.atRisk.join(incoming.atRisk, this.joinAtRisk);
    const keepsBranches = known.branches.every((slot) => incoming.branches.includes(slot));
    const keepsUnread = unreadErrors === known.unreadErrors && usedUnread === known.usedUnread;
    const openCalls = joinOpenCalls(known, incoming, this.observations.forgotten);
    const keepsRisks = atRisk === known.atRisk && openCalls === known.openCalls;
    if (keepsBranches && keepsUnread && keepsRisks && contents === known.contents) return known;
    return {
      contents,
      unreadErrors,
      usedUnread,
      atRisk,
      openCalls,
      branches: known.branches.filter((slot) => incoming.branches.includes(slot)),
    };
  }

  /** Something else has failed, or nobody wants the outcome any more. */
  private makesErrorsMoot({ node, holds }: Condition): boolean {
    const hasFailed = holds ? isErrorName(lastNameOf(node)) : isNamedAsSuccessFlag(node);
    return hasFailed || isStaleWhen(node, this.sourceCode) === holds;
  }

  private withNothingUnread(state: State): State {
    return { ...state, unreadErrors: this.initial.unreadErrors, usedUnread: this.initial.usedUnread };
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

  private afterTest(before: State, { slot, isSeenThrough }: Test, showing: Showing): State | undefined {
    const { calls, outcomes } = before.contents.get(slot.index);
    if ((showing === 'success' && outcomes === FAILED) || (showing === 'failure' && outcomes === SUCCEEDED))
      return undefined;
    if (showing === undefined || (showing === 'noValue' && calls.length === 0)) return before;
    if (showing === 'nothingToCheck') return withValuesSafe(withErrorsRead(before, calls), calls);

    const error = calls[0]?.error;
    const state = withClaim(before, error && { question: error, holds: showing !== 'success' });
    if (showing === 'success') return refined(withValuesSafe(withErrorsRead(state, calls), calls), slot, SUCCEEDED);

    // Once one call has failed, the other errors are beside the point; and a guard that may throw protects every value.
    const atRisk = isSeenThrough ? state.atRisk : this.initial.atRisk;
    const failed = { ...this.withNothingUnread(state), atRisk };
    if (showing === 'noValue') {
      const own = (sets: State['unreadErrors']): State['unreadErrors'] =>
        calls.reduce((kept, { error }) => kept.with(error.index, sets.get(error.index)), this.initial.unreadErrors);
      return { ...failed, unreadErrors: own(state.unreadErrors), usedUnread: own(state.usedUnread) };
    }
    const branches = error
      ? [...state.branches.filter((each) => each !== error), error].slice(-MAX_BRANCHES)
      : state.branches;
    return refined({ ...failed, branches }, slot, FAILED);
  }
}
