import { type AbstractValue, awaited } from '../../model/abstract-values.js';
import type { Node, SourceCode } from '../../syntax/ast.js';
import { callTaking, lastNameOf } from '../../syntax/calls.js';
import { type FunctionNode, isFunction } from '../../syntax/functions.js';
import { targetOf } from '../../syntax/positions.js';
import { bindingOf, readsOf } from '../../syntax/references.js';
import { flowRootOf } from '../../syntax/roots.js';
import type { Findings } from './findings.js';

const TESTS_EACH = /^(?:filter|some|every|find|findIndex|findLast|findLastIndex)$/;
const CALLS_LATER =
  /^(?:setTimeout|setInterval|setImmediate|queueMicrotask|nextTick|request(?:AnimationFrame|IdleCallback)|addEventListener)$/;

/** Judges a result that a callback returns, where we know what its caller does with it. */
export function judgeReturned(node: Node, evaluated: AbstractValue, findings: Findings, sourceCode: SourceCode): void {
  const fn = flowRootOf(node);
  if (!isFunction(fn) || fn.generator || (fn.body !== node && node.parent?.type !== 'ReturnStatement')) return;

  // Some emitters await their listeners, which would send a query.
  if (isHandler(fn) || (isListener(fn) && !(evaluated.kind === 'promise' && evaluated.isLazy))) {
    // An async function waits for what it returns, which sends a query.
    findings.discarded(node, fn.async ? awaited(evaluated) : evaluated, 'handler');
  } else if (!evaluated.isPartial && mentionsOf(fn, sourceCode).some(isPredicate)) {
    findings.testedByCaller(node, evaluated);
  }
}

function isPredicate(fn: Node): boolean {
  const callee = callTaking(fn)?.callee;
  return callee?.type === 'MemberExpression' && TESTS_EACH.test(lastNameOf(callee) ?? '');
}

function isListener(fn: Node): boolean {
  const call = callTaking(fn);
  return call?.arguments[0]?.type === 'Literal' && /^(?:on|once)$/.test(lastNameOf(call.callee) ?? '');
}

/** A component may await its own `onSave`, so only an element's events count, and clicks. */
function isHandler(fn: FunctionNode): boolean {
  const target = targetOf(fn);
  if (target?.type === 'MemberExpression') return /^on[a-z]{4,}$/.test(lastNameOf(target) ?? '');
  const attribute = fn.parent.type === 'JSXExpressionContainer' ? fn.parent.parent : undefined;
  if (attribute?.type !== 'JSXAttribute') return CALLS_LATER.test(lastNameOf(callTaking(fn)?.callee ?? fn) ?? '');
  const { name, parent: element } = attribute;
  const isElement = element.name.type === 'JSXIdentifier' && /^[a-z]/.test(element.name.name);
  return name.type === 'JSXIdentifier' && (isElement ? /^on[A-Z]/ : /^on(?:Click|Press)$/).test(name.name);
}

/** The function itself, and the reads of its name. */
function mentionsOf(fn: FunctionNode, sourceCode: SourceCode): Node[] {
  const name = fn.type === 'FunctionDeclaration' ? fn.id : targetOf(fn);
  const binding = name?.type === 'Identifier' ? bindingOf(name, sourceCode) : undefined;
  return binding ? readsOf(binding) : [fn];
}
