import { mapResults, oneOf, promise, result, returning, type AbstractValue } from '../../model/abstract-values.js';
import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { lastNameOf } from '../../syntax/calls.js';
import { type FunctionNode, isFunction } from '../../syntax/functions.js';
import { memoize } from '../../syntax/memoize.js';
import { returnedBy, soleExpressionOf } from '../../syntax/returns.js';
import { flowRootOf } from '../../syntax/roots.js';
import { innermost } from '../../syntax/transparent.js';
import { shapeOfLiterals } from './literals.js';

type Evaluate = (node: Node) => AbstractValue | undefined;

/** A function of this file, if it returns results: passed on from another source, or written out. */
export function evaluateFunction(
  fn: FunctionNode,
  evaluate: Evaluate,
  sourceCode: SourceCode,
): AbstractValue | undefined {
  if (fn.generator) return undefined;
  const returned = returnedBy(fn, sourceCode);
  const returns =
    writtenOut(returned, sourceCode) ?? oneOf(returned.map((node) => (node ? evaluate(node) : undefined)));
  if (!returns) return undefined;

  // Any other statement of the function may throw.
  const onlyForwards = soleExpressionOf(fn) !== undefined;
  const passedOn = mapResults(returns, (each) => ({ ...each, isTotal: each.isTotal && onlyForwards }));
  if (!fn.async) return returning(passedOn);
  return returning(promise(passedOn));
}

function writtenOut(returned: readonly (Node | null)[], sourceCode: SourceCode): AbstractValue | undefined {
  const literals: Node[] = [];
  const pending = [...returned];
  let promised = 0;
  while (pending.length > 0) {
    const next = pending.pop();
    if (!next) return undefined;
    const node = innermost(next);
    const handlers = node.type === 'CallExpression' ? handlersOf(node) : undefined;
    if (handlers) {
      promised++;
      for (const handler of handlers) pending.push(...returnedBy(handler, sourceCode));
    } else if (node.type === 'ConditionalExpression') pending.push(node.consequent, node.alternate);
    else if (node.type === 'AwaitExpression') pending.push(node.argument);
    else if (node.type === 'ArrayExpression' || node.type === 'ObjectExpression') literals.push(node);
    else return undefined;
  }
  const shape = shapeOfLiterals(literals, sourceCode);
  if (!shape) return undefined;
  if (promised === 0) return result(shape);
  return { ...promise(result(shape)), mayBeSync: promised < returned.length };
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

const membersOf = memoize(indexMembers);

/** The method or field that `this.name` means, where the class around it declares one. */
export function ownMemberOf(access: TSESTree.MemberExpression): Node | undefined {
  let owner = flowRootOf(access);
  while (owner.type === 'ArrowFunctionExpression') owner = flowRootOf(owner);
  const member = owner.type === 'FunctionExpression' ? owner.parent : owner;
  if (member.type !== 'MethodDefinition' && member.type !== 'PropertyDefinition') return undefined;

  const key = memberKey(member.static, access.computed, access.property);
  return (key && membersOf(member.parent).get(key)) || undefined;
}

function indexMembers({ body }: TSESTree.ClassBody): Map<string, Node | null> {
  const members = new Map<string, Node | null>();
  for (const member of body) {
    const isMethod = member.type === 'MethodDefinition' && member.kind === 'method';
    if (!isMethod && member.type !== 'PropertyDefinition') continue;
    const key = memberKey(member.static, member.computed, member.key);
    // A decorator may put anything in its place.
    if (key) members.set(key, member.decorators?.length ? null : member.value);
  }
  return members;
}

function memberKey(isStatic: boolean, isComputed: boolean, key: Node): string | undefined {
  return !isComputed && 'name' in key ? `${isStatic} ${key.type} ${String(key.name)}` : undefined;
}
