import { ERROR_FIRST, type Shape, VALUE_FIRST } from '../../model/shapes.js';
import type { SourceCode, TSESTree } from '../../syntax/ast.js';
import { lastNameOf } from '../../syntax/calls.js';
import { isInCondition } from '../../syntax/conditions.js';
import { couldNameError, isErrorName } from '../../syntax/error-names.js';
import { memoize } from '../../syntax/memoize.js';
import { targetOf } from '../../syntax/positions.js';
import { type Binding, bindingOf, readsOf } from '../../syntax/references.js';

const PROCESS_OUTPUT = /^(?:out|stdout|code|exitCode)$/;
const SETTER = /^set[A-Z]/;

type Vote = Shape | 'abstains' | 'objects' | 'vetoes';

/**
 * The slot order in which a file destructures what a helper gives. Each of `outputs` is a call, or the `await` of one.
 * A clear majority decides, so that one swapped site is reported and a generic function is left alone.
 */
export function tupleShapeOf(outputs: readonly TSESTree.Node[], sourceCode: SourceCode): Shape | undefined {
  // Where some calls are awaited, the others are mistakes and no evidence.
  const awaited = outputs.filter(({ type }) => type === 'AwaitExpression');
  const votes = (awaited.length > 0 ? awaited : outputs)
    .map((output): Vote => {
      const pattern = targetOf(output);
      if (pattern?.type !== 'ArrayPattern') return 'abstains';
      const vote = voteOf(pattern);
      const isTooWeak =
        typeof vote === 'object' && output.type !== 'AwaitExpression' && !testsError(pattern, sourceCode);
      return isTooWeak ? 'abstains' : vote;
    })
    .filter((vote) => vote !== 'abstains');
  if (votes.includes('vetoes')) return undefined;
  return [ERROR_FIRST, VALUE_FIRST].find((shape) => {
    const count = votes.filter((vote) => vote === shape).length;
    return count > 0 && count >= 2 * (votes.length - count);
  });
}

function voteOf({ elements }: TSESTree.ArrayPattern): Vote {
  if (elements.length > 2) return 'vetoes';
  const [first, second] = elements.map((element) => (element ? lastNameOf(element) : undefined));
  if ((PROCESS_OUTPUT.test(first ?? '') && isErrorName(second)) || SETTER.test(second ?? '')) return 'vetoes';
  // Minifiers hand out `e` like any other letter.
  if (first?.length === 1 && (second?.length ?? 1) === 1) return 'abstains';
  if (isErrorName(first) !== isErrorName(second)) return isErrorName(first) ? ERROR_FIRST : VALUE_FIRST;
  const isPlain = (name: string | undefined): boolean => !!name && !name.startsWith('_') && !couldNameError(name);
  return isPlain(first) && isPlain(second) ? 'objects' : 'abstains';
}

/** Synchronous functions give pairs for many reasons, so both slots must be taken and the error must be tested. */
function testsError({ elements }: TSESTree.ArrayPattern, sourceCode: SourceCode): boolean {
  const error = elements.find((element) => element?.type === 'Identifier' && isErrorName(element.name));
  const binding = error?.type === 'Identifier' && elements.length === 2 ? bindingOf(error, sourceCode) : undefined;
  return binding !== undefined && isTested(binding);
}

const isTested = memoize((binding: Binding): boolean => readsOf(binding).some(isInCondition));
