import type { Node, SourceCode } from '../../syntax/ast.js';
import { callTaking, chainRootOf, dottedNameOf } from '../../syntax/calls.js';
import { type Guard, isInCondition } from '../../syntax/conditions.js';
import { descendantsOf, someDescendant } from '../../syntax/descendants.js';
import { isFunction } from '../../syntax/functions.js';
import { isLogged, isLoggerCall } from '../../syntax/loggers.js';
import { memoize } from '../../syntax/memoize.js';
import { isDiscarded } from '../../syntax/positions.js';
import { type Binding, bindingOf, readsOf } from '../../syntax/references.js';
import { plainlyExits } from '../../syntax/returns.js';
import { flowRootOf } from '../../syntax/roots.js';

/**
 * Whether the flow graph shows all that a guard does about a failure. It does for `if (err) return` and
 * `if (err) console.error(err)`. It does not for `if (err) bail(err)`, which may throw, nor for
 * `if (err) failed = true`, whose flag may be tested later. `failsWhen` is the condition's outcome on failure.
 */
export function isSeenThrough({ node, isNegated }: Guard, failsWhen: boolean, sourceCode: SourceCode): boolean {
  const arms = armsOf(node);
  if (!arms) return false;
  const [failing, other] = failsWhen === isNegated ? arms.reverse() : arms;
  if (plainlyExits(failing)) return true;

  const hides = (inner: Node): boolean =>
    /^(?:Break|Continue)Statement$/.test(inner.type) || setsTestedFlag(inner, sourceCode);
  const mayThrow = (inner: Node): boolean =>
    /^(?:Call|New|TaggedTemplate|Await|Yield)Expression$/.test(inner.type) && !isLoggerCall(inner);
  if (failing && someDescendant(failing, sourceCode, (inner) => mayThrow(inner) || hides(inner), endsSearch))
    return false;
  // A nested guard is judged for itself, which keeps a long `else if` chain linear.
  return (
    !other || !someDescendant(other, sourceCode, hides, (inner) => isFunction(inner) || inner.type === 'IfStatement')
  );
}

function endsSearch(node: Node): boolean {
  return isFunction(node) || isLoggerCall(node);
}

/** What runs when the condition is true, and when it is false. A choice whose value is kept may stand for it later. */
function armsOf(guard: Node): (Node | null)[] | undefined {
  if (guard.type === 'IfStatement') return [guard.consequent, guard.alternate];
  if (!isDiscarded(guard) && !isLogged(guard)) return undefined;
  if (guard.type === 'ConditionalExpression') return [guard.consequent, guard.alternate];
  if (guard.type !== 'LogicalExpression') return undefined;
  return guard.operator === '&&' ? [guard.right, null] : [null, guard.right];
}

/** Whether `node` sets something that is tested, or handed to code that may test it. */
function setsTestedFlag(node: Node, sourceCode: SourceCode): boolean {
  const target = node.type === 'AssignmentExpression' ? node.left : node.type === 'UpdateExpression' && node.argument;
  if (!target) return false;
  const root = chainRootOf(target);
  if (root.type === 'ThisExpression') return ownFieldsTestedIn(flowRootOf(root), sourceCode).has(dottedNameOf(target));
  const binding = root.type === 'Identifier' ? bindingOf(root, sourceCode) : undefined;
  return !binding || isConsulted(binding);
}

const isConsulted = memoize((binding: Binding): boolean =>
  readsOf(binding).some((read) => isInCondition(read) || (callTaking(read) !== undefined && !isLogged(read))),
);

const ownFieldsTestedIn = memoize((root: Node, sourceCode: SourceCode): Set<string | undefined> => {
  const tested = descendantsOf(root, sourceCode).filter(
    (node) => node.type === 'MemberExpression' && isInCondition(node),
  );
  return new Set(tested.map(dottedNameOf));
});
