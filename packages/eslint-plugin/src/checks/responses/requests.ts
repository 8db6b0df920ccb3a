import { exportNamedBy } from '../../recognition/modules.js';
import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { callTaking, dottedNameOf, lastNameOf, methodCallOn } from '../../syntax/calls.js';
import { enclosingFunction, isFunction } from '../../syntax/functions.js';
import { keyOf } from '../../syntax/keys.js';
import { isLoggerCall, pathOf } from '../../syntax/loggers.js';
import { nodeIndexOf } from '../../syntax/node-index.js';
import { perFile } from '../../syntax/per-file.js';
import { isDiscarded } from '../../syntax/positions.js';
import { bindingOf } from '../../syntax/references.js';
import { innermost } from '../../syntax/transparent.js';
import { isNamedAsEffect, isNamedAsLocalUrl } from '../guesses/names.js';

type Call = TSESTree.CallExpression;

const FETCH_MODULES = new Set(['node-fetch', 'undici', 'cross-fetch', 'isomorphic-fetch', 'isomorphic-unfetch']);

/** How many constants and templates a URL is followed through. */
const MAX_ADDRESS_DEPTH = 4;

/** The file's calls of `fetch` whose response can tell of a failure. */
export const requestsOf = perFile((sourceCode: SourceCode): Call[] => {
  if (!/\bfetch\s*\(/.test(sourceCode.text)) return [];
  return nodeIndexOf(sourceCode).producers.filter(
    (node): node is Call =>
      node.type === 'CallExpression' && isFetch(node.callee, sourceCode) && hasStatus(node, sourceCode),
  );
});

function isFetch(callee: Node, sourceCode: SourceCode): boolean {
  if (lastNameOf(callee) !== 'fetch') return false;
  if (callee.type !== 'Identifier') return /^(?:window|self|globalThis|event)\.fetch$/.test(dottedNameOf(callee) ?? '');
  const definition = bindingOf(callee, sourceCode)?.defs[0];
  // SvelteKit hands its own to `load({ fetch })`.
  const isHandedIn = definition?.type === 'Parameter' && definition.name.parent.type === 'Property';
  return !definition || isHandedIn || FETCH_MODULES.has(exportNamedBy(callee, sourceCode)?.module ?? '');
}

/** No server answers a `data:` URL, and the response to `no-cors` hides its status. */
function hasStatus(request: Call, sourceCode: SourceCode): boolean {
  const [url] = request.arguments;
  if (!url || isNamedAsLocalUrl(lastNameOf(url.type === 'CallExpression' ? url.callee : url) ?? '')) return false;
  return (
    !/^.(?:data|blob):|import\.meta\.url|\bruntime\.getURL\(/.test(sourceCode.getText(url)) &&
    optionOf(request, 'mode') !== 'no-cors'
  );
}

/** The value of an option that is written out in the call. */
export function optionOf(request: Call, key: string): unknown {
  const entry = optionsOf(request).find((each) => each.type === 'Property' && keyOf(each) === key);
  return entry?.type === 'Property' && entry.value.type === 'Literal' ? entry.value.value : undefined;
}

/** Whether the call has this option, or may have it among those that are not written out. */
export function hasOption(request: Call, key: string): boolean {
  return optionsOf(request).some((each) => each.type !== 'Property' || keyOf(each) === key);
}

function optionsOf({ arguments: [, options] }: Call): readonly Node[] {
  const literal = options && innermost(options);
  return literal?.type === 'ObjectExpression' ? literal.properties : literal ? [literal] : [];
}

/** The HTTP method, where the call shows it. */
export function methodOf(request: Call): string | undefined {
  return hasOption(request, 'method') ? optionOf(request, 'method')?.toString().toUpperCase() : 'GET';
}

/** The URL as far as the file spells it, with `*` for each part that it does not. */
export function addressOf(request: Call, sourceCode: SourceCode): string {
  const spell = (part: Node, depth: number): string => {
    const node = innermost(part);
    if (node.type === 'Literal') return String(node.value);
    if (depth === MAX_ADDRESS_DEPTH) return '*';
    if (node.type === 'TemplateLiteral') {
      const fillings = node.expressions.map((each) => spell(each, depth + 1));
      return node.quasis.map(({ value }, index) => value.raw + (fillings[index] ?? '')).join('');
    }
    if (node.type === 'BinaryExpression')
      return termsOf(node)
        .map((each) => spell(each, depth + 1))
        .join('');
    if (node.type === 'NewExpression' && lastNameOf(node.callee) === 'URL' && node.arguments.length === 1)
      return spell(node.arguments[0]!, depth + 1);
    const declared = node.type === 'Identifier' ? bindingOf(node, sourceCode)?.defs[0]?.node : undefined;
    const isConstant = declared?.type === 'VariableDeclarator' && declared.parent.kind === 'const';
    return isConstant && declared.init ? spell(declared.init, depth + 1) : '*';
  };
  return spell(request.arguments[0]!, 0);
}

/** `a`, `b` and `c` of `a + b + c`. */
function termsOf(sum: Node): Node[] {
  const terms: Node[] = [];
  let rest = sum;
  for (; rest.type === 'BinaryExpression'; rest = rest.left) terms.push(rest.right);
  return [rest, ...terms.reverse()];
}

/** Whether nobody waits for the request: it is a `POST` with at most a `catch` that logs, or an effect sets it off. */
export function isSentInBackground(request: Call): boolean {
  const next = methodCallOn(request);
  const isOnlyLogged = next?.name === 'catch' && onlyLogs(next.call.arguments[0]);
  if (isDiscarded(isOnlyLogged ? next.call : request) && methodOf(request) === 'POST') return true;
  let chain: Node = request;
  for (let step = methodCallOn(chain); step; step = methodCallOn(chain)) chain = step.call;
  const taker = callTaking(enclosingFunction(request) ?? request);
  return isDiscarded(chain) && !!taker && isNamedAsEffect(lastNameOf(taker.callee) ?? '');
}

/** `console.error`, or a function that does nothing but call a logger. */
function onlyLogs(handler: Node | undefined): boolean {
  if (!isFunction(handler)) return !!handler && pathOf(handler).startsWith('console.');
  const steps: Node[] = handler.body.type === 'BlockStatement' ? handler.body.body : [handler.body];
  return steps.every((step) => isLoggerCall(step.type === 'ExpressionStatement' ? step.expression : step));
}
