import { OPT_OUT_OPTIONS } from '../model/object-variants.js';
import type { Node, SourceCode, TSESTree } from '../syntax/ast.js';
import { chainRootOf, lastNameOf } from '../syntax/calls.js';
import { memoize } from '../syntax/memoize.js';
import { bindingOf } from '../syntax/references.js';
import { innermost } from '../syntax/transparent.js';
import { isPartRead, isSet, observesFailure } from './libraries/call-site/call-site.js';

// Guesses by name, for results that are known only from a type or from use. A known library says these things itself.
const OPTIONS = OPT_OUT_OPTIONS.flatMap((name) => [name, `fetchOptions.${name}`]);
const HANDLING_METHOD = /^(?:orTee|orElse|(?:map|tap|inspect|on)(?:Err|Error|Failure))$/;
const HOOK = /^(?:use[A-Z]|(?:create|inject)Mutation$)/;
const HOOK_STATE = ['error', 'isError', 'hasErrored', 'status', 'result', 'data', '1.error', '1.isError', '1.status'];

/** Whether the code around `call` suggests that a failure is thrown, given to a callback, or kept by a hook. */
export function isHeardElsewhere(call: TSESTree.CallExpression, sourceCode: SourceCode): boolean {
  if (OPTIONS.some((path) => isSet(call, path, sourceCode)) || followsHandler(call)) return true;
  const hook = hookBehind(call.callee, sourceCode);
  return hook !== undefined && (hearsOfFailures(hook, sourceCode) || isObserved(call, sourceCode));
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
