import type { Context } from '../../syntax/ast.js';
import { readsOf } from '../../syntax/references.js';
import { flowRootOf } from '../../syntax/roots.js';
import { isSeenOutside } from '../../syntax/visibility.js';
import type { Fault, LostError } from '../faults.js';
import { isRead } from '../guesses/actions.js';
import { isTestFile } from '../guesses/tests.js';
import { isChecked } from '../uses/value-checks.js';
import { certainFault, uncheckedValue } from './certain-faults.js';
import type { Observations } from './observations.js';
import { type Call, isOutcomeRead, type Slot } from './slots.js';
import { FAILED } from './state.js';

/** Reads the faults off what the solver observed. */
export function faultsIn(observations: Observations, calls: readonly Call[], context: Context): Fault[] {
  const { lost, unneeded, withReadError, withReadValue, riskyUses, certainties } = observations;
  const faults: Fault[] = [];
  for (const call of calls) {
    // Its variables may be read only after another call has filled them.
    const isUsed = withReadValue.has(call) || call.values.some(({ variable }) => variable?.isReadElsewhere);
    const isUsedAndChecked =
      withReadError.has(call) && (isUsed || call.error.isOtherKeyUsed || isRead(call.site.result));
    if (lost.has(call) || (unneeded.has(call) && !isUsedAndChecked))
      faults.push(lostError(call, observations, context));
    if (call.site.unpacked) faults.push(uncheckedValue(call, call.site.unpacked, 'dereferenced', false));
  }
  for (const [call, event] of riskyUses) {
    // In a test, `result.value!.id` is an assertion: the test fails if the call did.
    if (event.node.parent?.type === 'TSNonNullExpression' && isTestFile(context)) continue;
    faults.push(uncheckedValue(call, event.node, event.how, certainties.get(event)!.outcomes === FAILED));
  }
  for (const [event, certainty] of certainties) {
    const fault = certainFault(event, certainty, context);
    if (fault) faults.push(fault);
  }
  return faults;
}

function lostError(call: Call, observations: Observations, context: Context): Fault {
  const { site, error, values } = call;
  const by = observations.lost.get(call);
  const name = site.error ?? site.whole ?? site.flag;
  // The next round of a loop makes a `const` anew; it does not overwrite it.
  const isRedeclared =
    by === site.target && error.variable?.binding.defs.some((definition) => definition.name === name);
  let how: LostError['how'] = observations.withReadError.has(call) ? 'somePath' : 'neverRead';
  if (by && !isRedeclared && isOutcomeRead(call)) how = 'overwritten';
  return {
    kind: 'lostError',
    how: name ? how : 'elided',
    node: name ?? site.target,
    origin: site.result.origin,
    result: site.result,
    site,
    overwrittenAt: by,
    isValueChecked: observations.withCheckedValue.has(call) || values.some((slot) => isCheckedElsewhere(slot, context)),
    exposedReads: [...(observations.exposedReads.get(call) ?? [])],
  };
}

function isCheckedElsewhere({ variable, emptiness }: Slot, context: Context): boolean {
  if (!variable?.isReadElsewhere || emptiness === 'never') return false;
  const root = variable.references[0] && flowRootOf(variable.references[0].identifier);
  return (
    isSeenOutside(variable.binding, context) ||
    readsOf(variable.binding).some(
      (read) => flowRootOf(read) !== root && isChecked(read, emptiness === 'fields', context.sourceCode),
    )
  );
}
