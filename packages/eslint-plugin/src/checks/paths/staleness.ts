import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { dottedNameOf, lastNameOf } from '../../syntax/calls.js';
import { memoize } from '../../syntax/memoize.js';
import { perFile } from '../../syntax/per-file.js';
import { type Binding, bindingOf } from '../../syntax/references.js';
import { flowRootOf } from '../../syntax/roots.js';
import { innermost } from '../../syntax/transparent.js';
import { staleValueByName } from '../guesses/names.js';

/**
 * The outcome of `condition` which shows that nobody wants the work any more, if it is a test of that: an abort signal,
 * a flag that a clean-up sets, a request counter, or a comparison with an earlier copy.
 */
export const isStaleWhen = memoize((condition: Node, sourceCode: SourceCode): boolean | undefined => {
  const node = innermost(condition);
  if (node.type === 'BinaryExpression') {
    if (!/^(?:[!=]==?|[<>])$/.test(node.operator)) return undefined;
    const sides = [node.left, node.right].map(innermost);
    const isComparison = sides.every((side) => dottedNameOf(side) !== undefined && lastNameOf(side) !== 'undefined');
    const mayDiffer = (side: Node, index: number): boolean =>
      changesMeanwhile(side, sourceCode) || isCopyOf(side, sides[1 - index]!, sourceCode);
    return isComparison && sides.some(mayDiffer) ? !node.operator.startsWith('=') : undefined;
  }
  const binding = node.type === 'Identifier' ? bindingOf(node, sourceCode) : undefined;
  const initial = binding && isSetByOtherFunction(binding, node) ? initialFlagOf(binding) : undefined;
  if (initial !== undefined) return !initial;

  const flag = node.type === 'CallExpression' ? innermost(node.callee) : node;
  return staleValueByName(lastNameOf(isRef(flag) ? flag.object : flag) ?? '');
});

function isRef(node: Node): node is TSESTree.MemberExpression {
  return node.type === 'MemberExpression' && lastNameOf(node) === 'current';
}

/** Whether a later run can change `node` while this one waits. */
function changesMeanwhile(node: Node, sourceCode: SourceCode): boolean {
  if (node.type !== 'Identifier') return isRef(node) || countersOf(sourceCode).has(dottedNameOf(node) ?? '');
  const binding = bindingOf(node, sourceCode);
  return binding !== undefined && outlivingWritesOf(binding).size > 0;
}

/** `const asked = tab.id;` is compared with `tab.id` only to see whether that has changed since. */
function isCopyOf(copy: Node, original: Node, sourceCode: SourceCode): boolean {
  const declared = copy.type === 'Identifier' ? bindingOf(copy, sourceCode)?.defs[0]?.node : undefined;
  if (declared?.type !== 'VariableDeclarator' || declared.id.type !== 'Identifier') return false;
  return declared.parent.kind === 'const' && !!declared.init && dottedNameOf(declared.init) === dottedNameOf(original);
}

const countersOf = perFile(({ text }) => {
  const steps = text.matchAll(/\+\+(this\.[\w$#.]+)|\b(this\.[\w$#.]+)(?:\+\+| \+= 1\b)/g);
  return new Set([...steps].map(([, before, after]) => (before ?? after)!.replaceAll('#', '')));
});

/** The functions that write a variable which they do not declare. */
const outlivingWritesOf = memoize(({ references, defs: [definition] }: Binding): Set<Node> => {
  const home = definition && flowRootOf(definition.name);
  const writers = references.filter((each) => each.isWrite()).map(({ identifier }) => flowRootOf(identifier));
  return new Set(writers.filter((writer) => writer !== home));
});

function isSetByOtherFunction(binding: Binding, read: Node): boolean {
  const root = flowRootOf(read);
  return [...outlivingWritesOf(binding)].some((writer) => writer !== root);
}

function initialFlagOf({ defs: [definition] }: Binding): boolean | undefined {
  const init = definition?.type === 'Variable' ? definition.node.init : undefined;
  return init?.type === 'Literal' && typeof init.value === 'boolean' ? init.value : undefined;
}
