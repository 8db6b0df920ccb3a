import type { Node, SourceCode } from '../../syntax/ast.js';
import { callTaking, dottedNameOf, lastNameOf, methodCallOn } from '../../syntax/calls.js';
import { isFunction } from '../../syntax/functions.js';
import { isDiscarded, targetOf } from '../../syntax/positions.js';
import { bindingOf, readsOf } from '../../syntax/references.js';
import { outermost } from '../../syntax/transparent.js';
import { isUnderEmptyCatch } from '../empty-handlers.js';
import { functionReturning } from './body-trail.js';

/** What becomes of a response in `await Promise.all(items.map(() => response))`: the name that receives each, if any. */
export function destinationInList(response: Node, sourceCode: SourceCode): Node | 'dropped' | undefined {
  const callback = functionReturning(outermost(response));
  const mapping = callback && callTaking(callback);
  if (!mapping || lastNameOf(mapping.callee) !== 'map') return undefined;
  const all = callTaking(onlyUseOf(mapping, sourceCode));
  const pause = all && dottedNameOf(all.callee) === 'Promise.all' ? outermost(all).parent : undefined;
  if (pause?.type !== 'AwaitExpression' || isUnderEmptyCatch(pause)) return undefined;
  if (isDiscarded(pause)) return 'dropped';

  const step = methodCallOn(onlyUseOf(pause, sourceCode));
  const [reader] = step?.name === 'map' ? step.call.arguments : [];
  const name = isFunction(reader) ? reader.params[0] : undefined;
  return name?.type === 'Identifier' ? name : undefined;
}

/** The one read of the variable that receives `value`. Failing that, `value` itself. */
function onlyUseOf(value: Node, sourceCode: SourceCode): Node {
  const name = targetOf(value);
  const binding = name?.type === 'Identifier' ? bindingOf(name, sourceCode) : undefined;
  const reads = binding ? readsOf(binding) : [];
  return reads.length === 1 ? reads[0]! : value;
}
