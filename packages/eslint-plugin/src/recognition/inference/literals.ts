import { ERROR_FIRST, keyFor, type Shape, shapeOf, VALUE_FIRST } from '../../model/shapes.js';
import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { lastNameOf } from '../../syntax/calls.js';
import { someDescendant } from '../../syntax/descendants.js';
import { isEmptyValue } from '../../syntax/empty.js';
import { isErrorName } from '../../syntax/error-names.js';
import { isFunction } from '../../syntax/functions.js';
import { keyOf } from '../../syntax/keys.js';
import { bindingOf } from '../../syntax/references.js';

/** Text that a file must hold to write out a successful tuple. */
export const LITERAL_HINT =
  /(?:null|undefined|void 0)(?:(?<=\[\s*[\w ]{4,9})\s*[,\]]|(?<=(?:return|=>|[?:])[\s(]*\[[^;]{0,400},\s*[\w ]{4,9})\s*,?\s*\])/;

/**
 * The convention that a hand-written helper follows, given what it returns: `[null, row]` here and `[err]` there.
 * One literal must be a success, and one must plainly hold an error.
 */
export function shapeOfLiterals(
  literals: readonly TSESTree.ArrayExpression[],
  sourceCode: SourceCode,
): Shape | undefined {
  const isPlain = ({ elements }: TSESTree.ArrayExpression): boolean =>
    elements.length > 0 && !elements.some((element) => element?.type === 'SpreadElement');
  if (!literals.every(isPlain)) return undefined;
  if (literals.some(({ elements }) => elements.length > 2)) return shapeOfLongLiterals(literals, sourceCode);
  for (const shape of [ERROR_FIRST, VALUE_FIRST]) {
    const held = (literal: TSESTree.ArrayExpression, role: 'error' | 'value'): Node | undefined => {
      const element = literal.elements[Number(keyFor(role, shape))];
      return element && !isEmptyValue(element) ? element : undefined;
    };
    const failures = literals.filter((literal) => held(literal, 'error'));
    if (failures.length === literals.length) continue;
    if (!failures.some((literal) => mentionsError(held(literal, 'error')!, sourceCode))) continue;
    const filled = failures.filter((literal) => held(literal, 'value'));
    if (filled.length === 0) return shape;
    // `[err, []]` leaves a value that is safe to use.
    const textOf = (literal: TSESTree.ArrayExpression): string => sourceCode.getText(held(literal, 'value') ?? literal);
    const values = new Set(literals.filter((literal) => !held(literal, 'error')).map(textOf));
    const hasFallback = (literal: TSESTree.ArrayExpression): boolean =>
      !values.has(textOf(literal)) && mentionsError(held(literal, 'error')!, sourceCode);
    if (filled.every(hasFallback)) return filled.length === failures.length ? { ...shape, failedValue: 'kept' } : shape;
  }
  return undefined;
}

/** `[null, data, response]` here and `[err, null, null]` there. Each place after the first is a value. */
function shapeOfLongLiterals(literals: readonly TSESTree.ArrayExpression[], sourceCode: SourceCode): Shape | undefined {
  const pairs = literals.map((literal) => ({ ...literal, elements: literal.elements.slice(0, 2) }));
  const isHeld = (element: Node | null | undefined): boolean => !!element && !isEmptyValue(element);
  const fillsFailure = literals.some(({ elements: [error, ...values] }) => isHeld(error) && values.some(isHeld));
  if (fillsFailure || shapeOfLiterals(pairs, sourceCode) !== ERROR_FIRST) return undefined;
  const width = Math.max(...literals.map(({ elements }) => elements.length));
  return shapeOf(Object.fromEntries(Array.from({ length: width }, (_, index) => [index, index ? 'value' : 'error'])));
}

function mentionsError(node: Node, sourceCode: SourceCode): boolean {
  const isError = (inner: Node): boolean => {
    if (inner.type === 'NewExpression') return /(?:Error|Exception)$/.test(lastNameOf(inner.callee) ?? '');
    if (inner.type !== 'Identifier') return false;
    const definition = bindingOf(inner, sourceCode)?.defs[0];
    if (definition?.type === 'CatchClause') return true;
    // `e` is as often an event or an entry, unless it is what `.catch` passes.
    return inner.name === 'e' ? isRejectionHandler(definition?.node) : isErrorName(inner.name);
  };
  return someDescendant(node, sourceCode, isError, isFunction);
}

export function isRejectionHandler(node: Node | undefined): boolean {
  if (!isFunction(node) || node.parent.type !== 'CallExpression') return false;
  const { callee, arguments: handlers } = node.parent;
  const method = callee.type === 'MemberExpression' ? keyOf(callee) : undefined;
  return (method === 'catch' && handlers[0] === node) || (method === 'then' && handlers[1] === node);
}
