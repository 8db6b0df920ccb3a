import { asFunction, type ResultValue, resultsIn } from '../../model/abstract-values.js';
import { shapeOf } from '../../model/shapes.js';
import { recognizerOf } from '../../recognition/recognizer.js';
import type { Context, Node, TSESTree } from '../../syntax/ast.js';
import { callTaking, dottedNameOf, memberAccessOn, methodCallOn } from '../../syntax/calls.js';
import { isFunction } from '../../syntax/functions.js';
import { groupBy } from '../../syntax/grouping.js';
import { keyOf } from '../../syntax/keys.js';
import { entriesOf } from '../../syntax/patterns.js';
import { isDiscarded, isPattern, targetOf } from '../../syntax/positions.js';
import { flowRootOf } from '../../syntax/roots.js';
import { outermost } from '../../syntax/transparent.js';
import { isFailureAccepted } from '../leniency/best-effort.js';
import { followErrors } from '../paths/follow-errors.js';
import { type Site, wholeSite } from '../uses/sites.js';
import { isAcceptedBody } from './accepted-bodies.js';
import { mayBeDropped } from './accepted-drops.js';
import { destinationInList } from './response-lists.js';
import { requestsOf } from './requests.js';

const BODY = ['json', 'text', 'blob', 'arrayBuffer', 'bytes', 'formData', 'body'];

/** A response is a result whose value is there even on failure. Any key left out here, such as `status`, tells the outcome. */
const RESPONSE = shapeOf(
  { ok: 'flag', ...Object.fromEntries([...BODY, 'headers'].map((key) => [key, 'value'])) },
  'kept',
);

export interface UncheckedResponse {
  readonly request: TSESTree.CallExpression;
  readonly how: 'dropped' | 'bodyUsed';
}

/** The responses that are dropped, or whose body is used, with their status unread. */
export function findUncheckedResponses(context: Context): UncheckedResponse[] {
  const { sourceCode } = context;
  const found: UncheckedResponse[] = [];
  const sites: Site[] = [];

  const judge = (request: TSESTree.CallExpression, reads: readonly Node[]): void => {
    const bodies = reads.filter(usesBody);
    const isFine = (body: Node): boolean => isAcceptedBody(request, body, context);
    if (bodies.length > 0 && !bodies.some(isFine)) found.push({ request, how: 'bodyUsed' });
    if (reads.length === 0 && !mayBeDropped(request, context)) found.push({ request, how: 'dropped' });
  };

  for (const request of requestsOf(sourceCode)) {
    const end = isFailureAccepted(request, context) ? undefined : destinationOf(request, context);
    const result: ResultValue = { kind: 'result', shape: RESPONSE, origin: request, purpose: 'read' };
    if (end === 'dropped') judge(request, []);
    else if (end?.type === 'Identifier') sites.push(wholeSite(end, result));
    else if (end?.type === 'MemberExpression') judge(request, [end]);
  }
  for (const [root, own] of groupBy(sites, ({ target }) => flowRootOf(target))) {
    for (const fault of followErrors(root, own, context)) {
      const isLost = fault.kind === 'lostError' && (fault.how === 'neverRead' || fault.exposedReads.length > 0);
      if (isLost) judge(fault.origin as TSESTree.CallExpression, fault.exposedReads);
    }
  }
  return found;
}

/** `response.body.cancel()` only frees the connection. */
function usesBody(read: Node): boolean {
  return read.type === 'MemberExpression' && BODY.includes(keyOf(read) ?? '') && methodCallOn(read)?.name !== 'cancel';
}

/** The name that receives the response that `promise` gives, or the member that is read from it. */
function destinationOf(promise: Node, context: Context): Node | 'dropped' | undefined {
  const node = outermost(promise);
  const parent = node.parent!;
  const step = methodCallOn(node);
  if (isDiscarded(node)) return 'dropped';
  if (step?.name === 'catch' || step?.name === 'finally') return destinationOf(step.call, context);
  if (step?.name === 'then') {
    const [callback] = step.call.arguments;
    return isFunction(callback) ? nameIn(callback.params[0]) : undefined;
  }
  if (parent.type === 'ConditionalExpression' && parent.test !== node) return destinationOf(parent, context);
  const inList = destinationInList(parent.type === 'AwaitExpression' ? parent : node, context.sourceCode);
  if (inList) return inList;
  if (parent.type === 'AwaitExpression') {
    const target = targetOf(parent);
    return isDiscarded(parent) ? 'dropped' : target ? nameIn(target) : memberAccessOn(parent);
  }

  const call = callTaking(parent.type === 'ArrayExpression' || isFunction(parent) ? parent : node);
  const key = call?.type === 'CallExpression' ? keyIn(call, node, context) : undefined;
  const pause = key === undefined ? undefined : outermost(call!).parent;
  if (pause?.type !== 'AwaitExpression') return undefined;
  const pattern = targetOf(pause);
  if (!isPattern(pattern)) return isDiscarded(pause) && parent.type === 'ArrayExpression' ? 'dropped' : undefined;
  const entries = entriesOf(pattern);
  return entries.some(([each]) => each === undefined) ? undefined : nameIn(entries.find(([each]) => each === key)?.[1]);
}

function nameIn(target: Node | undefined): Node | 'dropped' | undefined {
  return !target ? 'dropped' : target.type === 'Identifier' ? target : undefined;
}

/** Where `Promise.all` or a wrapper puts what `work` gives. */
function keyIn(call: TSESTree.CallExpression, work: Node, context: Context): string | undefined {
  const { parent } = work;
  if (parent?.type === 'ArrayExpression') {
    const isPlain =
      dottedNameOf(call.callee) === 'Promise.all' && parent.elements.every((each) => each?.type !== 'SpreadElement');
    return isPlain ? String(parent.elements.indexOf(work as TSESTree.Expression)) : undefined;
  }
  const recognizer = recognizerOf(context);
  const isWrapper = recognizer.mayFindResults && asFunction(recognizer.evaluate(call.callee))?.guards;
  const roles = isWrapper ? resultsIn(recognizer.resultValueOf(call))[0]?.shape.roles : undefined;
  return [...(roles ?? [])].find(([, role]) => role === 'value')?.[0];
}
