import { prefix } from '../checks/suggestions/await.js';
import { throwIfSet } from '../checks/suggestions/error-check.js';
import { createRule } from './create-rule.js';
import { labelOf, underlined } from './labels.js';
import { reportFaults, TOO_COMPLEX, tooComplexReporter } from './report-faults.js';
import { suggestion } from './suggestions.js';

const messages = {
  dropped:
    'The result of `{{call}}` is dropped, so a failure goes unnoticed. Check its error, or discard it with `void`.',
  elided: 'The error of `{{call}}` is left out, so a failure goes unnoticed. Take it as well, and check it.',
  neverRead:
    '{{error}} is never read, so a failure of `{{call}}` goes unnoticed. Check it, or name it `_{{name}}` to discard it.',
  overwritten:
    '{{error}} can be overwritten on line {{line}} before it is read, so a failure of `{{call}}` goes unnoticed. Check it first.',
  somePath:
    '{{error}} is not read on every path, so a failure of `{{call}}` can go unnoticed. Check it before branching.',
  tooComplex: TOO_COMPLEX,
  throwIfSet: 'Throw the error if there is one.',
  discard: 'Discard the result with `void`.',
};

export const noIgnoredError = createRule<keyof typeof messages, { allowValueCheck: boolean }>({
  meta: {
    type: 'problem',
    docs: { description: 'Require the error of a result to be read on every path' },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowValueCheck: {
            type: 'boolean',
            description: 'Accept an unread error when the value is tested or used null-safely.',
          },
        },
      },
    ],
    defaultOptions: [{ allowValueCheck: false }],
    messages,
  },
  create(context, { allowValueCheck }) {
    const { sourceCode } = context;
    return reportFaults(
      context,
      {
        ...tooComplexReporter(context),
        lostError(fault) {
          const { node, origin = node, how, site, dropped, overwrittenAt } = fault;
          const name = (site?.error ?? site?.whole)?.name ?? '';
          context.report({
            node: underlined(node),
            messageId: how,
            data: {
              name,
              error: site?.whole ? `The error in \`${name}\`` : `\`${name}\``,
              call: labelOf(origin, sourceCode),
              line: String(overwrittenAt?.loc.start.line),
            },
            suggest: [
              ...suggestion('throwIfSet', throwIfSet(fault, sourceCode)),
              ...suggestion('discard', dropped && prefix('void', dropped, sourceCode)),
            ],
          });
        },
      },
      (fault) => !(allowValueCheck && fault.kind === 'lostError' && fault.isValueChecked),
    );
  },
});
