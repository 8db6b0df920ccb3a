import { exportNamedBy } from '../../recognition/modules.js';
import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { dottedNameOf, lastNameOf } from '../../syntax/calls.js';
import { keyOf } from '../../syntax/keys.js';
import { nodeIndexOf } from '../../syntax/node-index.js';
import { bindingOf } from '../../syntax/references.js';
import { innermost } from '../../syntax/transparent.js';
import { isNamedAsLocalUrl } from '../guesses/names.js';

type Call = TSESTree.CallExpression;

const FETCH_MODULES = new Set(['node-fetch', 'undici', 'cross-fetch', 'isomorphic-fetch', 'isomorphic-unfetch']);

/** The file's calls of `fetch` whose response can tell of a failure. */
export function requestsOf(sourceCode: SourceCode): Call[] {
  if (!/\bfetch\s*\(/.test(sourceCode.text)) return [];
  return nodeIndexOf(sourceCode).producers.filter(
    (node): node is Call =>
      node.type === 'CallExpression' && isFetch(node.callee, sourceCode) && hasStatus(node, sourceCode),
  );
}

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
  if (!url || isNamedAsLocalUrl(lastNameOf(url) ?? '')) return false;
  return !/^.(?:data|blob):|import\.meta\.url/.test(sourceCode.getText(url)) && optionOf(request, 'mode') !== 'no-cors';
}

/** The value of an option that is written out in the call. */
export function optionOf({ arguments: [, options] }: Call, key: string): unknown {
  const literal = options && innermost(options);
  const entries = literal?.type === 'ObjectExpression' ? literal.properties : [];
  const entry = entries.find((each) => each.type === 'Property' && keyOf(each) === key);
  return entry?.type === 'Property' && entry.value.type === 'Literal' ? entry.value.value : undefined;
}
