import type { PromiseValue } from '../../model/abstract-values.js';
import { isIndex, type Shape } from '../../model/shapes.js';
import type { Recognizer } from '../../recognition/recognizer.js';
import type { Node, TSESTree } from '../../syntax/ast.js';
import { callOf, chainRootOf, methodCallOn } from '../../syntax/calls.js';
import { isFunction } from '../../syntax/functions.js';
import { isDiscarded, isVoided } from '../../syntax/positions.js';
import { innermost, outermost } from '../../syntax/transparent.js';
import { isEmptyFunction } from '../empty-handlers.js';
import type { Findings } from './findings.js';

/** Judges `promise.key`, other than a `then` whose callback takes the result. */
export function judgePromiseMember(
  member: TSESTree.MemberExpression,
  key: string,
  promised: PromiseValue,
  findings: Findings,
  recognizer: Recognizer,
): void {
  const call = callOf(member);
  const { of, isLazy, isPartial } = promised;
  if (call && key === 'then') {
    if (dropsResult(call)) findings.discarded(call.callee, of, 'callback');
  } else if (call && key in Promise.prototype) {
    if (isLazy && !isPartial) findings.noSuchMethod(member, key);
  } else if (call && isLazy && key === 'throwOnError') {
    if (isNeverSent(call, recognizer)) findings.discarded(member.object, promised, 'callback');
  } else if (isIndex(key) || /^(?:data|error)$/.test(key) || (of.kind === 'result' && tellsOutcome(key, of.shape))) {
    findings.notAwaited(member.object, promised, 'indexed');
  }
}

function tellsOutcome(key: string, { roles, predicates }: Shape): boolean {
  return roles.has(key) || !!predicates?.has(key);
}

function dropsResult(then: TSESTree.CallExpression): boolean {
  const [callback] = then.arguments;
  const { parent } = outermost(then);
  const pause = parent?.type === 'AwaitExpression' ? parent : undefined;
  // An empty `then` that nobody waits for is how a lazy query is sent and forgotten on purpose.
  if (isVoided(pause ?? then) || (!pause && (!callback || isEmptyFunction(callback)))) return false;
  return callback ? isFunction(callback) : isDiscarded(pause!);
}

/** Whether the chain that `call` is in ends with neither an `await` nor a `then`. */
function isNeverSent(call: Node, recognizer: Recognizer): boolean {
  let end = call;
  for (let step = methodCallOn(end); step; step = methodCallOn(end)) {
    if (step.name in Promise.prototype) return false;
    end = step.call;
  }
  return (isDiscarded(end) || isVoided(end)) && !continuesKept(end, recognizer);
}

/** `query.eq(…);` adds a filter to a builder that is awaited later, and `result.map(…);` leaves `result` to be checked. */
export function continuesKept(node: Node, recognizer: Recognizer): boolean {
  const root = chainRootOf(node);
  const kept = root.type === 'Identifier' ? recognizer.resultValueOf(root) : undefined;
  return kept?.kind === 'result' ? root !== innermost(node) : kept?.kind === 'promise' && !!kept.isLazy;
}
