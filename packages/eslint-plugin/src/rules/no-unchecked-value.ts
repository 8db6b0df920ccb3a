import { createRule } from './create-rule.js';
import { labelOf } from './labels.js';
import { reportFaults, TOO_COMPLEX, tooComplexReporter } from './report-faults.js';

const messages = {
  dereferenced:
    '`{{name}}` is empty here if `{{call}}` failed, so this would throw. Check {{error}} first, and stop if it is set.',
  hasFailed: '`{{name}}` is always empty here, because `{{call}}` has failed. Use it where {{error}} is not set.',
  alwaysEmpty:
    '`{{name}}` is empty even when `{{call}}` succeeds, since that call asks for nothing back. Ask for it, as with `.select()`.',
  passedOn:
    '`{{name}}` is passed on before {{error}} is looked at, and is empty if `{{call}}` failed. Move the check above this.',
  tooComplex: TOO_COMPLEX,
};

export const noUncheckedValue = createRule<keyof typeof messages>({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow using the value of a result where its call may have failed' },
    schema: [],
    messages,
  },
  create(context) {
    const { sourceCode } = context;
    return reportFaults(context, {
      ...tooComplexReporter(context),
      alwaysEmpty: ({ node, origin = node }) =>
        context.report({
          node,
          messageId: 'alwaysEmpty',
          data: { name: labelOf(node, sourceCode), call: labelOf(origin, sourceCode) },
        }),
      uncheckedValue: ({ node, origin = node, how, hasFailed, error }) =>
        context.report({
          node,
          messageId: hasFailed || how === 'returned' ? 'hasFailed' : how,
          data: {
            name: labelOf(node, sourceCode),
            call: labelOf(origin, sourceCode),
            error: error && !error.startsWith('_') ? `\`${error}\`` : 'the error',
          },
        }),
    });
  },
});
