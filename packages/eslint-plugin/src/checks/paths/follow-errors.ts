import { buildGraph } from '../../flow/build-graph.js';
import { LimitExceeded } from '../../flow/limits.js';
import { solve } from '../../flow/solve.js';
import type { Context, Node } from '../../syntax/ast.js';
import type { Fault } from '../faults.js';
import type { Site } from '../uses/sites.js';
import { timelineOf } from './build-timeline.js';
import { ErrorProblem } from './error-problem.js';
import { Ledger } from './observations.js';
import { Premises } from './path-conditions.js';
import { faultsIn } from './path-faults.js';
import { Slots } from './slots.js';

/** Follows the errors and values of one function's sites along every path through it. */
export function followErrors(root: Node, sites: readonly Site[], context: Context): Fault[] {
  const { sourceCode } = context;
  const slots = new Slots(root, sites, context);
  const timeline = timelineOf(root, slots, sourceCode);
  const ledger = new Ledger();
  try {
    const graph = buildGraph(root, sourceCode, (node) => timeline.events.has(node));
    solve(graph, new ErrorProblem(slots.count, timeline, new Premises(slots.calls, root, sourceCode), ledger));
  } catch (thrown) {
    if (thrown instanceof LimitExceeded) return [{ kind: 'tooComplex', node: root }];
    throw thrown;
  }
  return faultsIn(ledger, slots.calls, context);
}
