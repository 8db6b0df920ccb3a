import type { Node, SourceCode } from '../syntax/ast.js';
import { childrenOf } from '../syntax/children.js';
import { perFile } from '../syntax/per-file.js';

export interface Style {
  quote: '"' | "'";
  /** What ends a statement. */
  semicolon: ';' | '';
  eol: string;
}

/** A file shows its habits early, so each is judged on this many cases. */
const SAMPLE = 7;

const TAKES_SEMICOLON = /^(?:(?:Expression|Return|Throw|Break|Continue)Statement|(?:Variable|Import)Declaration)$/;

/** How the file is written, so that new code can look like the old. */
export const styleOf = perFile((sourceCode): Style => ({
  quote: commonest(quotes(sourceCode)) ?? "'",
  semicolon: commonest(statementEnds(sourceCode)) ?? ';',
  eol: /\r\n?|\n/.exec(sourceCode.text)?.[0] ?? '\n',
}));

/** One level of indentation. It stands apart because it is seldom needed. */
export const indentUnitOf = perFile((sourceCode): string => commonest(indentSteps(sourceCode)) ?? '  ');

function commonest<T>(cases: Iterable<T>): T | undefined {
  const counts = new Map<T, number>();
  let seen = 0;
  for (const each of cases) {
    counts.set(each, (counts.get(each) ?? 0) + 1);
    if (++seen === SAMPLE) break;
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

function* indentSteps({ lines }: SourceCode): Generator<string> {
  for (let index = 1; index < lines.length; index += 1) {
    const opener = lines[index - 1]!;
    if (!opener.endsWith('{')) continue;
    const outer = /^[ \t]*/.exec(opener)![0];
    const inner = /^[ \t]*(?=\S)/.exec(lines[index]!)?.[0] ?? '';
    if (inner.length > outer.length && inner.startsWith(outer)) yield inner.slice(outer.length);
  }
}

function* quotes({ ast }: SourceCode): Generator<Style['quote']> {
  for (const { type, value } of ast.tokens) {
    // A string that holds a quote had no choice.
    if (type === 'String' && !/['"]/.test(value.slice(1, -1))) yield value[0] === '"' ? '"' : "'";
  }
}

function* statementEnds(sourceCode: SourceCode): Generator<Style['semicolon']> {
  const queue: Node[] = [sourceCode.ast];
  for (const node of queue) {
    if (TAKES_SEMICOLON.test(node.type) && !node.parent?.type.startsWith('For')) {
      yield sourceCode.text[node.range[1] - 1] === ';' ? ';' : '';
    }
    for (const child of childrenOf(node, sourceCode)) queue.push(child);
  }
}
