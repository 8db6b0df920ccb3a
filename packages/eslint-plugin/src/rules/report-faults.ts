import { type Fault, type FaultKind, PRECEDENCE } from '../checks/faults.js';
import { findFaults } from '../checks/find-faults.js';
import { MAX_DEPTH, MAX_NODES } from '../flow/limits.js';
import { recognizerOf } from '../recognition/recognizer.js';
import type { Context, Node, TSESLint } from '../syntax/ast.js';
import { perFile } from '../syntax/per-file.js';

/** A rule's answer to each kind of fault that it reports. */
export type Reporters = { [Kind in FaultKind]?: (fault: Fault<Kind>) => void };

interface Subscriber {
  readonly reporters: Reporters;
  /** Whether its options let the fault pass. `wholly`: other rules should let the same mistake pass too. */
  readonly excuses: (fault: Fault) => boolean | 'wholly';
}

interface Subscriptions {
  subscribers: Subscriber[];
  assignments?: Map<Fault, Subscriber> | undefined;
}

const subscriptionsOf = perFile((): Subscriptions => ({ subscribers: [] }));

/**
 * Calls `reporters` with the file's faults. ESLint creates every enabled rule before it runs any, so by the end of the
 * file we know who is listening, and can give each mistake to exactly one of them.
 */
export function reportFaults(
  context: Context,
  reporters: Reporters,
  excuses: Subscriber['excuses'] = () => false,
): TSESLint.RuleListener {
  if (!recognizerOf(context).mayFindResults) return {};
  const subscriptions = subscriptionsOf(context.sourceCode);
  // The same parse is being linted again, perhaps with other rules.
  if (subscriptions.assignments) Object.assign(subscriptions, { subscribers: [], assignments: undefined });
  const subscriber: Subscriber = { reporters, excuses };
  subscriptions.subscribers.push(subscriber);

  return {
    'Program:exit'() {
      subscriptions.assignments ??= assign(findFaults(context), subscriptions.subscribers);
      for (const [fault, chosen] of subscriptions.assignments) {
        if (chosen === subscriber) (reporters[fault.kind] as (fault: Fault) => void)(fault);
      }
    },
  };
}

function assign(faults: Fault[], subscribers: readonly Subscriber[]): Map<Fault, Subscriber> {
  const assignments = new Map<Fault, Subscriber>();
  const origins = new Set<Node | undefined>();
  const uncheckedUses = new Set<Node>();
  for (const fault of faults.sort((one, other) => PRECEDENCE.indexOf(one.kind) - PRECEDENCE.indexOf(other.kind))) {
    const subscriber = subscribers.find(({ reporters }) => fault.kind in reporters);
    if (!subscriber) continue;
    const isExcused = subscriber.excuses(fault);
    if (isExcused === 'wholly') origins.add(fault.origin);
    if (isExcused) continue;
    // Several calls may fill the variable that one place uses. The first accounts for it, even by its lost error.
    const isRepeat =
      (fault.origin && origins.has(fault.origin)) || (fault.kind === 'uncheckedValue' && uncheckedUses.has(fault.node));
    origins.add(fault.origin);
    if (fault.kind === 'uncheckedValue') uncheckedUses.add(fault.node);
    if (!isRepeat) assignments.set(fault, subscriber);
  }
  return assignments;
}

export const TOO_COMPLEX = `This function is too large to follow (over ${MAX_NODES} syntax nodes, or ${MAX_DEPTH} levels deep), so its errors were not checked. Split it, or ignore the file if it is generated.`;

/** The reporter for a function that the flow analysis skipped. One rule says so, for all of them. */
export function tooComplexReporter(
  context: Readonly<TSESLint.RuleContext<'tooComplex', readonly unknown[]>>,
): Reporters {
  return {
    tooComplex: ({ node }) =>
      context.report({ loc: (context.sourceCode.getFirstToken(node) ?? node).loc, messageId: 'tooComplex' }),
  };
}
