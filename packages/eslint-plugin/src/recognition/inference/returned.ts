import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { callOf, dottedNameOf, lastNameOf } from '../../syntax/calls.js';
import { isEmptyValue } from '../../syntax/empty.js';
import { type FunctionNode, isFunction } from '../../syntax/functions.js';
import { globalNameOf } from '../../syntax/globals.js';
import { bindingOf, readsOf } from '../../syntax/references.js';
import { returnedBy } from '../../syntax/returns.js';
import { innermost } from '../../syntax/transparent.js';

/** One thing that a function can end up giving. */
export interface Outcome {
  /** None where it gives nothing. */
  readonly node: Node | undefined;
  /** It is given through a promise that the function returns. */
  readonly isPromised: boolean;
}

/** What `fn` can give, looking into conditions, `then` callbacks and the promises that it makes. */
export function outcomesOf(fn: FunctionNode, sourceCode: SourceCode): Outcome[] {
  const outcomes: Outcome[] = [];
  const pending = returnedBy(fn, sourceCode).map((node) => ({ node, isPromised: false }));
  for (const { node: written, isPromised } of pending) {
    const node = written && !isEmptyValue(written) ? innermost(written) : undefined;
    const settled = node && settledWith(node, sourceCode);
    if (settled) for (const each of settled) pending.push({ node: each, isPromised: true });
    else if (node && isFreezing(node)) pending.push({ node: node.arguments[0] ?? null, isPromised });
    else if (node?.type === 'AwaitExpression') pending.push({ node: node.argument, isPromised });
    else if (node?.type !== 'ConditionalExpression') outcomes.push({ node, isPromised });
    else pending.push({ node: node.consequent, isPromised }, { node: node.alternate, isPromised });
  }
  return outcomes;
}

function isFreezing(node: Node): node is TSESTree.CallExpression {
  return node.type === 'CallExpression' && dottedNameOf(node.callee) === 'Object.freeze';
}

/** What the promise that `node` makes is resolved with, where the code shows it. */
function settledWith(node: Node, sourceCode: SourceCode): (Node | null)[] | undefined {
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return undefined;
  if (node.type === 'NewExpression')
    return globalNameOf(node.callee, sourceCode) === 'Promise' ? resolvedBy(node.arguments[0], sourceCode) : undefined;
  const name = globalNameOf(node.callee, sourceCode);
  if (name === 'Promise.reject') return [];
  if (name === 'Promise.resolve') return [node.arguments[0] ?? null];
  const handlers = handlersOf(node);
  if (handlers) return handlers.flatMap((handler) => returnedBy(handler, sourceCode));
  // `p.catch(fallback)` gives what `p` gives, or what `fallback` does.
  const {
    callee,
    arguments: [fallback],
  } = node;
  const isCaught = callee.type === 'MemberExpression' && lastNameOf(callee) === 'catch' && isFunction(fallback);
  return isCaught ? [callee.object, ...returnedBy(fallback, sourceCode)] : undefined;
}

/** What an executor passes to `resolve`, unless it hands that function on. */
function resolvedBy(executor: Node | undefined, sourceCode: SourceCode): (Node | null)[] | undefined {
  const resolve = isFunction(executor) ? executor.params[0] : undefined;
  const binding = resolve?.type === 'Identifier' ? bindingOf(resolve, sourceCode) : undefined;
  const calls = binding && readsOf(binding).map(callOf);
  return calls?.every((call) => call !== undefined) ? calls.map((call) => call.arguments[0] ?? null) : undefined;
}

/** The callbacks that decide what `p.then(a).catch(b)` or `p.then(a, b)` resolves with. */
function handlersOf(call: TSESTree.CallExpression): FunctionNode[] | undefined {
  const handlers: Node[] = [];
  for (let link: Node = call; link.type === 'CallExpression' && link.callee.type === 'MemberExpression';) {
    const method = lastNameOf(link.callee);
    if (method === 'then' || method === 'catch') handlers.push(...link.arguments);
    else if (method !== 'finally') break;
    if (method === 'then') return handlers.every(isFunction) ? handlers : undefined;
    link = innermost(link.callee.object);
  }
  return undefined;
}
