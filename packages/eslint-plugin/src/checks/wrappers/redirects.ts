// Routers leave a page by throwing, so whatever catches errors around a redirect must throw it again.
import { dependenciesOf } from '../../project/dependencies.js';
import { functionBehind } from '../../recognition/inference/timing.js';
import { exportNamedBy } from '../../recognition/modules.js';
import { type Recognizer, recognizerOf } from '../../recognition/recognizer.js';
import { redirectThrownBy, type Router, ROUTERS } from '../../recognition/redirects.js';
import { followsImports } from '../../recognition/settings.js';
import type { Context, Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { callTaking, lastNameOf } from '../../syntax/calls.js';
import { descendantsOf, someDescendant } from '../../syntax/descendants.js';
import { type FunctionNode, isFunction } from '../../syntax/functions.js';
import { nodeIndexOf } from '../../syntax/node-index.js';
import { perFile } from '../../syntax/per-file.js';
import { bindingOf, readsOf } from '../../syntax/references.js';
import { innermost, outermost } from '../../syntax/transparent.js';
import type { Fault } from '../faults.js';
import { isUnwrapper } from '../guesses/names.js';
import { isTestFile } from '../guesses/tests.js';
import { passesRedirectOn, throwsAsItIs } from './rethrows.js';
import { usesOfSlot } from './wrapped-slots.js';

interface Redirect {
  readonly node: TSESTree.CallExpression;
  readonly router: Router;
}

/** Following helpers means reading their files, which is wasted in a package with no router. */
const followsHelpers = perFile(({ ast }, context: Context): boolean => {
  // A server action's redirect reaches the browser's router, whatever the code that called the action does.
  if (ast.body.some((node) => 'directive' in node && node.directive === 'use client')) return false;
  const isRouter = (name: string): boolean =>
    ROUTERS.some(({ modules }) => modules.some((module) => module === name || module.startsWith(`${name}/`)));
  return dependenciesOf(context)?.some(isRouter) ?? true;
});

const ROUTER_HINT = new RegExp(ROUTERS.flatMap(({ modules }) => modules).join('|'));

const mayRedirect = perFile(
  (sourceCode, context: Context): boolean =>
    // A test catches a redirect to look at it.
    (ROUTER_HINT.test(sourceCode.text) || (followsImports(context) && followsHelpers(sourceCode, context))) &&
    !isTestFile(context),
);

/** The redirects that a wrapper turns into errors. */
export function swallowedRedirectsOf(wrapper: TSESTree.CallExpression, recognizer: Recognizer): Fault[] {
  const { sourceCode, context } = recognizer;
  if (!mayRedirect(sourceCode, context)) return [];
  const work = innermost(wrapper.arguments[0]!);
  const functions = guardedFunctionsOf(work, sourceCode);
  const redirects = functions.flatMap(({ body }) => redirectsIn(body, recognizer));
  const helper = functions.length === 0 && work.type === 'CallExpression' ? redirectOf(work, recognizer, true) : [];
  const [first] = [...redirects, ...helper];
  if (!first) return [];

  const { parent } = outermost(wrapper);
  const whole = parent?.type === 'AwaitExpression' ? parent : wrapper;
  const taker = lastNameOf(callTaking(whole)?.callee ?? whole) ?? '';
  const errors = usesOfSlot(wrapper, 'error', recognizer) ?? errorsKeptWhole(whole, sourceCode);
  const isRuntime = /\berrslot\b/.test(exportNamedBy(wrapper.callee, sourceCode)?.module ?? '');
  const isBoxed = isRuntime && !first.router.throwsErrors;

  if (taker === 'expectErrors' || (isUnwrapper(taker) && !isBoxed)) return [];
  const passing = errors.filter((error) => passesRedirectOn(error, first.router, context));
  const thrown = isBoxed && passing.every(throwsAsItIs) ? passing[0] : undefined;
  if (thrown) return [{ kind: 'boxedRedirect', node: thrown, redirect: first.node, router: first.router.name }];
  if (passing.length > 0) return [];
  return [...redirects, ...helper].map(({ node }) => ({ kind: 'swallowedRedirect', node, origin: node, wrapper }));
}

/** The redirects that a plain `catch` keeps from the router. */
export function findCaughtRedirects(context: Context): { node: Node; handler: TSESTree.CatchClause }[] {
  const { sourceCode } = context;
  if (!/\btry\b/.test(sourceCode.text) || !mayRedirect(sourceCode, context)) return [];
  return nodeIndexOf(sourceCode).tries.flatMap(({ block, handler }) =>
    handler ? redirectsCaughtBy(handler, block, context).map((node) => ({ node, handler })) : [],
  );
}

function redirectsCaughtBy({ param, body }: TSESTree.CatchClause, block: Node, context: Context): Node[] {
  const { sourceCode } = context;
  if (param && param.type !== 'Identifier') return [];
  const binding = param && bindingOf(param, sourceCode);
  const errors = binding ? readsOf(binding) : [];
  // Following a helper may mean reading its file, which a plain `throw error` makes needless.
  if (errors.some((error) => outermost(error).parent?.parent === body && throwsAsItIs(error))) return [];

  const isRepeated = ({ node }: Redirect): boolean => {
    // We do not know where a helper goes, so any redirect of the handler's own may be the same.
    const isSame = (inner: TSESTree.CallExpression): boolean =>
      redirectThrownBy(node, sourceCode)
        ? goesToSamePlace(inner, node, sourceCode)
        : !!redirectThrownBy(inner, sourceCode);
    return someDescendant(body, sourceCode, (inner) => inner.type === 'CallExpression' && isSame(inner));
  };
  return redirectsIn(block, recognizerOf(context))
    .filter((each) => !isRepeated(each) && !errors.some((error) => passesRedirectOn(error, each.router, context)))
    .map(({ node }) => node);
}

function goesToSamePlace(
  one: TSESTree.CallExpression,
  other: TSESTree.CallExpression,
  sourceCode: SourceCode,
): boolean {
  const [left, right] = [one, other].map(({ callee, arguments: given }) =>
    // SvelteKit's `error(404, …)` is told by its status.
    [callee, ...(lastNameOf(callee) === 'error' ? given.slice(0, 1) : given)]
      .map((part) => sourceCode.getText(part))
      .join(),
  );
  return left === right;
}

/** Those in an inner `try` block are judged with its own `catch`. */
function redirectsIn(code: Node, recognizer: Recognizer): Redirect[] {
  const isCaughtInside = (node: Node): boolean =>
    node !== code && node.parent?.type === 'TryStatement' && node.parent.block === node && node.parent.handler !== null;
  return descendantsOf(code, recognizer.sourceCode, (node) => isFunction(node) || isCaughtInside(node)).flatMap(
    (node) => (node.type === 'CallExpression' ? redirectOf(node, recognizer, isWaitedFor(node, code)) : []),
  );
}

function isWaitedFor(call: Node, code: Node): boolean {
  const { parent } = outermost(call);
  const isReturnedToWrapper = isFunction(code.parent) && (call === code || parent?.type === 'ReturnStatement');
  return parent?.type === 'AwaitExpression' || isReturnedToWrapper;
}

function redirectOf(node: TSESTree.CallExpression, recognizer: Recognizer, isAwaited: boolean): Redirect[] {
  const { sourceCode } = recognizer;
  let name = redirectThrownBy(node, sourceCode);
  // SvelteKit's `error(500)` is a failure like any other, and fair game for a `catch`.
  const [status] = node.arguments;
  if (name && status?.type === 'Literal' && Number(status.value) >= 500) return [];
  const isMadeForEffect = isAwaited || outermost(node).parent?.type === 'ExpressionStatement';
  if (!name && isMadeForEffect && node.callee.type === 'Identifier' && followsHelpers(sourceCode, recognizer.context)) {
    const facts = recognizer.factsOf(node.callee);
    name = isAwaited || !facts?.isAsync ? facts?.throwsRedirect : undefined;
  }
  const router = ROUTERS.find((each) => each.name === name);
  return router ? [{ node, router }] : [];
}

/** The reads of a variable that holds the whole result, each with the part that it takes. */
function errorsKeptWhole(whole: Node, sourceCode: SourceCode): Node[] {
  const { parent } = outermost(whole);
  const name = parent?.type === 'VariableDeclarator' && parent.id.type === 'Identifier' ? parent.id : undefined;
  const binding = name && bindingOf(name, sourceCode);
  return (binding ? readsOf(binding) : []).map((read) =>
    read.parent?.type === 'MemberExpression' ? read.parent : read,
  );
}

/** The function given, the async one called for its promise, and the callbacks of a `then` chain. */
function guardedFunctionsOf(work: Node, sourceCode: SourceCode): FunctionNode[] {
  const functions = [functionBehind(work, sourceCode)];
  let link = innermost(work);
  while (link.type === 'CallExpression') {
    const called = functionBehind(link.callee, sourceCode);
    if (called?.async) functions.push(called);
    if (link.callee.type !== 'MemberExpression' || !/^(?:then|catch|finally)$/.test(lastNameOf(link.callee) ?? ''))
      break;
    for (const callback of link.arguments) if (isFunction(callback)) functions.push(callback);
    link = innermost(link.callee.object);
  }
  return functions.filter((fn) => fn !== undefined);
}
