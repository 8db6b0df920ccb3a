import { addCause } from '../checks/suggestions/small-edits.js';
import { createRule } from './create-rule.js';
import { reportFaults, TOO_COMPLEX, tooComplexReporter } from './report-faults.js';
import { suggestion } from './suggestions.js';

const messages = {
  lostCause: 'This error replaces `{{error}}`, whose stack and details are lost. Pass it on as `{ cause: {{error}} }`.',
  tooComplex: TOO_COMPLEX,
  addCause: 'Add `{{error}}` as the cause.',
};

export const preserveErrorCause = createRule<keyof typeof messages>({
  meta: {
    type: 'suggestion',
    docs: { description: "Require a new error thrown in a result's error branch to keep that error as its `cause`" },
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create(context) {
    return reportFaults(context, {
      ...tooComplexReporter(context),
      lostCause: ({ created, error }) =>
        context.report({
          loc: { start: created.loc.start, end: created.callee.loc.end },
          messageId: 'lostCause',
          data: { error },
          suggest: suggestion('addCause', [addCause(created, error, context.sourceCode)], { error }),
        }),
    });
  },
});
