import { replace, swapSlots } from '../checks/suggestions/small-edits.js';
import { describeShape } from '../model/shapes.js';
import type { Node } from '../syntax/ast.js';
import { createRule } from './create-rule.js';
import { labelOf, underlined } from './labels.js';
import { reportFaults, TOO_COMPLEX, tooComplexReporter } from './report-faults.js';
import { suggestion } from './suggestions.js';

const messages = {
  swapped: '`{{name}}` receives the {{holds}}, because `{{call}}` gives `{{shape}}`. Swap the slots.',
  wrongForm: '`{{name}}` does not fit the result of `{{call}}`, which is `{{shape}}`. Destructure it in that form.',
  wholeTested: '`{{name}}` is a whole `{{shape}}` result, which is truthy even on failure. Test its error instead.',
  unknownKey: 'The result of `{{call}}` has no `{{key}}`, so this is always undefined. It is `{{shape}}`.',
  wholeAsValue:
    '`{{name}}` is the whole `{{shape}}` result of `{{call}}`, not its value. Take it apart, and check the error.',
  wrongEmpty:
    '`{{name}}` is `{{empty}}` when `{{call}}` succeeds, so this comparison cannot tell success from failure. Test whether it is truthy.',
  invertedCheck: '`{{name}}` is always empty here, because its call has succeeded. Fix the test above it.',
  maybeEmptyError: '`{{name}}` is empty if its call succeeded, and that path gets here too. {{advice}}',
  emptyError: '`{{name}}` is always empty here; the error that is set is `{{failed}}`. Use that one.',
  emptyThrow: '`{{name}}` is always empty here, so this throws no error. Fix the test above it, or throw a new error.',
  tooComplex: TOO_COMPLEX,
  swap: 'Swap the slots.',
  useFailed: 'Use `{{failed}}`.',
};

export const noMisreadResult = createRule<keyof typeof messages>({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow reading a result in the wrong order or form, or reporting the wrong error' },
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create(context) {
    const { sourceCode } = context;
    const names = (node: Node, origin: Node = node) => ({
      name: labelOf(node, sourceCode),
      call: labelOf(origin, sourceCode),
    });

    return reportFaults(context, {
      ...tooComplexReporter(context),
      swapped: ({ node, origin, shape, pattern, holds }) =>
        context.report({
          node,
          messageId: 'swapped',
          data: { ...names(node, origin), shape: describeShape(shape), holds },
          suggest: suggestion('swap', !shape.isObject && swapSlots(pattern, sourceCode)),
        }),
      wrongForm: ({ node, origin, shape }) =>
        context.report({ node, messageId: 'wrongForm', data: { ...names(node, origin), shape: describeShape(shape) } }),
      wholeTested: ({ node, shape }) =>
        context.report({
          node: underlined(node),
          messageId: 'wholeTested',
          data: { ...names(node), shape: describeShape(shape) },
        }),
      unknownKey: ({ node, origin, key, shape }) =>
        context.report({
          node,
          messageId: 'unknownKey',
          data: { ...names(node, origin), key, shape: describeShape(shape) },
        }),
      wholeAsValue: ({ node, origin, shape }) =>
        context.report({
          node,
          messageId: 'wholeAsValue',
          data: { ...names(node, origin), shape: describeShape(shape) },
        }),
      wrongEmpty: ({ node, origin, empty }) =>
        context.report({ node, messageId: 'wrongEmpty', data: { ...names(node, origin), empty } }),
      invertedCheck: ({ node }) => context.report({ node, messageId: 'invertedCheck', data: names(node) }),
      maybeEmptyError: ({ node, isThrown }) =>
        context.report({
          node,
          messageId: 'maybeEmptyError',
          data: {
            ...names(node),
            advice: isThrown ? 'Throw it only if it is set.' : 'Test for it separately, or use `?.`.',
          },
        }),
      emptyThrow: ({ node }) => context.report({ node, messageId: 'emptyThrow', data: names(node) }),
      emptyError({ node, failed }) {
        const name = labelOf(node, sourceCode);
        const isShorthand = node.parent?.type === 'Property' && node.parent.shorthand;
        context.report({
          node,
          messageId: 'emptyError',
          data: { name, failed },
          suggest: suggestion('useFailed', [replace(node, isShorthand ? `${name}: ${failed}` : failed)], { failed }),
        });
      },
    });
  },
});
