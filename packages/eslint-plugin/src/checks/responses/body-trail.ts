import type { Node, SourceCode } from '../../syntax/ast.js';
import { callTaking, dottedNameOf, lastNameOf, memberAccessOn, methodCallOn } from '../../syntax/calls.js';
import { isInCondition } from '../../syntax/conditions.js';
import { descendantsOf } from '../../syntax/descendants.js';
import { enclosingFunction, type FunctionNode, isFunction } from '../../syntax/functions.js';
import { keyOf } from '../../syntax/keys.js';
import { entriesOf, withoutDefault } from '../../syntax/patterns.js';
import { isPattern, targetOf } from '../../syntax/positions.js';
import { bindingOf, readsOf } from '../../syntax/references.js';
import { flowRootOf } from '../../syntax/roots.js';
import { outermost } from '../../syntax/transparent.js';
import { callsInFile } from './callers.js';

/** An expression, or an entry of a pattern, that holds a response's body or a field of it. */
export interface Stop {
  readonly node: Node;
  /** The name of the field. None for the whole body. */
  readonly key: string | undefined;
  /** How it goes no further: it is used here, or returned by a function that is no `then` callback. */
  readonly end?: 'used' | 'returned';
}

/** How many variables and callers a body is followed through, and to how many stops in all. */
const MAX_COPIES = 4;
const MAX_STOPS = 500;

/** Where the body that `source` gives goes: through `then`, variables, fields and state, and to code in the same file. */
export function trailOf(source: Node, sourceCode: SourceCode): Stop[] {
  const stops: Stop[] = [];

  function follow(start: Node, key: string | undefined, copies: number): void {
    if (stops.length >= MAX_STOPS) return;
    const node = outermost(start);
    const step = methodCallOn(node);
    const [callback] = step?.name === 'then' ? step.call.arguments : [];
    const target = isFunction(callback) ? callback.params[0] : (targetOf(node) ?? targetAfterAll(node));
    const carrier = carrierOf(node) ?? (key === undefined ? choiceOf(node) : undefined);
    const member = step ? undefined : memberAccessOn(node);

    if (carrier || target || member) {
      stops.push({ node, key });
      if (carrier) follow(carrier, key, copies);
      else if (target) followInto(target, key, copies);
      else follow(member!, keyOf(member!) ?? '', copies);
      return;
    }
    const returning = functionReturning(node);
    stops.push({ node, key, end: returning ? 'returned' : 'used' });
    const callers = returning && copies < MAX_COPIES ? callsInFile(returning, sourceCode) : [];
    for (const call of callers) follow(call, key, copies + 1);
    const receiver = key === undefined ? receiverOf(node, sourceCode) : undefined;
    if (receiver) followInto(receiver, key, copies);
  }

  function followInto(target: Node, key: string | undefined, copies: number): void {
    if (isPattern(target)) {
      for (const [field, entry] of entriesOf(target)) {
        stops.push({ node: entry, key: field });
        followInto(withoutDefault(entry), field, copies);
      }
      return;
    }
    const binding = target.type === 'Identifier' && copies < MAX_COPIES ? bindingOf(target, sourceCode) : undefined;
    if (!binding) stops.push({ node: target, key, end: 'used' });
    const reads = binding ? readsOf(binding) : copies < MAX_COPIES ? readsOfProperty(target, sourceCode) : [];
    for (const read of reads) follow(read, key, copies + 1);
  }

  follow(source, undefined, 0);
  return stops;
}

/** The expression that gives the same data as `node`. */
function carrierOf(node: Node): Node | undefined {
  const step = methodCallOn(node);
  if (step) return step.name === 'catch' || step.name === 'finally' ? step.call : undefined;
  if (node.parent?.type === 'AwaitExpression') return node.parent;
  const returning = functionReturning(node);
  const taker = callTaking(returning ?? node);
  const carries =
    taker && (returning ? lastNameOf(taker.callee) === 'then' : dottedNameOf(taker.callee) === 'JSON.parse');
  return carries ? taker : undefined;
}

/** `node ?? {}` or `isJson ? node : null`. */
function choiceOf(node: Node): Node | undefined {
  const parent = node.parent!;
  if (parent.type === 'ConditionalExpression') return parent.test === node ? undefined : parent;
  return parent.type === 'LogicalExpression' && parent.operator !== '&&' && !isInCondition(parent) ? parent : undefined;
}

/** The later reads of `this.reply` or `reply.value` in the function that assigns it. */
function readsOfProperty(target: Node, sourceCode: SourceCode): Node[] {
  const path = dottedNameOf(target);
  const nodes = path && target.type === 'MemberExpression' ? descendantsOf(flowRootOf(target), sourceCode) : [];
  return nodes.filter(
    (node) => node.type === target.type && node.range[0] > target.range[1] && dottedNameOf(node) === path,
  );
}

/** The name or pattern that receives `node` in `const [a, b] = await Promise.all([node, other])`. */
function targetAfterAll(node: Node): Node | undefined {
  const list = node.parent;
  if (list?.type !== 'ArrayExpression' || list.elements.some((each) => each?.type === 'SpreadElement'))
    return undefined;
  const all = callTaking(list);
  const pause = all && dottedNameOf(all.callee) === 'Promise.all' ? outermost(all).parent : undefined;
  const pattern = pause?.type === 'AwaitExpression' ? targetOf(pause) : undefined;
  const index = String(list.elements.findIndex((each) => each === node));
  return isPattern(pattern) ? entriesOf(pattern).find(([key]) => key === index)?.[1] : undefined;
}

/** The parameter that takes `node` in a function of this file, or the `state` of `setState(node)`. */
function receiverOf(node: Node, sourceCode: SourceCode): Node | undefined {
  const step = methodCallOn(node);
  const taker = callTaking(node);
  const callee = step?.name === 'then' ? step.call.arguments[0] : taker?.callee;
  if (callee?.type !== 'Identifier') return undefined;
  const definition = bindingOf(callee, sourceCode)?.defs[0];
  const declared = definition?.node;
  if (declared?.type === 'VariableDeclarator' && declared.id.type === 'ArrayPattern') {
    const [state, setter] = declared.id.elements;
    return (setter === definition!.name && state) || undefined;
  }
  const fn =
    declared?.type === 'VariableDeclarator' ? declared.init : definition?.type === 'FunctionName' ? declared : null;
  const index = step?.name === 'then' ? 0 : taker!.arguments.findIndex((each) => each === node);
  return isFunction(fn) ? fn.params[index] : undefined;
}

export function functionReturning(node: Node): FunctionNode | undefined {
  return node.parent?.type === 'ReturnStatement' || isFunction(node.parent) ? enclosingFunction(node) : undefined;
}
