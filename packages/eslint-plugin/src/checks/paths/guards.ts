import type { Context, Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import type { Guard } from '../../syntax/conditions.js';
import { descendantsOf, someDescendant } from '../../syntax/descendants.js';
import { isFunction } from '../../syntax/functions.js';
import { isLogged } from '../../syntax/loggers.js';
import { isLoop, type Loop } from '../../syntax/loops.js';
import { memoize } from '../../syntax/memoize.js';
import { isDiscarded } from '../../syntax/positions.js';
import { bindingOf, readsOf } from '../../syntax/references.js';
import { plainlyExits } from '../../syntax/returns.js';
import { encloses } from '../../syntax/ordered.js';
import { innermost } from '../../syntax/transparent.js';
import { isKnownToReturn } from '../known-calls.js';
import { addsToUnconsultedList, isInAnyTest, setsTestedFlag, writtenBy } from './flags.js';

/**
 * Whether the flow graph shows all that a guard does about a failure. It does for `if (err) return` and
 * `if (err) console.error(err)`. It does not for `if (err) bail(err)`, which may throw, nor for
 * `if (err) failed = true`, whose flag may be tested later. `failsWhen` is the condition's outcome on failure.
 */
export function isSeenThrough(guard: Guard, failsWhen: boolean, context: Context): boolean {
  const { sourceCode } = context;
  const arms = armsTakenBy(guard, failsWhen);
  if (!arms) return false;
  const [failing, other] = arms;
  if (plainlyExits(failing)) return true;

  const hides = (inner: Node): boolean =>
    isJump(inner) ? jumpMayBeTracked(inner, sourceCode) : setsTestedFlag(inner, sourceCode);
  const returns = (inner: Node): boolean =>
    isKnownToReturn(inner.type === 'AwaitExpression' ? innermost(inner.argument) : inner, context) ||
    addsToUnconsultedList(inner, sourceCode);
  const endsSearch = (inner: Node): boolean => isFunction(inner) || returns(inner);
  const mayThrow = (inner: Node): boolean =>
    /^(?:Call|New|TaggedTemplate|Await|Yield)Expression$/.test(inner.type) && !returns(inner);
  if (failing && someDescendant(failing, sourceCode, (inner) => mayThrow(inner) || hides(inner), endsSearch))
    return false;
  // A nested guard is judged for itself, which keeps a long `else if` chain linear.
  return (
    !other || !someDescendant(other, sourceCode, hides, (inner) => isFunction(inner) || inner.type === 'IfStatement')
  );
}

function isJump(node: Node): node is TSESTree.BreakStatement | TSESTree.ContinueStatement {
  return node.type === 'BreakStatement' || node.type === 'ContinueStatement';
}

/** Whether other code can tell that the jump was not taken, as `if (tries === 3) return` can after a loop of retries. */
function jumpMayBeTracked(jump: TSESTree.BreakStatement | TSESTree.ContinueStatement, sourceCode: SourceCode): boolean {
  let target: Node | undefined = jump.parent;
  while (target && !isLoop(target) && target.type !== 'SwitchStatement') target = target.parent;
  return !!jump.label || !target || !isLoop(target) || hasTestedCounter(target, sourceCode);
}

/** Whether the loop changes something, other than a result, that a condition besides its own looks at. */
const hasTestedCounter = memoize((loop: Loop, sourceCode: SourceCode): boolean => {
  const ownTest = 'test' in loop ? loop.test : undefined;
  const isOutsideOwnTest = (read: Node): boolean => !ownTest || !encloses(ownTest, read);
  return descendantsOf(loop, sourceCode, isFunction).some((node) => {
    const isItem = node.type === 'VariableDeclarator' && node.parent.parent === loop;
    const isResult = node.type === 'AssignmentExpression' && /^(?:Await|Call)/.test(innermost(node.right).type);
    const target = isItem ? node.id : !isResult && writtenBy(node);
    if (!target) return false;
    const binding = target.type === 'Identifier' ? bindingOf(target, sourceCode) : undefined;
    return !binding || readsOf(binding).some((read) => isOutsideOwnTest(read) && isInAnyTest(read));
  });
});

/** What runs when the guard's condition comes out as `holds`, and what runs otherwise. */
export function armsTakenBy({ node, isNegated }: Guard, holds: boolean): (Node | null)[] | undefined {
  const arms = armsOf(node);
  return holds === isNegated ? arms?.reverse() : arms;
}

/** What runs when the condition is true, and when it is false. A choice whose value is kept may stand for it later. */
function armsOf(guard: Node): (Node | null)[] | undefined {
  if (guard.type === 'IfStatement') return [guard.consequent, guard.alternate];
  if (!isDiscarded(guard) && !isLogged(guard)) return undefined;
  if (guard.type === 'ConditionalExpression') return [guard.consequent, guard.alternate];
  if (guard.type !== 'LogicalExpression') return undefined;
  return guard.operator === '&&' ? [guard.right, null] : [null, guard.right];
}
