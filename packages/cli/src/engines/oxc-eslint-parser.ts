import { analyze } from '@typescript-eslint/scope-manager';
import type { Linter } from 'eslint';
import { type Node, type OxcError, parseSync, visitorKeys } from 'oxc-parser';
import { type Span, tokensOf } from './tokens.js';

interface ParserOptions {
  ecmaFeatures?: { jsx?: boolean };
  filePath?: string;
}

interface Position {
  line: number;
  column: number;
}

/** An ESLint parser that reads TypeScript without needing it. oxc's tree is the one that typescript-eslint gives. */
export const oxcEslintParser = { meta: { name: 'errslot-cli/oxc' }, parseForESLint } as Linter.Parser;

function parseForESLint(code: string, { ecmaFeatures, filePath = '' }: ParserOptions): unknown {
  const lang = languageOf(filePath, !!ecmaFeatures?.jsx);
  const { program, comments, errors } = parseSync('', code, {
    lang,
    astType: 'ts',
    sourceType: 'module',
    preserveParens: false,
  });
  const positionOf = locator(code);
  const [error] = errors;
  if (error) throw syntaxError(error, positionOf);

  const located = <T extends Span>(span: T): T =>
    Object.assign(span, {
      range: [span.start, span.end],
      loc: { start: positionOf(span.start), end: positionOf(span.end) },
    });
  const nodes = nodesUnder(program);
  const tokens = tokensOf(code, nodes, comments).map((token) =>
    located({ ...token, value: code.slice(token.start, token.end) }),
  );
  for (const node of nodes) delete located(node).parent;
  // ESLint knows only its own spelling of a comment that turns a rule off, and oxlint knows both.
  for (const comment of comments) located(comment).value = comment.value.replace(/^(\s*)oxlint-/, '$1eslint-');

  const ast = Object.assign(program, { tokens, comments });
  const scopeManager = analyze(ast as never, { sourceType: 'module', childVisitorKeys: visitorKeys, lib: [] });
  return { ast, scopeManager, visitorKeys };
}

function languageOf(path: string, hasJsx: boolean): 'jsx' | 'dts' | 'ts' | 'tsx' {
  if (/\.[cm]?jsx?$/i.test(path)) return 'jsx';
  if (/\.d\.[cm]?ts$/i.test(path)) return 'dts';
  return hasJsx ? 'tsx' : 'ts';
}

/** Every node, each given its `parent`. */
function nodesUnder(root: Node): Node[] {
  const nodes = [root];
  for (const parent of nodes) {
    for (const key of visitorKeys[parent.type] ?? []) {
      const children = [(parent as unknown as Record<string, Node | (Node | null)[] | null>)[key]].flat();
      for (const child of children) if (child) nodes.push(Object.assign(child, { parent }));
    }
  }
  return nodes;
}

function locator(code: string): (offset: number) => Position {
  const starts = [0, ...Array.from(code.matchAll(/\r\n|[\r\n\u2028\u2029]/g), (end) => end.index + end[0].length)];
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - starts[low]! };
  };
}

function syntaxError({ message, labels }: OxcError, positionOf: (offset: number) => Position): SyntaxError {
  const index = labels[0]?.start ?? 0;
  const { line, column } = positionOf(index);
  return Object.assign(new SyntaxError(message), { index, lineNumber: line, column: column + 1 });
}
