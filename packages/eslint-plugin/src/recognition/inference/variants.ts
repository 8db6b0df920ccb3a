import { awaited } from '../../model/abstract-values.js';
import type { Content, Variant } from '../../model/object-variants.js';
import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { chainRootOf, dottedNameOf } from '../../syntax/calls.js';
import { isEmptyValue, isNull } from '../../syntax/empty.js';
import { isFunction } from '../../syntax/functions.js';
import { keyOf } from '../../syntax/keys.js';
import { encloses } from '../../syntax/ordered.js';
import { type Binding, bindingOf } from '../../syntax/references.js';
import { plainlyExits } from '../../syntax/returns.js';
import { flowRootOf } from '../../syntax/roots.js';
import { innermost } from '../../syntax/transparent.js';
import type { Evaluator } from '../evaluator.js';
import { isTouched, literalsBehind, membersAssignedTo } from './built-up.js';

/** The objects that `node` may be, if the source shows them: a literal, or what a helper such as `fail(…)` makes. */
export function variantsOf(node: Node, evaluator: Evaluator): readonly Variant[] | undefined {
  const literals = literalsBehind(node, 'ObjectExpression', evaluator.sourceCode);
  if (literals?.some((literal) => isNextState(literal, evaluator.sourceCode))) return undefined;
  // Members of an object that outlives the call are state, which other code reads.
  if (
    literals &&
    isTouched(node, evaluator.sourceCode) &&
    literals.some((each) => flowRootOf(each) !== flowRootOf(node))
  )
    return undefined;
  if (literals) return literals.map((each) => withAssignedKeys(variantOfLiteral(each, evaluator), node, evaluator));
  // What a variable holds may have been changed since it was made.
  const evaluated = node.type === 'Identifier' ? undefined : evaluator.evaluate(node);
  const settled = evaluated && !evaluated.isPartial ? awaited(evaluated) : undefined;
  return settled?.kind === 'object' ? settled.variants : undefined;
}

/** `const reply = { data: null, error: null }` as it is at `node`, after any `reply.error = …` that may have run. */
function withAssignedKeys(variant: Variant, node: Node, evaluator: Evaluator): Variant {
  const binding = node.type === 'Identifier' ? bindingOf(node, evaluator.sourceCode) : undefined;
  const assigned = binding && membersAssignedTo(binding);
  const changed = new Map(variant.keys);
  for (const [key, values] of assigned ?? []) {
    for (const value of values.filter(({ range }) => range[1] < node.range[0])) {
      const statement = value.parent!.parent!;
      const hasRun = statement.parent!.type === 'BlockStatement' && encloses(statement.parent!, node);
      const content = contentOf(value, evaluator) ?? 'optional';
      if (key !== undefined) changed.set(key, hasRun ? content : eitherContent(changed.get(key), content));
    }
  }
  return { ...variant, keys: changed, isOpen: variant.isOpen || !!assigned?.has(undefined) };
}

function eitherContent(one: Content | undefined, other: Content): Content {
  if (one === other) return other;
  return [one, other].every((each) => each === 'filled' || each === 'true' || each === 'false') ? 'filled' : 'optional';
}

/** A reducer's `{ ...state, error }` changes what it was given, and attempts nothing. */
function isNextState({ properties: [first, ...changes] }: TSESTree.ObjectExpression, sourceCode: SourceCode): boolean {
  if (!changes.some((entry) => entry.type === 'Property' && keyOf(entry) === 'error')) return false;
  const base = first?.type === 'SpreadElement' && first.argument.type === 'Identifier' ? first.argument : undefined;
  const definition = base && bindingOf(base, sourceCode)?.defs[0];
  return definition?.type === 'Parameter' && isFunction(definition.node) && !definition.node.async;
}

function variantOfLiteral({ properties }: TSESTree.ObjectExpression, evaluator: Evaluator): Variant {
  const keys = new Map<string, Content>();
  let isOpen = false;
  for (const entry of properties) {
    const key = entry.type === 'Property' ? keyOf(entry) : undefined;
    const content = entry.type === 'Property' && (entry.kind === 'init' ? contentOf(entry.value, evaluator) : 'filled');
    if (key !== undefined && content) keys.set(key, content);
    // A key that is known only to be falsy is left out, so the list is not complete.
    else isOpen = true;
  }
  return { keys, isOpen, hasSpread: properties.some(({ type }) => type === 'SpreadElement') };
}

function contentOf(written: Node, { sourceCode }: Evaluator): Content | undefined {
  const node = innermost(written);
  if (isEmptyValue(node)) return isNull(node) ? 'null' : 'undefined';
  if (node.type === 'Literal' && typeof node.value === 'boolean') return `${node.value}`;
  if (node.type === 'Literal' && node.value === '') return undefined;
  if (isFunction(node)) return 'method';
  const isPresent = isKnownPresent(written);
  if (isPresent !== undefined) return isPresent ? 'filled' : undefined;
  return mayBeEmpty(written, sourceCode) ? 'optional' : 'filled';
}

function mayBeEmpty(written: Node, sourceCode: SourceCode): boolean {
  const node = innermost(written);
  if (node.type === 'ConditionalExpression') return isEmptyValue(node.consequent) || isEmptyValue(node.alternate);
  if (node.type === 'LogicalExpression') return node.operator === '&&' || isEmptyValue(node.right);
  const root = node.type === 'Identifier' || node.type === 'MemberExpression' ? chainRootOf(node) : undefined;
  const binding = root?.type === 'Identifier' ? bindingOf(root, sourceCode) : undefined;
  if (!binding) return false;
  if (node === root) return startsEmpty(binding) || originOf(binding) === 'part';
  // `reply.error`, or `error?.message`.
  const isDirectMember = node.type === 'MemberExpression' && innermost(node.object) === root;
  const origin = originOf(binding);
  return written.type === 'ChainExpression'
    ? origin !== undefined || startsEmpty(binding)
    : isDirectMember && origin === 'whole';
}

/** `let error = null`, to be filled in on some path. */
function startsEmpty({ defs: [definition] }: Binding): boolean {
  if (definition?.type !== 'Variable' || definition.node.id !== definition.name) return false;
  const { init, parent } = definition.node;
  return init ? isEmptyValue(init) : !/^For(?:Of|In)Statement$/.test(parent.parent.type);
}

/** Whether a variable holds what an awaited call gave, or a part of that. */
function originOf({ defs: [definition] }: Binding): 'whole' | 'part' | undefined {
  const init = definition?.type === 'Variable' ? definition.node.init : undefined;
  if (!init || innermost(init).type !== 'AwaitExpression') return undefined;
  return definition!.name.parent === definition!.node ? 'whole' : 'part';
}

/** Whether a test around `node`, or a guard before it, shows its value to be there or to be missing. */
function isKnownPresent(node: Node): boolean | undefined {
  const name = dottedNameOf(node);
  for (let inner = node; name && inner.parent && !isFunction(inner); inner = inner.parent) {
    const { parent } = inner;
    const isBranch =
      (parent.type === 'IfStatement' || parent.type === 'ConditionalExpression') && parent.test !== inner;
    const answer = isBranch ? shownBy(parent.test, parent.consequent === inner, name) : shownByGuards(inner, name);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

function shownByGuards(statement: Node, name: string): boolean | undefined {
  const siblings = statement.parent?.type === 'BlockStatement' ? statement.parent.body : [];
  for (const sibling of siblings) {
    if (sibling === statement) break;
    const isGuard = sibling.type === 'IfStatement' && plainlyExits(sibling.consequent);
    const answer = isGuard ? shownBy(sibling.test, false, name) : undefined;
    if (answer !== undefined) return answer;
  }
  return undefined;
}

/** What `test` having come out as `outcome` shows about the value that `name` spells. */
function shownBy(test: Node, outcome: boolean, name: string): boolean | undefined {
  const pending = [{ node: innermost(test), outcome }];
  for (const { node, outcome: isTrue } of pending) {
    const tested = dottedNameOf(node);
    if (tested !== undefined && (name === tested || name.startsWith(`${tested}.`))) {
      // That `reply` is there says nothing of `reply.error`, but `error` being there gives `error.message`.
      if (name === tested || !isTrue || /err/i.test(tested)) return isTrue;
    } else if (node.type === 'UnaryExpression' && node.operator === '!') {
      pending.push({ node: innermost(node.argument), outcome: !isTrue });
    } else if (node.type === 'LogicalExpression' && (node.operator === '&&') === isTrue) {
      pending.push({ node: innermost(node.left), outcome: isTrue }, { node: innermost(node.right), outcome: isTrue });
    } else if (node.type === 'BinaryExpression' && /^[!=]==?$/.test(node.operator) && isEmptyValue(node.right)) {
      pending.push({ node: innermost(node.left), outcome: isTrue === node.operator.startsWith('!') });
    }
  }
  return undefined;
}
