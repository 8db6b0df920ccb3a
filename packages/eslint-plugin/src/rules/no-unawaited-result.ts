import type { Fault } from '../checks/faults.js';
import { allowAwait, awaitAll, isInAsyncFunction, prefix } from '../checks/suggestions/await.js';
import type { Edit } from '../edits/edit.js';
import type { Node } from '../syntax/ast.js';
import { isPattern } from '../syntax/positions.js';
import { flowRootOf } from '../syntax/roots.js';
import { createRule } from './create-rule.js';
import { labelOf, underlined } from './labels.js';
import { reportFaults } from './report-faults.js';
import { suggestion } from './suggestions.js';

const messages = {
  statement:
    '`{{name}}` is not awaited, so its error is lost. Await it and check the error, or discard it with `void`.',
  list: 'The promises from `{{name}}` are never awaited, so their errors are lost. Await them with `Promise.all` and check each.',
  callback:
    '`forEach` drops the promise from `{{name}}`, so its error is lost. Await it in a `for…of` loop and check the error.',
  variable: '`{{name}}` holds a promise that is never awaited, so its error is lost. Await it and check the error.',
  neverSent: '`{{name}}` builds a query that is never sent: it runs only when awaited. Await it and check the error.',
  destructured: '`{{name}}` is a promise, so it cannot be destructured as a result. Add `await`.',
  indexed: '`{{name}}` is a promise, so it has no error or value to read. Add `await`.',
  tested: '`{{name}}` is a promise, so this test is always true. Await it and test its error.',
  addAwait: 'Add `await`.',
  makeAsync: 'Add `await`, and make the function async.',
  discard: 'Discard the result with `void`.',
};

export const noUnawaitedResult = createRule<keyof typeof messages>({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow dropping or reading a promise of a result without `await`' },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create(context) {
    const { sourceCode } = context;

    function suggestAwait(at: Node, edits: Edit[]) {
      const makeAsync = allowAwait(at, sourceCode);
      return suggestion(makeAsync?.length ? 'makeAsync' : 'addAwait', makeAsync && [...makeAsync, ...edits]);
    }

    function suggestFor({ expression, how, isLazy }: Fault<'floating'>) {
      if (!expression) return [];
      const awaiting = how === 'list' ? awaitAll(expression) : prefix('await', expression, sourceCode);
      return [
        ...suggestAwait(expression, awaiting),
        // `void` does not run a lazy query.
        ...suggestion('discard', !isLazy && prefix('void', expression, sourceCode)),
      ];
    }

    return reportFaults(context, {
      floating: (fault) =>
        context.report({
          node: underlined(fault.node),
          messageId: fault.isLazy ? 'neverSent' : fault.how,
          data: { name: labelOf(fault.node, sourceCode) },
          suggest: suggestFor(fault),
        }),

      notAwaited({ node, origin, how, uses, couldWork }) {
        const isMendable = uses.every((use) => !isPattern(use) && flowRootOf(use) === flowRootOf(node));
        const edits = uses.flatMap((use) => prefix('await', use, sourceCode));
        const isExact = isMendable && !couldWork && uses.every(isInAsyncFunction);
        context.report({
          node: underlined(node),
          messageId: how,
          data: { name: labelOf(isPattern(node) ? (origin ?? node) : node, sourceCode) },
          fix: isExact ? () => edits : null,
          suggest: isMendable && !isExact ? suggestAwait(node, edits) : [],
        });
      },
    });
  },
});
