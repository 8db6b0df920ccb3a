import { removeAwait } from '../checks/suggestions/small-edits.js';
import { insertAt } from '../edits/edit.js';
import type { Node, TSESTree } from '../syntax/ast.js';
import { someDescendant } from '../syntax/descendants.js';
import { isFunction } from '../syntax/functions.js';
import { createRule } from './create-rule.js';
import { labelOf, underlined } from './labels.js';
import { reportFaults } from './report-faults.js';
import { suggestion } from './suggestions.js';

const messages = {
  awaitedInside:
    'This `await` throws before `{{wrapper}}` is called, so the error is not captured. Pass the promise itself.',
  alreadyRan: '`{{name}}` has already run when `{{wrapper}}` is called, so its error is not captured. {{advice}}',
  wrappedTwice:
    '`{{name}}` already gives a result, so `{{wrapper}}` reports success even when it fails. Remove the outer wrapper.',
  swallowedRedirect:
    '`{{name}}` works by throwing, and `{{wrapper}}` captures that as an error. Call it after the wrapper.',
  needlessCatch: '`{{name}}` returns its error, so this `catch` never sees it fail. Check the returned error instead.',
  removeAwait: 'Remove this `await`.',
  passFunction: 'Pass a function.',
};

export const noMisusedWrapper = createRule<keyof typeof messages>({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow wrappers and `catch` clauses that cannot capture the error they are meant for' },
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create(context) {
    const { sourceCode } = context;
    const names = (node: Node, { callee }: TSESTree.CallExpression) => ({
      name: labelOf(node, sourceCode),
      wrapper: labelOf(callee, sourceCode),
    });
    const pauses = (node: Node): boolean =>
      someDescendant(
        node,
        sourceCode,
        ({ type }) => type === 'AwaitExpression' || type === 'YieldExpression',
        isFunction,
      );

    return reportFaults(context, {
      awaitedInside: ({ pause, wrapper }) =>
        context.report({
          loc: sourceCode.getFirstToken(pause)!.loc,
          messageId: 'awaitedInside',
          data: names(pause, wrapper),
          suggest: suggestion('removeAwait', [removeAwait(pause, sourceCode)]),
        }),
      alreadyRan: ({ node, wrapper, guards }) =>
        context.report({
          node: underlined(node),
          messageId: 'alreadyRan',
          data: {
            ...names(node, wrapper),
            advice:
              guards === 'promise' ? 'This wrapper guards promises only.' : 'Pass a function that makes the call.',
          },
          suggest: suggestion(
            'passFunction',
            guards !== 'promise' && !pauses(node) && [insertAt(wrapper.arguments[0]!.range[0], '() => ')],
          ),
        }),
      wrappedTwice: ({ node, wrapper }) =>
        context.report({ node: underlined(wrapper), messageId: 'wrappedTwice', data: names(node, wrapper) }),
      swallowedRedirect: ({ node, wrapper }) =>
        context.report({ node: underlined(node), messageId: 'swallowedRedirect', data: names(node, wrapper) }),
      needlessCatch: ({ node, origin = node }) =>
        context.report({
          loc: sourceCode.getFirstToken(node)!.loc,
          messageId: 'needlessCatch',
          data: { name: labelOf(origin, sourceCode) },
        }),
    });
  },
});
