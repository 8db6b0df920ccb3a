import { type AbstractValue, asFunction, itemOf, memberOf, oneOf } from '../../model/abstract-values.js';
import type { TSESTree } from '../../syntax/ast.js';
import { keyOf } from '../../syntax/keys.js';
import type { Evaluator } from '../evaluator.js';

export function evaluateArrayLiteral(
  { elements }: TSESTree.ArrayExpression,
  evaluator: Evaluator,
): AbstractValue | undefined {
  const firstSpread = elements.findIndex((element) => element?.type === 'SpreadElement');
  const placed = firstSpread < 0 ? elements : elements.slice(0, firstSpread);
  const items = placed.map((element) => (element ? evaluator.resultValueOf(element) : undefined));
  const each = oneOf(
    elements.slice(placed.length).map((element) => {
      if (element?.type !== 'SpreadElement') return element ? evaluator.resultValueOf(element) : undefined;
      const spread = evaluator.resultValueOf(element.argument);
      return spread?.kind === 'list' ? itemOf(spread) : undefined;
    }),
  );
  return each || items.some(Boolean) ? { kind: 'list', items, each } : undefined;
}

export function evaluateObjectLiteral({ properties }: TSESTree.ObjectExpression, evaluator: Evaluator): AbstractValue {
  return evaluator.objectWith((key) => {
    for (let index = properties.length - 1; index >= 0; index--) {
      const entry = properties[index]!;
      if (entry.type === 'SpreadElement') {
        const spread = evaluator.evaluate(entry.argument);
        const member = spread && key !== 'default' ? memberOf(spread, key) : undefined;
        if (member) return member;
      } else if (entry.kind !== 'set' && keyOf(entry) === key) {
        const value = evaluator.evaluate(entry.value);
        return entry.kind === 'get' ? asFunction(value)?.returns : value;
      }
    }
    return undefined;
  });
}
