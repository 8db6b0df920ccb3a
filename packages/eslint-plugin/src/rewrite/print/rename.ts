import type { Edit } from '../../edits/edit.js';
import type { Node, SourceCode, Variable } from '../../syntax/ast.js';
import { commentsBetween } from '../../syntax/comments.js';
import { rangeWithParentheses } from '../../syntax/parentheses.js';

export function rename(variable: Variable, name: string, sourceCode: SourceCode): Edit[] {
  const uses = new Set<Node>([...variable.identifiers, ...variable.references.map(({ identifier }) => identifier)]);
  return [...uses].map((use) => renameUse(use, variable.name, name, sourceCode));
}

/** Writes `text` for each use of the catch parameter. The slot is an Error, so `as Error` has nothing left to say. */
export function replaceCaught({ name, references }: Variable, text: string, sourceCode: SourceCode): Edit[] {
  const isSlot = !text.endsWith(')');
  return references.flatMap(({ identifier }) => {
    const { parent } = identifier;
    const isCast = parent.type === 'TSAsExpression' && sourceCode.getText(parent.typeAnnotation) === 'Error';
    const uncast = isSlot && isCast ? replaceOperand(parent, text, sourceCode) : undefined;
    if (uncast && commentsBetween(...uncast.range, sourceCode).length === 0) return uncast;
    if (text === name) return [];
    const isNamedValue = isSlot && parent.type === 'Property' && !parent.shorthand && parent.value === identifier;
    const shortened = isNamedValue && commentsBetween(...parent.range, sourceCode).length === 0;
    return shortened ? replaceOperand(identifier, text, sourceCode) : renameUse(identifier, name, text, sourceCode);
  });
}

/** Puts a name in place of an expression, and of the parentheses that a name does not need. */
export function replaceOperand(node: Node, name: string, sourceCode: SourceCode): Edit {
  const parent = node.parent!;
  if (parent.type === 'Property' && !parent.computed && sourceCode.getText(parent.key) === name) {
    return { range: parent.range, text: name };
  }
  // Around an argument or a statement's condition, a pair of parentheses is syntax.
  const isInOwnPair =
    ('arguments' in parent && parent.callee !== node) ||
    /^(?:If|While|DoWhile|Switch|With)Statement$|^ImportExpression$/.test(parent.type);
  const range = isInOwnPair ? node.range : rangeWithParentheses(node, sourceCode);
  const gapAt = (offset: number): string => (/[\w$]/.test(sourceCode.text[offset] ?? '') ? ' ' : '');
  return { range, text: gapAt(range[0] - 1) + name + gapAt(range[1]) };
}

function renameUse(use: Node, oldName: string, text: string, sourceCode: SourceCode): Edit {
  const holder = use.parent?.type === 'AssignmentPattern' && use.parent.left === use ? use.parent.parent : use.parent;
  const isShorthand = holder?.type === 'Property' && holder.shorthand;
  // The node's range may take in a type annotation.
  return { range: sourceCode.getFirstToken(use)!.range, text: isShorthand ? `${oldName}: ${text}` : text };
}
