import type { Context, Node } from '../../syntax/ast.js';
import { callTaking } from '../../syntax/calls.js';
import { isTruthTested } from '../../syntax/conditions.js';
import { keyOf } from '../../syntax/keys.js';
import { isDereferenced, isOptionallyUsed, isPattern, targetOf } from '../../syntax/positions.js';
import { readsOf } from '../../syntax/references.js';
import { statementOf } from '../../syntax/roots.js';
import { innermost, outermost } from '../../syntax/transparent.js';
import { lookUp } from '../../syntax/variables.js';
import type { Fault } from '../faults.js';
import { misreadWholeOf } from '../uses/misreads.js';
import { emptinessAt } from '../uses/sites.js';
import { isInArmThatOtherCausesEnter, isShownAsFailure, isThrownUntested } from './error-uses.js';
import type { Event } from './events.js';
import type { Certainty } from './observations.js';
import type { Call, Slot } from './slots.js';
import { EITHER, FAILED, SUCCEEDED } from './state.js';

type EventOf<Type extends Event['type']> = Extract<Event, { type: Type }>;

/** A fault that rests on what held at an event on every path. */
export function certainFault(event: Event, certainty: Certainty, context: Context): Fault | undefined {
  const { call, isForeign, outcomes, isAtRisk } = certainty;
  if (event.type === 'newErrorThrown') {
    const error = innermostFailure(event.node, certainty, context)?.name;
    return error ? { kind: 'lostCause', node: event.node, created: event.node, error } : undefined;
  }
  if (!call || !('slot' in event) || !('node' in event)) return undefined;
  const { node, slot } = event;
  const { origin, shape } = call.site.result;

  switch (event.type) {
    case 'valueUsed':
      return outcomes === FAILED && needsValue(event, call) ? uncheckedValue(call, node, event.how, true) : undefined;
    case 'valueRead':
      return !isForeign && countsOnAlwaysEmpty(event, call) ? { kind: 'alwaysEmpty', node, origin } : undefined;
    case 'errorReported':
    case 'errorDereferenced':
      return emptyErrorFault(event, call, certainty, context);
    case 'errorCompared':
      return !isForeign && outcomes === EITHER && shape.emptyError && shape.emptyError !== event.to
        ? { kind: 'wrongEmpty', node, origin, empty: shape.emptyError }
        : undefined;
    case 'idleGuard':
      return slot.readBy.size === 1 ? { kind: 'idleGuard', node, origin } : undefined;
    case 'successAnnounced':
      return isAtRisk ? { kind: 'falseSuccess', node, origin } : undefined;
    case 'wholeTested':
      return isForeign || isOnlyCareful(event) ? undefined : { kind: 'wholeTested', node, origin, shape };
    case 'wholeMisread':
      // A pair is a list, and whoever has tested its error knows what is in it.
      return isForeign || (shape.isTuple && slot.isTested) ? undefined : misreadWholeOf(node, call.site.result);
    default:
      return undefined;
  }
}

export function uncheckedValue(
  { site, error }: Call,
  node: Node,
  how: EventOf<'valueUsed'>['how'],
  hasFailed: boolean,
): Fault {
  return { kind: 'uncheckedValue', how, node, origin: site.result.origin, hasFailed, error: error.name };
}

/** Handing on an empty value is fine beside its error or other arguments, and only a library is known to leave it empty. */
function needsValue({ how, node }: EventOf<'valueUsed'>, { error, site }: Call): boolean {
  const isOneOfSeveral = (callTaking(node)?.arguments.length ?? 0) > 1;
  return how === 'dereferenced' || (!!site.result.isTotal && !isOneOfSeveral && !error.readBy.has(statementOf(node)));
}

function countsOnAlwaysEmpty({ slot, node }: EventOf<'valueRead'>, { site }: Call): boolean {
  const part = innermost(node);
  const isMember = slot.isWhole && part.type === 'MemberExpression';
  const emptiness = isMember ? emptinessAt(keyOf(part), site.result.shape) : slot.emptiness;
  return emptiness === 'always' && (isDereferenced(node) || isOptionallyUsed(node) || isTruthTested(node));
}

function emptyErrorFault(
  { type, node }: EventOf<'errorReported' | 'errorDereferenced'>,
  call: Call,
  certainty: Certainty,
  context: Context,
): Fault | undefined {
  const isThrown = outermost(node).parent?.type === 'ThrowStatement';
  if (certainty.outcomes === EITHER && !certainty.isForeign) {
    const mayBeEmpty =
      type === 'errorDereferenced'
        ? isInArmThatOtherCausesEnter(node, context.sourceCode)
        : isThrown && isThrownUntested(node, call, context.sourceCode);
    return mayBeEmpty ? { kind: 'maybeEmptyError', node, origin: node, isThrown } : undefined;
  }
  if (certainty.outcomes !== SUCCEEDED) return undefined;

  const error = innermostFailure(node, certainty, context);
  if (error) {
    // `report(readErr, writeErr)` lists both on purpose.
    const listsBoth = certainty.failed.some(({ readBy }) => readBy.has(statementOf(node)));
    return listsBoth ? undefined : { kind: 'emptyError', node, origin: node, failed: error.name! };
  }
  if (isThrown) return { kind: 'emptyThrow', node };
  return type === 'errorDereferenced' || isShownAsFailure(node, context.sourceCode)
    ? { kind: 'invertedCheck', node, origin: node }
    : undefined;
}

function innermostFailure(at: Node, { failed }: Certainty, context: Context): Slot | undefined {
  return failed.findLast((slot) => isInScope(slot, at, context));
}

function isInScope({ variable }: Slot, at: Node, { sourceCode }: Context): boolean {
  return (
    variable !== undefined && (lookUp(variable.binding.name, at, sourceCode) ?? variable.binding) === variable.binding
  );
}

/** `if (result && result[0])` is needlessly careful, but no misreading. */
function isOnlyCareful({ slot, node }: { slot: Slot; node: Node }): boolean {
  const { slots, binding } = slot.variable!;
  const isDestructured = readsOf(binding).some((read) => isPattern(targetOf(read)));
  return (
    isDestructured ||
    slots.some(({ role, readBy, isTested }) => (role === 'value' ? readBy.has(statementOf(node)) : isTested))
  );
}
