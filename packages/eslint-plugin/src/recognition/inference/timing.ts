import type ts from 'typescript';
import type { Node, SourceCode } from '../../syntax/ast.js';
import { lastNameOf } from '../../syntax/calls.js';
import { type FunctionNode, isFunction } from '../../syntax/functions.js';
import { globalNameOf } from '../../syntax/globals.js';
import { bindingOf, isReassigned } from '../../syntax/references.js';
import { returnedBy, soleExpressionOf } from '../../syntax/returns.js';
import { innermost } from '../../syntax/transparent.js';
import type { Evaluator } from '../evaluator.js';
import { isEmptyType, isOpenType, isThenable, typesOf, unionParts } from '../types/type-info.js';

const SYNCHRONOUS_GLOBAL =
  /^(?:JSON\.(?:parse|stringify)|(?:de|en)codeURI(?:Component)?|atob|btoa|BigInt|Number|parseInt|parseFloat|structuredClone|URL|RegExp|Buffer\.from)$/;

/** The function that `node` is, or names in this file. */
export function functionBehind(node: Node, sourceCode: SourceCode): FunctionNode | undefined {
  const inner = innermost(node);
  if (inner.type !== 'Identifier') return isFunction(inner) ? inner : undefined;
  const binding = bindingOf(inner, sourceCode);
  if (!binding || isReassigned(binding)) return undefined;
  const definition = binding.defs.at(-1);
  const isPlainVariable = definition?.type === 'Variable' && definition.node.id === definition.name;
  const value = isPlainVariable ? definition.node.init : definition?.type === 'FunctionName' ? definition.node : null;
  return isFunction(value) ? value : undefined;
}

/** Whether `work`, a wrapper's argument, is surely a promise or a function that returns one. */
export function givesPromise(work: Node, { sourceCode }: Pick<Evaluator, 'sourceCode'>): boolean {
  const isAsync = (fn: FunctionNode | undefined): boolean => fn !== undefined && fn.async && !fn.generator;
  const fn = functionBehind(work, sourceCode);
  if (isAsync(fn)) return true;

  const value = innermost((fn && soleExpressionOf(fn)) ?? work);
  const callee = value.type === 'CallExpression' || value.type === 'NewExpression' ? value.callee : value;
  if (value.type === 'ImportExpression' || (value !== callee && isAsync(functionBehind(callee, sourceCode))))
    return true;
  if (/^(?:fetch$|Promise\b)/.test(globalNameOf(callee, sourceCode))) return true;

  const type = typesOf(sourceCode)?.typeOf(work);
  if (!type) return false;
  const signatures = type.getCallSignatures();
  const produced = signatures.length > 0 ? signatures.map((signature) => signature.getReturnType()) : [type];
  return produced.flatMap(unionParts).every(isThenable);
}

/** Whether `work` is a call that has surely finished, leaving neither a promise nor a function to guard. */
export function hasAlreadyRun(work: Node, sourceCode: SourceCode): boolean {
  const call = innermost(work);
  if (call.type !== 'CallExpression' && call.type !== 'NewExpression') return false;
  if (SYNCHRONOUS_GLOBAL.test(globalNameOf(call.callee, sourceCode))) return true;

  const type = typesOf(sourceCode)?.typeOf(call);
  if (type && !unionParts(type).some(isOpenType)) return unionParts(type).every(isPlainData);
  if (call.type === 'NewExpression') return false;

  const fn = functionBehind(call.callee, sourceCode);
  if (fn)
    return !fn.async && !fn.generator && returnedBy(fn, sourceCode).every((node) => isPlainValue(node, sourceCode));
  return NODE_SYNC.test(lastNameOf(call.callee) ?? '');
}

/** Node's own blocking calls. Not any name that ends in `Sync`: `startSync()` is as likely to synchronise something. */
const NODE_SYNC =
  /^(?:(?:read|write|append|copy|exec)File|readdir|mkdir|mkdtemp|rmdir|rm|cp|l?stat|access|unlink|rename|realpath|readlink|symlink|chmod|open|exec|spawn|g(?:un)?zip|(?:in|de)flate)Sync$/;

function isPlainData(type: ts.Type): boolean {
  if (isEmptyType(type)) return true;
  // `{}`, and a type that is still generic, may be a promise at run time.
  return type.getApparentProperties().length > 0 && !isThenable(type) && type.getCallSignatures().length === 0;
}

export function isPlainValue(returned: Node | null, sourceCode: SourceCode): boolean {
  const node = returned && innermost(returned);
  if (!node || /^(?:Literal|TemplateLiteral|(?:Array|Binary|Unary)Expression)$/.test(node.type)) return true;
  if (node.type === 'ObjectExpression') return !/\bthen\b/.test(sourceCode.getText(node));
  const isCall = node.type === 'CallExpression' || node.type === 'NewExpression';
  return isCall && SYNCHRONOUS_GLOBAL.test(globalNameOf(node.callee, sourceCode));
}
