import { caughtCastOf } from '../checks/idioms/caught-casts.js';
import { readThroughErrorLike } from '../checks/suggestions/error-like.js';
import type { TSESTree } from '../syntax/ast.js';
import { createRule } from './create-rule.js';
import { IMPORT_FROM_SCHEMA } from './import-from.js';
import { suggestion } from './suggestions.js';

const messages = {
  cast: '`{{name}}` can be anything that was thrown, so this cast may read `{{field}}` from `null` or a string. Use `errorLike({{name}}).{{field}}`.',
  useErrorLike: 'Read it through `errorLike`.',
};

export const preferErrorLike = createRule<keyof typeof messages, { importFrom?: string }>({
  meta: {
    type: 'suggestion',
    docs: { description: 'Require `errorLike` in place of casting a caught value to read its fields' },
    hasSuggestions: true,
    schema: IMPORT_FROM_SCHEMA,
    defaultOptions: [{}],
    messages,
  },
  create(context, { importFrom }) {
    function check(node: TSESTree.TSAsExpression | TSESTree.TSTypeAssertion): void {
      const found = caughtCastOf(node, context.sourceCode);
      if (!found) return;
      context.report({
        node: found.cast,
        messageId: 'cast',
        data: { name: found.caught.name, field: found.field },
        suggest: suggestion('useErrorLike', readThroughErrorLike(found, context, importFrom)),
      });
    }
    return { TSAsExpression: check, TSTypeAssertion: check };
  },
});
