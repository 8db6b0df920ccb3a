import type { Node, SourceCode, TSESTree } from './ast.js';
import { callTaking, dottedNameOf } from './calls.js';
import { isEmptyValue, isNull } from './empty.js';
import { isOptionallyUsed } from './positions.js';
import { innermost, isTransparent, outermost } from './transparent.js';

/** What a condition says about one of its operands. */
export interface PresenceTest {
  readonly condition: Node;
  /** The outcome of `condition` that shows the operand to be there. */
  readonly presentWhen: boolean;
  /** Whether the other outcome shows it to be missing. `x instanceof T` being false shows nothing. */
  readonly isTwoWay: boolean;
}

/** The statement or expression that chooses by a condition. */
export interface Guard {
  readonly node: Node;
  /** Whether an odd number of `!` stands between the two. */
  readonly isNegated: boolean;
}

/** The largest expression around `operand` that tells whether it is there: itself, `x !== null`, `x?.size > 0`… */
export function presenceTestOf(operand: Node): PresenceTest {
  const chain = isOptionallyUsed(operand) ? chainEndOf(operand) : undefined;
  const tested = outermost(chain ?? operand);
  const plain: PresenceTest = { condition: tested, presentWhen: true, isTwoWay: !chain };
  const { parent } = tested;

  if (parent?.type === 'BinaryExpression') return comparison(parent, tested, !chain, isEmptyValue) ?? plain;
  if (parent?.type === 'UnaryExpression' && parent.operator === 'typeof' && parent.parent.type === 'BinaryExpression') {
    return comparison(parent.parent, parent, !chain, isTextUndefined) ?? plain;
  }
  const call = callTaking(tested);
  const callee = call && dottedNameOf(call.callee);
  if (!call || (callee !== 'Boolean' && callee !== 'Array.isArray')) return plain;
  return { condition: outermost(call), presentWhen: true, isTwoWay: !chain && callee === 'Boolean' };
}

/** The test that a boolean stands in: itself, or a comparison such as `ok === false`. None for any other comparison. */
export function flagTestOf(flag: Node): PresenceTest | undefined {
  const tested = outermost(flag);
  const { parent } = tested;
  if (parent?.type !== 'BinaryExpression') return { condition: tested, presentWhen: true, isTwoWay: true };
  const other = parent.left === tested ? parent.right : parent.left;
  if (other.type !== 'Literal' || typeof other.value !== 'boolean' || !/^[!=]==?$/.test(parent.operator))
    return undefined;
  return { condition: outermost(parent), presentWhen: other.value === parent.operator.startsWith('='), isTwoWay: true };
}

/** The one empty value that `x !== null` or `typeof x === 'undefined'` asks about, unless the other is asked beside it. */
export function strictEmptyComparedWith(operand: Node, sourceCode: SourceCode): 'null' | 'undefined' | undefined {
  const { condition, isTwoWay } = presenceTestOf(operand);
  const test = innermost(condition);
  if (!isTwoWay || test.type !== 'BinaryExpression') return undefined;
  const hasTypeof = outermost(operand).parent !== test;
  if (test.operator.length < 3 && !hasTypeof) return undefined;

  let whole: Node = condition;
  while (whole.parent?.type === 'LogicalExpression') whole = whole.parent;
  const text = sourceCode.getText(whole);
  if (/\bnull\b/.test(text) && /\b(?:undefined|void|typeof)\b/.test(text)) return undefined;
  return isNull(innermost(test.left)) || isNull(innermost(test.right)) ? 'null' : 'undefined';
}

function chainEndOf(operand: Node): Node | undefined {
  let link = operand;
  while (link.parent && link.parent.type !== 'ChainExpression') link = link.parent;
  return link.parent;
}

function isTextUndefined(node: Node): boolean {
  return node.type === 'Literal' && node.value === 'undefined';
}

function comparison(
  { operator, left, right }: TSESTree.BinaryExpression,
  tested: Node,
  isDirect: boolean,
  meansMissing: (node: Node) => boolean,
): PresenceTest | undefined {
  const condition = outermost(tested.parent!);
  if (/^[<>]=?$/.test(operator) || (operator === 'instanceof' && left === tested)) {
    return { condition, presentWhen: true, isTwoWay: false };
  }
  if (!/^[!=]==?$/.test(operator)) return undefined;
  const isEqual = operator.startsWith('=');
  return meansMissing(left === tested ? right : left)
    ? { condition, presentWhen: !isEqual, isTwoWay: isDirect }
    : { condition, presentWhen: isEqual, isTwoWay: false };
}

/** What branches on `condition`, looking through `!`, `&&` and `||`; none where its value is only computed. */
export function guardOf(condition: Node): Guard | undefined {
  let shortCircuit: Guard | undefined;
  let isNegated = false;
  for (let node = condition; node.parent; node = node.parent) {
    const { parent } = node;
    if (parent.type === 'UnaryExpression' && parent.operator === '!') isNegated = !isNegated;
    else if (parent.type === 'LogicalExpression') {
      if (parent.left === node) shortCircuit = { node: parent, isNegated };
    } else if (!isTransparent(parent)) {
      const isTest = 'test' in parent && parent.test === node;
      return isTest ? { node: parent, isNegated } : shortCircuit;
    }
  }
  return shortCircuit;
}

/** What `condition` joins with `!`, `&&` and `||`, in the order written. */
export function operandsOf(condition: Node): Node[] {
  const operands: Node[] = [];
  const stack = [condition];
  for (let node = stack.pop(); node; node = stack.pop()) {
    const inner = innermost(node);
    if (inner.type === 'LogicalExpression') stack.push(inner.right, inner.left);
    else if (inner.type === 'UnaryExpression' && inner.operator === '!') stack.push(inner.argument);
    else operands.push(node);
  }
  return operands;
}

/** Whether only the truthiness of `node` is asked: `if (x)`, `!x`, `x && y`, `x ? a : b`. */
export function isTruthTested(node: Node): boolean {
  const outer = outermost(node);
  const { parent } = outer;
  if (parent?.type === 'UnaryExpression') return parent.operator === '!';
  if (parent?.type !== 'LogicalExpression') {
    return parent !== undefined && parent.type !== 'SwitchCase' && 'test' in parent && parent.test === outer;
  }
  return parent.left === outer ? parent.operator !== '??' : isTruthTested(parent);
}

/** Whether `node` is some part of a condition, however deep. */
export function isInCondition(node: Node): boolean {
  for (let inner = node; inner.parent; inner = inner.parent) {
    const { parent } = inner;
    if (isTruthTested(inner) || (parent.type === 'SwitchStatement' && parent.discriminant === inner)) return true;
    if (/Statement$|Function|Declarator$/.test(parent.type)) break;
  }
  return false;
}
