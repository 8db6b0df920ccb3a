import { throwingGuardOf } from '../checks/idioms/throwing-guards.js';
import { foldGuard } from '../checks/suggestions/fail-me.js';
import { createRule } from './create-rule.js';
import { IMPORT_FROM_SCHEMA } from './import-from.js';
import { suggestion } from './suggestions.js';

const messages = {
  guard: 'This guard only throws when `{{name}}` is missing. Say so in its declaration, with `{{operator}} failMe(…)`.',
  useFailMe: 'Use `{{operator}} failMe(…)`.',
};

export const preferFailMe = createRule<keyof typeof messages, { importFrom?: string }>({
  meta: {
    type: 'suggestion',
    docs: { description: 'Require `failMe` in place of a guard that only throws when a new variable is missing' },
    fixable: 'code',
    hasSuggestions: true,
    schema: IMPORT_FROM_SCHEMA,
    defaultOptions: [{}],
    messages,
  },
  create: (context, { importFrom }) => ({
    IfStatement(node) {
      const found = throwingGuardOf(node, context);
      if (!found) return;
      const { name, operator, isExact } = found;
      const edits = foldGuard(found, context, importFrom);
      context.report({
        node: node.test,
        messageId: 'guard',
        data: { name, operator },
        fix: isExact && edits ? () => edits : null,
        suggest: suggestion('useFailMe', !isExact && edits, { operator }),
      });
    },
  }),
});
