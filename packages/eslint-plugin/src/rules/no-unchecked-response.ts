import { findUncheckedResponses } from '../checks/responses/unchecked-responses.js';
import { createRule } from './create-rule.js';

const messages = {
  dropped:
    'The response of this `fetch` is dropped, so an HTTP error goes unnoticed: `fetch` does not throw for one. Check `ok`.',
  bodyUsed:
    'The body of this response is used with its status unread, so an HTTP error is taken for data. Check `ok` first.',
};

export const noUncheckedResponse = createRule<keyof typeof messages>({
  meta: {
    type: 'problem',
    docs: { description: 'Require the status of a `fetch` response to be read' },
    schema: [],
    messages,
  },
  create: (context) => ({
    'Program:exit'() {
      for (const { request, how } of findUncheckedResponses(context))
        context.report({ node: request.callee, messageId: how });
    },
  }),
});
