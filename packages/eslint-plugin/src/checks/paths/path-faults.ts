import type { Context, Node } from '../../syntax/ast.js';
import { isPattern, targetOf } from '../../syntax/positions.js';
import { readsOf } from '../../syntax/references.js';
import { flowRootOf, statementOf } from '../../syntax/roots.js';
import { outermost } from '../../syntax/transparent.js';
import { lookUp } from '../../syntax/variables.js';
import { isSeenOutside } from '../../syntax/visibility.js';
import type { Fault, LostError } from '../faults.js';
import { isChecked } from '../uses/value-checks.js';
import type { Event } from './events.js';
import type { Certainty, Observations } from './observations.js';
import type { Call, Slot } from './slots.js';
import { FAILED, SUCCEEDED } from './state.js';

/** Reads the faults off what the solver observed. */
export function faultsIn(observations: Observations, calls: readonly Call[], context: Context): Fault[] {
  const faults: Fault[] = [];
  for (const [call, by] of observations.lost) {
    const isValueChecked =
      observations.withCheckedValue.has(call) || call.values.some((slot) => isCheckedElsewhere(slot, context));
    faults.push(lostError(call, by, isValueChecked));
  }
  for (const call of calls) {
    if (call.site.unpacked) faults.push(uncheckedValue(call, call.site.unpacked, 'dereferenced', false));
  }
  for (const [call, event] of observations.riskyUses) {
    faults.push(uncheckedValue(call, event.node, event.how, observations.certainties.get(event)!.outcomes === FAILED));
  }
  for (const [event, certainty] of observations.certainties) {
    const fault = certainFault(event, certainty, context);
    if (fault) faults.push(fault);
  }
  return faults;
}

function lostError({ site, error }: Call, by: Node | undefined, isValueChecked: boolean): Fault {
  const name = site.error ?? site.whole;
  // The next round of a loop makes a `const` anew; it does not overwrite it.
  const isRedeclared =
    by === site.target && error.variable?.binding.defs.some((definition) => definition.name === name);
  let how: LostError['how'] = by && !isRedeclared ? 'overwritten' : 'somePath';
  if (error.readBy.size === 0) how = name ? 'neverRead' : 'elided';
  const { origin, shape } = site.result;
  return { kind: 'lostError', how, node: name ?? site.target, origin, shape, site, overwrittenAt: by, isValueChecked };
}

function uncheckedValue(
  { site, error }: Call,
  node: Node,
  how: 'dereferenced' | 'passedOn',
  hasFailed: boolean,
): Fault {
  return { kind: 'uncheckedValue', how, node, origin: site.result.origin, hasFailed, error: error.name };
}

/** A fault that rests on a call being known to have succeeded, or to have failed. */
function certainFault(
  event: Event,
  { outcomes, isForeign, call, failed }: Certainty,
  context: Context,
): Fault | undefined {
  const innermostFailure = (at: Node): Slot | undefined => failed.findLast((slot) => isInScope(slot, at, context));
  if (event.type === 'newErrorThrown') {
    const error = innermostFailure(event.node)?.name;
    return error ? { kind: 'lostCause', node: event.node, created: event.node, error } : undefined;
  }
  if (!call) return undefined;

  if (event.type === 'valueUsed' && event.how === 'dereferenced' && outcomes === FAILED) {
    return uncheckedValue(call, event.node, 'dereferenced', true);
  }
  if (event.type === 'wholeTested' && !isForeign && !isOnlyCareful(event)) {
    return { kind: 'wholeTested', node: event.node, origin: call.site.result.origin, shape: call.site.result.shape };
  }
  if (event.type !== 'errorReported' || outcomes !== SUCCEEDED) return undefined;
  const error = innermostFailure(event.node);
  if (!error)
    return outermost(event.node).parent?.type === 'ThrowStatement'
      ? { kind: 'emptyThrow', node: event.node }
      : undefined;
  // `report(readErr, writeErr)` lists both on purpose.
  if (failed.some(({ readBy }) => readBy.has(statementOf(event.node)))) return undefined;
  return { kind: 'emptyError', node: event.node, failed: error.name! };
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

function isCheckedElsewhere({ variable, hasEmptyFields }: Slot, context: Context): boolean {
  if (!variable?.isReadElsewhere) return false;
  const root = variable.references[0] && flowRootOf(variable.references[0].identifier);
  return (
    isSeenOutside(variable.binding, context) ||
    readsOf(variable.binding).some(
      (read) => flowRootOf(read) !== root && isChecked(read, hasEmptyFields, context.sourceCode),
    )
  );
}
