import { loadOf } from '../project/loads.js';
import type { Node, SourceCode, TSESTree } from '../syntax/ast.js';
import { indentationAt, opensLine } from '../syntax/lines.js';
import { memoize } from '../syntax/memoize.js';
import type { ScriptBlock } from '../syntax/script-blocks.js';
import { type Edit, insertAt } from './edit.js';
import { styleOf } from './style.js';

const PACKAGE_NAME = /^@?\w/;
const ABOUT_NEXT_LINE = /eslint-disable-next-line|@ts-(?:expect-error|ignore)|-ignore\b|\bignore next\b/;
const ABOUT_FILE =
  /^\/\s*<|^!|^\s*(?:eslint|globals?)\b|@(?:ts-(?:no)?check|flow|jsx|file|module|license|\w+-environment)|copyright|SPDX/i;

/**
 * Adds a statement after the directives and the leading loads of packages. It goes ahead of the project's own modules,
 * since one of those may call back into this file while it is still loading.
 */
export function insertLoad(text: string, block: ScriptBlock, sourceCode: SourceCode): Edit {
  const { eol } = styleOf(sourceCode);
  const { previous, next } = neighboursIn(block);
  if (previous) {
    const end = endOfLastLine(previous, sourceCode);
    if (end !== undefined) return insertAt(end, `${eol}${indentationAt(previous, sourceCode)}${text}`);
  }

  const isLoad = loadOf(next) !== undefined;
  const start = startWithComments(next, isLoad, sourceCode);
  if (!opensLine(start.range[0], sourceCode.text)) return insertAt(start.range[0], text.replace(/;?$/, '; '));
  const guarded = /^[[(`+\-/<]/.test(sourceCode.text[next.range[0]]!) ? text.replace(/;?$/, ';') : text;
  return insertAt(start.range[0], `${guarded}${eol}${isLoad ? '' : eol}${indentationAt(start, sourceCode)}`);
}

/** The first statement after the directives, and the last in the run of package loads that it opens. */
const neighboursIn = memoize(({ statements }: ScriptBlock): { next: Node; previous?: Node } => {
  let index = 0;
  while (index < statements.length - 1 && isDirective(statements[index]!)) index += 1;
  const first = index;
  while (PACKAGE_NAME.test((statements[index] && loadOf(statements[index]!)?.module) ?? '')) index += 1;
  return { next: statements[first]!, previous: index > first ? statements[index - 1] : undefined };
});

function isDirective(node: Node): boolean {
  return node.type === 'ExpressionStatement' && typeof node.directive === 'string';
}

/** Where the statement's last line ends, if no more code stands on it. */
function endOfLastLine(statement: Node, sourceCode: SourceCode): number | undefined {
  const rest = /[ \t]*(?:\/\/.*|\/\*(?:(?!\*\/).)*\*\/[ \t]*)?(?=[\r\n])/y;
  rest.lastIndex = statement.range[1];
  return rest.test(sourceCode.text) ? rest.lastIndex : undefined;
}

/** The first of the comments that belong to `statement` rather than to the file. */
function startWithComments(statement: Node, isLoad: boolean, sourceCode: SourceCode): Node | TSESTree.Comment {
  // The decorators of an exported class stand before its `export`.
  const decorator = (statement as { declaration?: { decorators?: Node[] } }).declaration?.decorators?.[0];
  let start: Node | TSESTree.Comment = decorator && decorator.range[0] < statement.range[0] ? decorator : statement;
  for (const comment of sourceCode.getCommentsBefore(start).reverse()) {
    const isAttached = comment.loc.end.line >= start.loc.start.line - 1 && opensLine(comment.range[0], sourceCode.text);
    if (!isAttached || sourceCode.text[comment.range[0]] === '#') break;
    if (!ABOUT_NEXT_LINE.test(comment.value) && (isLoad || ABOUT_FILE.test(comment.value))) break;
    start = comment;
  }
  return start;
}
