import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { callOf, dottedNameOf } from '../../syntax/calls.js';
import { isInCondition } from '../../syntax/conditions.js';
import { isEmptyValue } from '../../syntax/empty.js';
import { keyOf } from '../../syntax/keys.js';
import { innermost, outermost } from '../../syntax/transparent.js';
import { isNamedAsLimit } from '../guesses/names.js';

/**
 * What an expression gives when a call has failed and left its value empty. `default` is a list or object that stands in
 * for the missing one, or anything built from such a stand-in. `underLimit` is a comparison that it wins.
 */
export type OnFailure = 'nothing' | 'zero' | 'default' | 'true' | 'false' | 'underLimit';

export interface Step {
  readonly node: Node;
  readonly value: OnFailure;
}

export function isTruthy(value: OnFailure): boolean {
  return value === 'true' || value === 'default';
}

/** Follows an empty value outwards through its expression, as far as we can tell what comes of it. */
export function carryOutwards(start: Step, sourceCode: SourceCode): Step {
  let step = { ...start, node: outermost(start.node) };
  for (let next = stepOut(step, sourceCode); next; next = stepOut(step, sourceCode)) {
    step = { ...next, node: outermost(next.node) };
  }
  return step;
}

function stepOut({ node, value }: Step, sourceCode: SourceCode): Step | undefined {
  const parent = node.parent!;
  const gives = (next: OnFailure | undefined, at: Node = parent): Step | undefined => next && { node: at, value: next };
  if (value === 'underLimit') return undefined;
  switch (parent.type) {
    case 'MemberExpression':
      return parent.object === node ? gives(memberOf(value, parent), callOf(parent) ?? parent) : undefined;
    case 'UnaryExpression':
      return parent.operator === '!' ? gives(isTruthy(value) ? 'false' : 'true') : undefined;
    case 'BinaryExpression':
      return gives(compared(value, node, parent, sourceCode));
    case 'LogicalExpression': {
      const fallsBack = parent.left === node && parent.operator !== '&&' && !isTruthy(value);
      // Beside another condition, we follow the case in which this one decides.
      return gives(fallsBack ? (literalOf(parent.right) ?? (isInCondition(node) ? value : undefined)) : value);
    }
    case 'ConditionalExpression':
      return parent.test === node
        ? gives(literalOf(isTruthy(value) ? parent.consequent : parent.alternate))
        : undefined;
    case 'SpreadElement':
      return gives('default', parent.parent);
    case 'Property':
    case 'ArrayExpression':
      return value === 'default' ? gives(value, parent.type === 'Property' ? parent.parent : parent) : undefined;
    case 'CallExpression':
    case 'NewExpression':
      return gives(converted(value, dottedNameOf(parent.callee)));
    default:
      return undefined;
  }
}

function memberOf(value: OnFailure, member: TSESTree.MemberExpression): OnFailure | undefined {
  const key = keyOf(member) ?? '';
  if (value !== 'default') return 'nothing';
  if (/^(?:length|size|reduce)$/.test(key)) return 'zero';
  if (/^(?:some|includes|has)$/.test(key)) return 'false';
  if (key === 'every') return 'true';
  if (/^(?:map|flatMap|filter|concat|slice|join)$/.test(key)) return 'default';
  return key === 'find' || !callOf(member) ? 'nothing' : undefined;
}

function converted(value: OnFailure, callee: string | undefined): OnFailure | undefined {
  if (callee === 'Boolean') return isTruthy(value) ? 'true' : 'false';
  if (callee === 'Array.isArray') return value === 'default' ? 'true' : 'false';
  return /^(?:Number|Set|Array\.from|JSON\.(?:parse|stringify))$/.test(callee ?? '') ? value : undefined;
}

function literalOf(node: Node): OnFailure | undefined {
  const inner = innermost(node);
  if (isEmptyValue(inner)) return 'nothing';
  if (inner.type === 'ArrayExpression') return inner.elements.length === 0 ? 'default' : undefined;
  if (inner.type === 'ObjectExpression') return inner.properties.length === 0 ? 'default' : undefined;
  if (inner.type !== 'Literal') return undefined;
  if (typeof inner.value === 'boolean') return inner.value ? 'true' : 'false';
  if (inner.value === '[]' || inner.value === '{}') return 'default';
  return inner.value === 0 ? 'zero' : undefined;
}

function compared(
  value: OnFailure,
  node: Node,
  { operator, left, right }: TSESTree.BinaryExpression,
  sourceCode: SourceCode,
): OnFailure | undefined {
  const other = left === node ? right : left;
  const answer = (holds: boolean): OnFailure => (holds ? 'true' : 'false');
  if (/^[!=]==?$/.test(operator)) return answer((literalOf(other) === value) === operator.startsWith('='));
  // A sum that starts again from zero.
  if (operator === '+' || operator === '-') return value === 'zero' || value === 'default' ? 'default' : undefined;
  if (!/^[<>]=?$/.test(operator)) return undefined;
  if (value !== 'nothing' && isNamedAsLimit(sourceCode.getText(other))) return 'underLimit';
  if (value === 'nothing') return 'false';
  if (value === 'zero' && literalOf(other) === 'zero') return answer(operator.endsWith('='));
  return answer(operator.startsWith('<') === (left === node));
}
