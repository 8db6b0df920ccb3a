import type { Node, SourceCode } from '../../syntax/ast.js';
import { dottedNameOf } from '../../syntax/calls.js';
import { isNull } from '../../syntax/empty.js';
import type { FunctionNode } from '../../syntax/functions.js';
import { memoize } from '../../syntax/memoize.js';
import { contentsOf } from '../plan/contents.js';
import type { Plan } from '../plan/plan.js';
import type { TryFacts } from '../plan/try-facts.js';
import { typesOf } from './checker.js';
import { isNamed } from './declared.js';

interface Tally {
  all: number;
  objects: number;
  booleans: number;
  /** Strings, numbers and members of enums. */
  literals: number;
}

/**
 * Whether a function with no return type would be given another. TypeScript treats its `return` statements as a set:
 * `'a'` and `'b'` stay literal, and `{ a }` and `{ b }` each gain the other's key. A closure breaks up that set.
 */
export function changesInferredReturn(plan: Plan, values: Node[], owner: FunctionNode, facts: TryFacts): boolean {
  if (callsItself(plan, owner, facts.sourceCode)) return true;
  const moved = tally(values, facts.sourceCode);
  const whole = tallyOf(owner, facts.sourceCode);
  // Values that leave in boxes are parted from each other too.
  const isParted = (count: number, of: number): boolean => count > 0 && of > (plan.boxed ? 1 : count);
  if (isParted(moved.objects, whole.objects)) return true;
  const isMixed = whole.all > (plan.boxed ? 1 : moved.all);
  return isMixed && (moved.literals > 0 || (moved.booleans > 0 && whole.booleans < whole.all));
}

/** The slot's type would depend on the function's, and the function's on the slot's. */
function callsItself({ guarded }: Plan, owner: FunctionNode, sourceCode: SourceCode): boolean {
  const { id, key } = (owner.id ? owner : owner.parent) as { id?: Node; key?: Node };
  const own = id ?? key;
  if (!own) return false;
  const name = sourceCode.getText(own).replace('#', '');
  return guarded.some((each) => sourceCode.getTokens(each).some(({ value }) => value.replace('#', '') === name));
}

const tallyOf = memoize((owner: FunctionNode, sourceCode: SourceCode): Tally => {
  return tally(
    contentsOf(owner.body, sourceCode).returns.flatMap(({ argument }) => argument ?? []),
    sourceCode,
  );
});

function tally(values: Node[], sourceCode: SourceCode): Tally {
  const counts: Tally = { all: 0, objects: 0, booleans: 0, literals: 0 };
  const pending = [...values];
  for (const value of pending) {
    if (value.type === 'ConditionalExpression') pending.push(value.consequent, value.alternate);
    else if (value.type === 'LogicalExpression') pending.push(value.left, value.right);
    else if (!isNamed(value, 'undefined')) {
      counts.all += 1;
      if (value.type === 'ObjectExpression') counts.objects += 1;
      if (value.type === 'Literal' && typeof value.value === 'boolean') counts.booleans += 1;
      else if (mayBeWidened(value, sourceCode)) counts.literals += 1;
    }
  }
  return counts;
}

export function mayBeWidened(value: Node, sourceCode: SourceCode): boolean {
  switch (value.type) {
    case 'Literal':
      return !isNull(value);
    case 'UnaryExpression':
      return value.operator === '-';
    case 'TemplateLiteral':
      return value.expressions.length === 0;
    case 'Identifier':
    case 'MemberExpression':
      // Without types, go by how constants and enums are usually named.
      return typesOf(sourceCode)?.mayBeLiteral(value) ?? /^[A-Z]/.test(dottedNameOf(value) ?? '');
    default:
      return false;
  }
}
