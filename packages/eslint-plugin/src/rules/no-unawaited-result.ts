import type { Fault } from '../checks/faults.js';
import { mayFloat } from '../checks/leniency/best-effort.js';
import { allowAwait, isInAsyncFunction, prefix, voidAll } from '../checks/suggestions/await.js';
import { awaitAndCheck } from '../checks/suggestions/error-check.js';
import type { Edit } from '../edits/edit.js';
import type { Node } from '../syntax/ast.js';
import { isPattern } from '../syntax/positions.js';
import { flowRootOf } from '../syntax/roots.js';
import { createRule } from './create-rule.js';
import { labelOf, sourceNoteOf, underlined } from './labels.js';
import { type Reporters, reportFaults } from './report-faults.js';
import { suggestion } from './suggestions.js';

const messages = {
  statement:
    '`{{name}}` is not awaited, so its error is lost. Await it and check the error, or discard it with `void`.{{from}}',
  list: 'The promises from `{{name}}` are never awaited, so their errors are lost. Await them with `Promise.all` and check each.',
  callback:
    '`forEach` drops the promise from `{{name}}`, so its error is lost. Await it in a `for…of` loop and check the error.',
  handler:
    "Nothing reads what a timer's callback or an event handler returns, so the error of `{{name}}` is lost. Await it and check the error.",
  spread: '`{{name}}` is a promise, so it has nothing to spread. Add `await`.',
  variable: '`{{name}}` holds a promise that is never awaited, so its error is lost. Await it and check the error.',
  neverSent: '`{{name}}` builds a query that is never sent: it runs only when awaited. Await it and check the error.',
  destructured: '`{{name}}` is a promise, so it cannot be destructured as a result. Add `await`.',
  indexed: '`{{name}}` is a promise, so it has no error or value to read. Add `await`.',
  tested: '`{{name}}` is a promise, so this test is always true. Await it and test its error.',
  addAwait: 'Add `await`.',
  makeAsync: 'Add `await`, and make the function async.',
  awaitAndCheck: 'Await it, and check the error.',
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

    function suggestFor(fault: Fault<'floating'>) {
      const { expression, isLazy } = fault;
      if (!expression) return [];
      const [makeAsync, checking] = [allowAwait(expression, sourceCode), awaitAndCheck(fault, context)];
      const discarding = fault.how === 'list' ? voidAll(expression) : prefix('void', expression, sourceCode);
      return [
        ...suggestion('awaitAndCheck', makeAsync && checking && [...makeAsync, ...checking]),
        // `void` does not run a lazy query.
        ...suggestion('discard', !isLazy && discarding),
      ];
    }

    const reporters: Reporters = {
      floating: (fault) =>
        context.report({
          node: underlined(fault.node),
          messageId: fault.isLazy ? 'neverSent' : fault.how,
          data: { name: labelOf(fault.node, sourceCode), from: sourceNoteOf(fault.result, context) },
          suggest: suggestFor(fault),
        }),

      notAwaited({ node, origin, how, uses, couldWork }) {
        const isMendable = uses.every((use) => !isPattern(use) && flowRootOf(use) === flowRootOf(node));
        const edits = uses.flatMap((use) => prefix('await', use, sourceCode));
        const isExact = isMendable && how !== 'spread' && !couldWork && uses.every(isInAsyncFunction);
        context.report({
          node: underlined(node),
          messageId: how,
          data: { name: labelOf(isPattern(node) ? (origin ?? node) : node, sourceCode) },
          fix: isExact ? () => edits : null,
          suggest: isMendable && !isExact ? suggestAwait(node, edits) : [],
        });
      },
    };
    return reportFaults(context, reporters, (fault) => fault.kind === 'floating' && mayFloat(fault, sourceCode));
  },
});
