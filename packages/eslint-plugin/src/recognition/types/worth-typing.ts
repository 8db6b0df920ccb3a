import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { callTaking, dottedNameOf, lastNameOf, memberAccessOn } from '../../syntax/calls.js';
import { isTruthTested } from '../../syntax/conditions.js';
import { enclosingFunction } from '../../syntax/functions.js';
import { keyOf } from '../../syntax/keys.js';
import { isLoggerCall } from '../../syntax/loggers.js';
import { memoize } from '../../syntax/memoize.js';
import { entriesOf } from '../../syntax/patterns.js';
import { isDiscarded, isPattern, isVoided, targetOf } from '../../syntax/positions.js';
import { type Binding, bindingOf, hasMemberAccess, readsOf } from '../../syntax/references.js';
import { outermost } from '../../syntax/transparent.js';

const RESULT_KEY = /^(?:\d|data|value|result|output|error|serverError|success|ok|isErr|isOk|then|catch|finally)$/;

/** The everyday methods of arrays, strings, emitters and the DOM, which are most of a file's calls. */
const ROUTINE_METHOD =
  /^(?:push|unshift|splice|forEach|some|every|includes|has|startsWith|endsWith|isArray|freeze|assign|pop|shift|on|once|off|emit|(?:add|remove)(?:Event)?Listener|appendChild)$/;

const IGNORES_RETURN = /^(?:set(?:Timeout|Interval|Immediate)|queueMicrotask|nextTick|addEventListener|on|once)$/;

/** The type checker and other files are slow to ask, so only about a value that would be at fault if it were a result. */
export function isWorthTyping(start: Node, sourceCode: SourceCode): boolean {
  const node = holderOf(start);
  if (start.type === 'CallExpression' && node === outermost(start) && isRoutine(start)) return false;
  const target = targetOf(node);
  if (target?.type !== 'Identifier')
    return (
      isDiscarded(node) ||
      isVoided(node) ||
      isReadAsResult(node) ||
      isCollected(node) ||
      isHandedToCodeThatIgnoresIt(node)
    );

  const binding = bindingOf(target, sourceCode);
  return binding !== undefined && mayHoldResult(binding);
}

/** How a part of the value is taken, if one is. A hand-written result may keep its value under any key. */
export function partTakenOf(start: Node, sourceCode: SourceCode): 'byPattern' | 'byMember' | undefined {
  const node = holderOf(start);
  const target = targetOf(node);
  if (isPattern(target)) return 'byPattern';
  const binding = target?.type === 'Identifier' ? bindingOf(target, sourceCode) : undefined;
  return (binding ? hasMemberAccess(binding) : memberAccessOn(node)) ? 'byMember' : undefined;
}

const mayHoldResult = memoize((binding: Binding): boolean => {
  const reads = readsOf(binding).map(holderOf);
  // A variable whose other fields are read holds something else.
  const isOtherThing = (read: Node): boolean => !!memberAccessOn(read) && !isReadAsResult(read);
  if (reads.some((read) => isReadAsResult(read) && !isTruthTested(read))) return true;
  return (
    reads.length === 0 ||
    (!reads.some(isOtherThing) && reads.some((read) => isTruthTested(read) || isDiscarded(read) || isCollected(read)))
  );
});

function isRoutine(call: TSESTree.CallExpression): boolean {
  return (
    isLoggerCall(call) ||
    (call.callee.type === 'MemberExpression' && ROUTINE_METHOD.test(lastNameOf(call.callee) ?? ''))
  );
}

/** `flag ? await node : other` of `node`. */
function holderOf(start: Node): Node {
  let node = outermost(start);
  for (let { parent } = node; parent; { parent } = node) {
    const isArm = parent.type === 'ConditionalExpression' && parent.test !== node;
    if (!isArm && parent.type !== 'AwaitExpression') break;
    node = outermost(parent);
  }
  return node;
}

function isReadAsResult(node: Node): boolean {
  const member = memberAccessOn(node);
  const target = targetOf(node);
  if (member) return RESULT_KEY.test(keyOf(member) ?? '');
  if (!isPattern(target)) return isTruthTested(node);
  return (
    target.type === 'ArrayPattern' ||
    node.type === 'AwaitExpression' ||
    entriesOf(target).some(([key]) => RESULT_KEY.test(key ?? ''))
  );
}

/** An item for `Promise.all`, a list for `for await`, or what the callback of `map`, `filter` or their like returns. */
function isCollected(node: Node): boolean {
  const parent = node.parent!;
  if (parent.type === 'ForOfStatement') return parent.await;
  if (parent.type === 'ArrayExpression')
    return !!dottedNameOf(callTaking(parent)?.callee ?? parent)?.startsWith('Promise.');
  const callback = callbackReturning(node);
  const taker = callback && callTaking(callback);
  return !!taker && /^(?:map|forEach|filter|some|every|find)$/.test(lastNameOf(taker.callee) ?? '');
}

/** What a `mutationFn`, a timer's callback or an event handler returns, or the argument of `toast.promise`. */
function isHandedToCodeThatIgnoresIt(node: Node): boolean {
  const nameOfTaker = (given: Node): string => lastNameOf(callTaking(given)?.callee ?? given) ?? '';
  if (callTaking(node)) return nameOfTaker(node) === 'promise';
  const callback = callbackReturning(node);
  const place = callback && outermost(callback).parent;
  if (place?.type === 'Property') return keyOf(place) === 'mutationFn';
  return !!callback && (place?.type === 'JSXExpressionContainer' || IGNORES_RETURN.test(nameOfTaker(callback)));
}

function callbackReturning(node: Node): Node | undefined {
  const { type } = node.parent!;
  return type === 'ReturnStatement' || type === 'ArrowFunctionExpression' ? enclosingFunction(node) : undefined;
}
