import { resultsIn } from '../../model/abstract-values.js';
import type { Role } from '../../model/shapes.js';
import type { Recognizer } from '../../recognition/recognizer.js';
import type { Node, TSESTree } from '../../syntax/ast.js';
import { entriesOf, withoutDefault } from '../../syntax/patterns.js';
import { isPattern, targetOf } from '../../syntax/positions.js';
import { bindingOf, readsOf } from '../../syntax/references.js';
import { outermost } from '../../syntax/transparent.js';

/**
 * What becomes of one slot of a call's result: the reads of its variable, or the pattern in its place.
 * Unknown unless the result is destructured on the spot.
 */
export function usesOfSlot(call: TSESTree.CallExpression, role: Role, recognizer: Recognizer): Node[] | undefined {
  const { parent } = outermost(call);
  const pattern = targetOf(parent?.type === 'AwaitExpression' ? parent : call);
  const shape = resultsIn(recognizer.resultValueOf(call))[0]?.shape;
  if (!shape || !isPattern(pattern)) return undefined;

  return entriesOf(pattern)
    .filter(([key]) => key === undefined || shape.roles.get(key) === role)
    .flatMap(([, entry]) => {
      const target = withoutDefault(entry);
      const binding = target.type === 'Identifier' ? bindingOf(target, recognizer.sourceCode) : undefined;
      return binding ? readsOf(binding) : [target];
    });
}
