import { functionBehind } from '../../recognition/inference/timing.js';
import { exportNamedBy } from '../../recognition/modules.js';
import type { Recognizer } from '../../recognition/recognizer.js';
import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { callTaking, lastNameOf } from '../../syntax/calls.js';
import { descendantsOf } from '../../syntax/descendants.js';
import { type FunctionNode, isFunction } from '../../syntax/functions.js';
import { perFile } from '../../syntax/per-file.js';
import { innermost, outermost } from '../../syntax/transparent.js';
import type { Fault } from '../faults.js';
import { usesOfSlot } from './wrapped-slots.js';

const NAVIGATION = 'next/navigation';
const THROWING_EXPORTS = new Set(['redirect', 'permanentRedirect', 'notFound', 'forbidden', 'unauthorized']);
const RETHROWERS = /^(?:unwrap|expectErrors|unstable_rethrow|isRedirectError|isNextRouterError)$/;

const usesNavigation = perFile(({ text }) => text.includes(NAVIGATION));

/** Next.js navigates by throwing, so a wrapper around `redirect()` turns the redirect into an error. */
export function swallowedRedirectsOf(wrapper: TSESTree.CallExpression, recognizer: Recognizer): Fault[] {
  const { sourceCode } = recognizer;
  if (!usesNavigation(sourceCode) || isRethrown(wrapper, recognizer)) return [];

  const navigates = (node: Node): boolean => {
    const imported = node.type === 'CallExpression' ? exportNamedBy(node.callee, sourceCode) : undefined;
    return imported?.module === NAVIGATION && THROWING_EXPORTS.has(imported.name);
  };
  return guardedFunctionsOf(wrapper.arguments[0]!, sourceCode)
    .flatMap(({ body }) => descendantsOf(body, sourceCode, isFunction).filter(navigates))
    .map((node) => ({ kind: 'swallowedRedirect', node, origin: node, wrapper }));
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

function isRethrown(wrapper: TSESTree.CallExpression, recognizer: Recognizer): boolean {
  const goesBackUp = (node: Node): boolean => {
    const call = callTaking(node);
    const name = call && lastNameOf(call.callee);
    if (call && name === 'thrownValue') return goesBackUp(call);
    return outermost(node).parent?.type === 'ThrowStatement' || RETHROWERS.test(name ?? '');
  };
  const { parent } = outermost(wrapper);
  if (goesBackUp(parent?.type === 'AwaitExpression' ? parent : wrapper)) return true;
  return usesOfSlot(wrapper, 'error', recognizer)?.some(goesBackUp) ?? false;
}
