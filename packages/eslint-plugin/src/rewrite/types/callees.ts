import { recognizerOf } from '../../recognition/recognizer.js';
import type { Context, Node, SourceCode } from '../../syntax/ast.js';
import { chainRootOf, dottedNameOf, lastNameOf } from '../../syntax/calls.js';
import { globalNameOf } from '../../syntax/globals.js';
import { lookUp } from '../../syntax/variables.js';
import { constantValueOf } from '../plan/variable-facts.js';
import { typesOf } from './checker.js';
import { annotationOf, declaredSignatureOf } from './declared.js';

const PLAIN_GLOBAL = /^(?:fetch|String|Number|Response(?:\.json)?|JSON\.(?:parse|stringify))$/;
const BODY_READER = /^(?:json|text|formData|arrayBuffer|blob)$/;
const FILE_READER = /^(?:node:)?fs[/ ].*\bpromises\b.*\b(?:read(?:File|dir|link)|realpath|open|l?stat|mkdtemp)$/;

/** Whether the callee is known to have no type parameters. Some platforms give `json` one. */
export function isPlainCallee(callee: Node, context: Context): boolean {
  const { sourceCode } = context;
  if (PLAIN_GLOBAL.test(globalNameOf(callee, sourceCode)) || readsFile(callee, sourceCode)) return true;
  if (readsBody(callee, sourceCode)) return lastNameOf(callee) !== 'json';
  const signature = declaredSignatureOf(callee, sourceCode);
  return signature ? !signature.typeParameters : !!recognizerOf(context).factsOf(callee)?.isNotGeneric;
}

/** Whether the expression is typed as a real promise, and not as a thenable or a value that may come at once. */
export function isPromise(node: Node, context: Context): boolean {
  const { sourceCode } = context;
  const types = typesOf(sourceCode);
  if (types) return types.isPromise(node);
  if (node.type !== 'CallExpression') return false;
  const { callee } = node;
  if (/^(?:fetch|Promise\.\w+)$/.test(globalNameOf(callee, sourceCode))) return true;
  if (readsBody(callee, sourceCode) || readsFile(callee, sourceCode)) return true;
  const returned = declaredSignatureOf(callee, sourceCode)?.returnType?.typeAnnotation;
  return returned
    ? sourceCode.getText(returned).startsWith('Promise<')
    : !!recognizerOf(context).factsOf(callee)?.isAsync;
}

/** `await request.json()` has whatever type is expected of it, so to assign it narrows nothing. */
export function isParsedBody(value: Node, sourceCode: SourceCode): boolean {
  const call = value.type === 'AwaitExpression' && value.argument.type === 'CallExpression' && value.argument;
  return !!call && !call.typeArguments && lastNameOf(call.callee) === 'json' && readsBody(call.callee, sourceCode);
}

function readsBody(callee: Node, sourceCode: SourceCode): boolean {
  if (callee.type !== 'MemberExpression' || callee.object.type !== 'Identifier') return false;
  const variable = BODY_READER.test(lastNameOf(callee) ?? '') && lookUp(callee.object.name, callee, sourceCode);
  if (!variable) return false;
  const annotation = annotationOf(variable);
  if (annotation) return /^(?:Next)?(?:Request|Response)$/.test(sourceCode.getText(annotation));
  const value = constantValueOf(variable);
  const call = value?.type === 'AwaitExpression' && value.argument.type === 'CallExpression' && value.argument;
  return !!call && globalNameOf(call.callee, sourceCode) === 'fetch';
}

function readsFile(callee: Node, sourceCode: SourceCode): boolean {
  const root = chainRootOf(callee);
  const definition = root.type === 'Identifier' ? lookUp(root.name, root, sourceCode)?.defs[0] : undefined;
  if (definition?.parent?.type !== 'ImportDeclaration') return false;
  const imported = definition.node.type === 'ImportSpecifier' ? lastNameOf(definition.node.imported) : '';
  const members = dottedNameOf(callee)?.replace(/^[^.]*/, '');
  return FILE_READER.test(`${definition.parent.source.value} ${imported}${members}`);
}
