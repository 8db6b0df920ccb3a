import type { Edit } from '../../edits/edit.js';
import { styleOf } from '../../edits/style.js';
import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { indentationAt, opensLine } from '../../syntax/lines.js';
import { encloses, indexFrom } from '../../syntax/ordered.js';

export type Item = Node | TSESTree.Comment;

const LINE_START = /[\r\n]([ \t]*)(?=\S)/g;
/** A template, an escaped line break, or the attribute of a JSX tag. */
const MAY_SPAN_LINES = /`|\\[\r\n]|=\s*['"]/;

export function isComment(item: Item | TSESTree.Token): item is TSESTree.Comment {
  return item.type === 'Line' || item.type === 'Block';
}

/** Copies pieces of a file to another depth, making the given edits on the way. */
export class Excerpts {
  readonly #sourceCode: SourceCode;
  readonly #edits: Edit[];
  readonly #keepsLines: boolean;

  /** `keepsLines` leaves statements that share a line together, for the sake of a comment about that line. */
  constructor(sourceCode: SourceCode, edits: Edit[], keepsLines: boolean) {
    this.#sourceCode = sourceCode;
    this.#edits = edits.sort((a, b) => a.range[0] - b.range[0]);
    this.#keepsLines = keepsLines;
  }

  /** The item's text, as it should read on a line that opens with `indent`. */
  of(item: Item, indent: string, more: Edit[] = []): string {
    const { text } = this.#sourceCode;
    const [start, end] = item.range;
    if (more.length + this.#edits.length === 0 && item.loc.start.line === item.loc.end.line)
      return text.slice(start, end);

    const edits = this.#edits.slice(indexFrom(this.#edits, start), indexFrom(this.#edits, end + 1));
    const all = [...more, ...edits.filter((edit) => encloses(item, edit)), ...this.#shifts(item, indent)];

    let copy = '';
    let offset = start;
    for (const { range, text: replacement } of all.sort((a, b) => a.range[0] - b.range[0])) {
      if (range[0] < offset) continue;
      copy += text.slice(offset, range[0]) + replacement;
      offset = range[1];
    }
    return copy + text.slice(offset, end);
  }

  /** Statements and the comments between them, as indented text; nothing for no items. */
  passage(items: readonly Item[], indent: string, textOf = (item: Item) => this.of(item, indent)): string[] {
    if (items.length === 0) return [];
    let text = indent + textOf(items[0]!);
    for (let index = 1; index < items.length; index += 1) {
      text += this.#gap(items[index - 1]!, items[index]!, indent) + textOf(items[index]!);
    }
    return [text];
  }

  #gap(previous: Item, next: Item, indent: string): string {
    const { text } = this.#sourceCode;
    const gap = text.slice(previous.range[1], next.range[0]);
    const { eol } = styleOf(this.#sourceCode);
    if (/\S/.test(gap)) return eol + indent;
    if (previous.loc.end.line < next.loc.start.line) return gap.replace(/[ \t]*$/, '') + indent;
    // Code without semicolons writes `;[a, b] = pair`.
    const isGuard = text[previous.range[1] - 1] === ';' && opensLine(previous.range[1] - 1, text);
    return isGuard || this.#keepsLines || isComment(previous) || isComment(next) ? gap : eol + indent;
  }

  /** The edits that re-indent each later line of the item, but for lines that start inside a string or a template. */
  #shifts(item: Item, indent: string): Edit[] {
    const sourceCode = this.#sourceCode;
    const old = indentationAt(item, sourceCode);
    if (old === indent || item.loc.start.line === item.loc.end.line) return [];

    const code = sourceCode.text.slice(...item.range);
    const tokens = isComment(item) || !MAY_SPAN_LINES.test(code) ? [] : sourceCode.getTokens(item);
    const literals = tokens.filter(({ loc }) => loc.start.line < loc.end.line);
    const shifts: Edit[] = [];
    for (let match = LINE_START.exec(code); match; match = LINE_START.exec(code)) {
      const start = item.range[0] + match.index + 1;
      const literal = literals[indexFrom(literals, start) - 1];
      if (literal && start < literal.range[1] && !isJsxChild(literal, sourceCode)) continue;
      if (match[1]!.startsWith(old)) shifts.push({ range: [start, start + old.length], text: indent });
    }
    return shifts;
  }
}

/** JSX drops the indentation of text between tags, but not that of an attribute's string. */
function isJsxChild(token: TSESTree.Token, sourceCode: SourceCode): boolean {
  return token.type === 'JSXText' && sourceCode.getTokenBefore(token)?.value !== '=';
}
