import { type Edit, insertAt } from '../../edits/edit.js';
import { styleOf } from '../../edits/style.js';
import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { indentationAt, opensLine } from '../../syntax/lines.js';
import type { LostError } from '../faults.js';
import { isInFinally } from '../leniency/best-effort.js';

export function replace({ range }: Pick<Node, 'range'>, text: string): Edit {
  return { range: [...range], text };
}

/** `[row, err]` to `[err, row]`, `[, err]` to `[err]`, and `[row]` to `[, row]`. */
export function swapSlots(pattern: TSESTree.ArrayPattern, sourceCode: SourceCode): Edit[] | undefined {
  const [first, second, ...more] = pattern.elements.map((element) => (element ? sourceCode.getText(element) : ''));
  if (more.length > 0 || sourceCode.getCommentsInside(pattern).length > 0) return undefined;
  const close = pattern.typeAnnotation ? sourceCode.getTokenBefore(pattern.typeAnnotation)! : pattern;
  const text = first ? `[${second ?? ''}, ${first}]` : `[${second}]`;
  return [{ range: [pattern.range[0], close.range[1]], text }];
}

export function removeAwait(pause: TSESTree.AwaitExpression, sourceCode: SourceCode): Edit {
  const next = sourceCode.getTokenAfter(sourceCode.getFirstToken(pause)!, { includeComments: true })!;
  return { range: [pause.range[0], next.range[0]], text: '' };
}

/** `new Error(message)` to `new Error(message, { cause })`. */
export function addCause(created: TSESTree.NewExpression, cause: string, sourceCode: SourceCode): Edit {
  const [message, options] = created.arguments;
  const entry = cause === 'cause' ? cause : `cause: ${cause}`;
  if (options?.type === 'ObjectExpression') {
    const last = options.properties.at(-1);
    return last ? insertAt(last.range[1], `, ${entry}`) : insertAt(options.range[0] + 1, ` ${entry} `);
  }
  const close = sourceCode.getLastToken(created)!;
  if (close.value !== ')') return insertAt(created.range[1], `(undefined, { ${entry} })`);
  if (!message) return insertAt(close.range[0], `undefined, { ${entry} }`);
  const last = sourceCode.getTokenBefore(close)!;
  return insertAt(last.value === ',' ? last.range[0] : last.range[1], `, { ${entry} }`);
}

/** Ends a query with the method that makes it throw, on a line of its own if its other steps are. */
export function addThrowingStep({ result, site, how }: LostError, sourceCode: SourceCode): Edit[] | undefined {
  const { origin, throwingMethod } = result;
  if (!throwingMethod || result.definedIn || origin?.type !== 'CallExpression' || site?.error) return undefined;
  if (how === 'overwritten' || origin.parent.type !== 'AwaitExpression' || isInFinally(origin)) return undefined;
  const step = origin.callee.type === 'MemberExpression' ? sourceCode.getTokenBefore(origin.callee.property) : null;
  if (!step) return undefined;
  const gap = opensLine(step.range[0], sourceCode.text)
    ? styleOf(sourceCode).eol + indentationAt(step, sourceCode)
    : '';
  return [insertAt(origin.range[1], `${gap}.${throwingMethod}()`)];
}
