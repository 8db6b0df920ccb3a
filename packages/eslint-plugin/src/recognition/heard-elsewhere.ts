import { CATCH_OPTION, OPT_OUT_OPTIONS } from '../model/object-variants.js';
import type { Node, SourceCode, TSESTree } from '../syntax/ast.js';
import { chainRootOf, lastNameOf } from '../syntax/calls.js';
import { memoize } from '../syntax/memoize.js';
import { bindingOf } from '../syntax/references.js';
import { innermost } from '../syntax/transparent.js';
import { isPartRead, isSet, observesFailure } from './libraries/call-site/call-site.js';
import { findOption } from './libraries/call-site/options.js';
import { usesOfPart } from './libraries/call-site/parts.js';
import { mayRecover } from './libraries/call-site/recovery.js';
import { exportNamedBy } from './modules.js';

// Guesses by name, for results that are known only from a type or from use. A known library says these things itself.
const OPTIONS = OPT_OUT_OPTIONS.flatMap((name) => [name, `fetchOptions.${name}`]);
const HANDLING_METHOD = /^(?:orTee|orElse|(?:map|tap|inspect|on)(?:Err|Error|Failure))$/;
const HOOK = /^(?:use[A-Z]|(?:create|inject)Mutation$)/;
const HOOK_STATE = ['error', 'isError', 'hasErrored', 'status', 'result', 'data', '1.error', '1.isError', '1.status'];

/** Whether the code around `call` suggests that a failure is thrown, given to a callback, or kept by a hook. */
export function isHeardElsewhere(call: TSESTree.CallExpression, sourceCode: SourceCode): boolean {
  if (OPTIONS.some((path) => isSet(call, path, sourceCode)) || followsHandler(call)) return true;
  if (leavesPage(call, sourceCode) || mayRecover(call, CATCH_OPTION, sourceCode)) return true;
  const hook = hookBehind(call.callee, sourceCode);
  if (!hook) return false;
  return hearsOfFailures(hook, sourceCode) || isObserved(call, sourceCode) || isRefetch(call, hook, sourceCode);
}

/** next-auth shows a failure on a page of its own, and gives a result only with `redirect: false`. */
function leavesPage(call: TSESTree.CallExpression, sourceCode: SourceCode): boolean {
  const isNextAuth = exportNamedBy(call.callee, sourceCode)?.module === 'next-auth/react';
  return isNextAuth && findOption(call.arguments, 'redirect', sourceCode).values.length === 0;
}

/** A query keeps the error of its `refetch` as state, under whatever name that is called. */
function isRefetch({ callee }: TSESTree.CallExpression, hook: Node, sourceCode: SourceCode): boolean {
  return usesOfPart(hook, 'refetch', sourceCode).reads.includes(innermost(callee));
}

const hearsOfFailures = memoize(
  (hook: TSESTree.CallExpression, sourceCode: SourceCode): boolean =>
    HOOK_STATE.some((path) => isPartRead(hook, path, sourceCode)) ||
    isSet(hook, 'onError', sourceCode) ||
    isObserved(hook, sourceCode),
);

function isObserved(call: TSESTree.CallExpression, sourceCode: SourceCode): boolean {
  return ['onSuccess', 'onSettled'].some((path) => observesFailure(call, path, sourceCode));
}

function followsHandler(call: Node): boolean {
  for (let link = call; link.type === 'CallExpression';) {
    const callee = innermost(link.callee);
    if (callee.type !== 'MemberExpression') break;
    if (HANDLING_METHOD.test(lastNameOf(callee) ?? '')) return true;
    link = innermost(callee.object);
  }
  return false;
}

/** `useRename()` of `const [rename] = useRename()`, given `rename`. */
function hookBehind(callee: Node, sourceCode: SourceCode): TSESTree.CallExpression | undefined {
  const root = chainRootOf(callee);
  const definition = root.type === 'Identifier' ? bindingOf(root, sourceCode)?.defs[0] : undefined;
  const source = definition?.type === 'Variable' && definition.node.init ? innermost(definition.node.init) : undefined;
  return source?.type === 'CallExpression' && HOOK.test(lastNameOf(source.callee) ?? '') ? source : undefined;
}
