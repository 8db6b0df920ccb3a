import type { Node } from 'oxc-parser';

export interface Span {
  type: string;
  start: number;
  end: number;
}

const WORD = String.raw`[#$\\\p{ID_Continue}\u200c\u200d]+`;
const OPERATOR = String.raw`\.\.\.|=>|\?\.(?!\d)|\+\+|--|[=!]==?|(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^<>])=?`;
const WORD_OR_OPERATOR = new RegExp(String.raw`(${WORD})|${OPERATOR}|\S`, 'gu');

/**
 * The tokens of a parsed file, which oxc-parser gives only on Node 22 and later. The tree shows where the hard ones
 * are: strings, templates, patterns and JSX text. All that lies between those is words and operators.
 */
export function tokensOf(code: string, nodes: readonly Node[], comments: readonly Span[]): Span[] {
  const literals = new Map<number, Span>(comments.map((comment) => [comment.start, comment]));
  // No token crosses the edge of a node. That parts the `>>` which closes two lists of type arguments.
  const edges = new Set([0, code.length, ...comments.flatMap(({ start, end }) => [start, end])]);
  for (const node of nodes) {
    const type = literalTypeOf(node);
    if (type) literals.set(node.start, { type, start: node.start, end: node.end });
    edges.add(node.start).add(node.end);
  }

  const tokens: Span[] = [];
  const offsets = Uint32Array.from(edges).sort();
  for (let index = 1; index < offsets.length; index++) {
    const from = offsets[index - 1]!;
    const literal = literals.get(from);
    if (literal) tokens.push(literal);
    else {
      for (const { 0: text, 1: word, index: at } of code.slice(from, offsets[index]).matchAll(WORD_OR_OPERATOR)) {
        tokens.push({ type: word ? 'Identifier' : 'Punctuator', start: from + at, end: from + at + text.length });
      }
    }
  }
  const isComment = new Set(comments);
  return tokens.filter((token) => !isComment.has(token));
}

function literalTypeOf(node: Node): string | undefined {
  if (node.type === 'TemplateElement') return 'Template';
  if (node.type === 'JSXText') return 'JSXText';
  if (node.type !== 'Literal') return undefined;
  if ('regex' in node) return 'RegularExpression';
  if (typeof node.value === 'string') return node.parent?.type === 'JSXAttribute' ? 'JSXText' : 'String';
  return /^[\d.]/.test(node.raw ?? '') ? 'Numeric' : undefined;
}
