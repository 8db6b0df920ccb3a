import { buildGraph } from '../../flow/build-graph.js';
import { LimitExceeded } from '../../flow/limits.js';
import { solve } from '../../flow/solve.js';
import type { Context, Node } from '../../syntax/ast.js';
import type { Fault } from '../faults.js';
import type { Site } from '../uses/sites.js';
import { timelineOf } from './build-timeline.js';
import { RepeatedConditions } from './claims.js';
import { ErrorProblem } from './error-problem.js';
import { Observations } from './observations.js';
import { PathConditions } from './path-conditions.js';
import { faultsIn } from './path-faults.js';
import { Slots } from './slots.js';

/** Follows the errors and values of one function's sites along every path through it. */
export function followErrors(root: Node, sites: readonly Site[], context: Context): Fault[] {
  const { sourceCode } = context;
  const slots = new Slots(root, sites, context);
  const timeline = timelineOf(root, slots, context);
  const observations = new Observations(slots.calls);
  try {
    const graph = buildGraph(root, sourceCode, (node) => timeline.events.has(node));
    const conditions = new PathConditions(slots.calls, root, sourceCode);
    const repeated = new RepeatedConditions(graph, sourceCode);
    solve(graph, new ErrorProblem(slots.count, timeline, conditions, repeated, observations, sourceCode));
  } catch (thrown) {
    if (thrown instanceof LimitExceeded) return [{ kind: 'tooComplex', node: root }];
    throw thrown;
  }
  return faultsIn(observations, slots.calls, context);
}
