import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { memberAccessOn } from '../../syntax/calls.js';
import { childrenOf } from '../../syntax/children.js';
import { isFunction } from '../../syntax/functions.js';
import { keyOf } from '../../syntax/keys.js';

/** One appearance of something that TypeScript can narrow. `a.b.c` is three: `a`, `a.b` and `a.b.c`. */
export interface Mention {
  path: string;
  node: Node;
  range: TSESTree.Range;
  root: TSESTree.Identifier | TSESTree.JSXIdentifier | TSESTree.ThisExpression;
  isInNestedFunction: boolean;
}

/** The mentions under `roots`, in source order. Types and property names are not mentions. */
export function mentionsIn(roots: readonly Node[], sourceCode: SourceCode): Mention[] {
  const mentions: Mention[] = [];
  const pending = roots.map((node): [Node, boolean] => [node, false]).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, isInNestedFunction] = next;
    if (node.type === 'Identifier' || node.type === 'ThisExpression') {
      if (!isPropertyName(node)) addPathsFrom(node, isInNestedFunction, mentions);
    } else if (node.type === 'JSXIdentifier') {
      if (isTagVariable(node)) addPathsFrom(node, isInNestedFunction, mentions);
    } else if (node.type !== 'TSTypeAnnotation') {
      const children = childrenOf(node, sourceCode);
      for (const child of children.reverse()) pending.push([child, isInNestedFunction || isFunction(node)]);
    }
  }
  return mentions;
}

export function isPropertyName(node: Node): boolean {
  const parent = node.parent as { computed?: boolean; key?: Node; property?: Node; value?: Node };
  return (parent.property === node || (parent.key === node && parent.value !== node)) && !parent.computed;
}

/** `View` of `<View />`, or `props` of `<props.View />`. */
function isTagVariable(name: TSESTree.JSXIdentifier): boolean {
  const { parent } = name;
  if (parent.type === 'JSXMemberExpression') return parent.object === name;
  return parent.type === 'JSXOpeningElement' && /^[^a-z]/.test(name.name);
}

function addPathsFrom(root: Mention['root'], isInNestedFunction: boolean, mentions: Mention[]): void {
  let path = root.type === 'ThisExpression' ? 'this' : root.name;
  for (let node: Node | undefined = root; node;) {
    mentions.push({ path, node, range: root.range, root, isInNestedFunction });
    const parent: Node = node.parent!;
    const member: Node | undefined = parent.type === 'JSXMemberExpression' ? parent : memberAccessOn(node);
    if (member?.type === 'JSXMemberExpression') path += `.${member.property.name}`;
    if (member?.type === 'MemberExpression') {
      path += `.${keyOf(member) ?? ('name' in member.property ? `[${member.property.name}]` : '[]')}`;
    }
    node = member;
  }
}
