import { DATA_AND_ERROR, ERROR_FIRST, type Shape, VALUE_FIRST } from '../../model/shapes.js';
import type { Node, SourceCode } from '../../syntax/ast.js';
import { lastNameOf } from '../../syntax/calls.js';
import { someDescendant } from '../../syntax/descendants.js';
import { isEmptyValue } from '../../syntax/empty.js';
import { isErrorName } from '../../syntax/error-names.js';
import { isFunction } from '../../syntax/functions.js';
import { keyOf } from '../../syntax/keys.js';
import { bindingOf } from '../../syntax/references.js';
import { innermost } from '../../syntax/transparent.js';

/** Text that a file must hold to write out a successful result. */
export const LITERAL_HINT =
  /(?:null|undefined|void 0)(?:(?<=\[\s*[\w ]{4,9})\s*[,\]]|(?<=(?:return|=>|[?:])[\s(]*\[[^;]{0,400},\s*[\w ]{4,9})\s*,?\s*\]|(?<=\berror\s*:\s*[\w ]{4,9}))/;

/** What a literal holds in its error and value places; `undefined` for a place that is empty. */
interface Slots {
  error: Node | undefined;
  value: Node | undefined;
}

/**
 * The convention that a hand-written helper follows, given what it returns: `[null, row]` here and `[err]` there.
 * Each literal must fill one place at most, one must be a success, and one must plainly hold an error.
 */
export function shapeOfLiterals(literals: readonly Node[], sourceCode: SourceCode): Shape | undefined {
  return [ERROR_FIRST, VALUE_FIRST, DATA_AND_ERROR].find((shape) => {
    const all = literals.map((literal) => slotsOf(literal, shape));
    return (
      all.every((slots) => slots && !(slots.error && slots.value)) &&
      all.some((slots) => !slots?.error) &&
      all.some((slots) => slots?.error && (shape.isObject || mentionsError(slots.error, sourceCode)))
    );
  });
}

function slotsOf(literal: Node, { roles, isTuple }: Shape): Slots | undefined {
  const entries = entriesOf(innermost(literal), isTuple);
  if (!entries) return undefined;
  const slots: Slots = { error: undefined, value: undefined };
  for (const [key, node] of entries) {
    const role = roles.get(key ?? '');
    if ((role !== 'error' && role !== 'value') || node?.type === 'SpreadElement') return undefined;
    if (node && !isEmptyValue(node)) slots[role] = node;
  }
  return slots;
}

function entriesOf(literal: Node, isTuple: boolean): [string | undefined, Node | null][] | undefined {
  if (literal.type === 'ArrayExpression' && isTuple && literal.elements.length > 0) {
    return literal.elements.map((element, index) => [String(index), element]);
  }
  if (literal.type !== 'ObjectExpression' || isTuple || literal.properties.length < 2) return undefined;
  return literal.properties.map((entry) =>
    entry.type === 'Property' ? [keyOf(entry), entry.value] : [undefined, entry],
  );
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
