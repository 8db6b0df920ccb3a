import type { Node, SourceCode } from '../../syntax/ast.js';
import { callOf, callTaking, dottedNameOf, lastNameOf, memberAccessOn, methodCallOn } from '../../syntax/calls.js';
import { enclosingFunction, type FunctionNode, isFunction } from '../../syntax/functions.js';
import { keyOf } from '../../syntax/keys.js';
import { entriesOf, withoutDefault } from '../../syntax/patterns.js';
import { isPattern, targetOf } from '../../syntax/positions.js';
import { type Binding, bindingOf, readsOf } from '../../syntax/references.js';
import { outermost } from '../../syntax/transparent.js';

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

/** Where what `response.json` or its like gives goes: through `then`, variables and fields, and to callers in the file. */
export function trailOf(method: Node, sourceCode: SourceCode): Stop[] {
  const stops: Stop[] = [];

  function follow(start: Node, key: string | undefined, copies: number): void {
    if (stops.length >= MAX_STOPS) return;
    const node = outermost(start);
    const step = methodCallOn(node);
    const [callback] = step?.name === 'then' ? step.call.arguments : [];
    const target = isFunction(callback) ? callback.params[0] : (targetOf(node) ?? targetAfterAll(node));
    const carrier = carrierOf(node);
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
    const callers = returning && copies < MAX_COPIES ? callsOf(returning, sourceCode) : [];
    for (const call of callers) follow(call, key, copies + 1);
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
    for (const read of binding ? readsOf(binding) : []) follow(read, key, copies + 1);
  }

  // `response.body` is a stream, which an error has too.
  const reading = callOf(method);
  if (reading) follow(reading, undefined, 0);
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

function functionReturning(node: Node): FunctionNode | undefined {
  return node.parent?.type === 'ReturnStatement' || isFunction(node.parent) ? enclosingFunction(node) : undefined;
}

/** The variable that holds a function. */
export function variableOf(fn: FunctionNode, sourceCode: SourceCode): Binding | undefined {
  const name = fn.type === 'FunctionDeclaration' ? fn.id : targetOf(fn);
  return name?.type === 'Identifier' ? bindingOf(name, sourceCode) : undefined;
}

function callsOf(fn: FunctionNode, sourceCode: SourceCode): Node[] {
  const binding = variableOf(fn, sourceCode);
  return (binding ? readsOf(binding) : []).flatMap((read) => callOf(read) ?? []);
}
