import type { Fault } from '../checks/faults.js';
import { throwWhatWasThrown } from '../checks/suggestions/runtime-calls.js';
import { removeAwait } from '../checks/suggestions/small-edits.js';
import { findCaughtRedirects } from '../checks/wrappers/redirects.js';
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
  wrongWork: '`{{wrapper}}` {{problem}}, so a failure is not captured. {{advice}}',
  resultsInGroup:
    'These calls return their errors, and `{{wrapper}}` sees only what is thrown, so it reports success when they fail. Check each result.',
  noSuchMethod:
    'A query has no `{{method}}` method, so this throws and the query is never sent. Await it and check its error.',
  caughtRedirect:
    '`{{name}}` leaves by throwing, and the `catch` on line {{line}} swallows that. Move it out of the `try`, or throw it again.',
  boxedRedirect:
    'If `{{name}}` redirects, `{{error}}` is an Error around the redirect, and {{router}} answers 500. Throw `thrownValue({{error}})`.',
  swallowedRedirect:
    '`{{name}}` works by throwing, and `{{wrapper}}` captures that as an error. Call it after the wrapper.',
  needlessCatch: '`{{name}}` returns its error, so this `catch` never sees it fail. Check the returned error instead.',
  removeAwait: 'Remove this `await`.',
  passFunction: 'Pass a function.',
  unbox: 'Throw what was thrown, with `thrownValue`.',
};

const WRONG_WORK: Record<Fault<'wrongWork'>['given'], { problem: string; advice: string }> = {
  function: { problem: 'takes a promise, and never calls this function', advice: 'Call it, and pass the promise.' },
  promise: { problem: 'takes a function, and this is a promise', advice: 'Use a wrapper that takes a promise.' },
  asyncFunction: { problem: 'does not wait for the promise from this function', advice: 'Use the async wrapper.' },
  promises: { problem: 'does not wait for the promises in this list', advice: 'Pass `Promise.all` of them.' },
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

    const listeners = reportFaults(context, {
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
      wrongWork: ({ node, wrapper, given }) =>
        context.report({
          node: underlined(wrapper),
          messageId: 'wrongWork',
          data: { ...names(node, wrapper), ...WRONG_WORK[given] },
        }),
      resultsInGroup: ({ node, wrapper }) =>
        context.report({ node: underlined(wrapper), messageId: 'resultsInGroup', data: names(node, wrapper) }),
      noSuchMethod: ({ node, method }) => context.report({ node, messageId: 'noSuchMethod', data: { method } }),
      boxedRedirect: ({ node, redirect, router }) =>
        context.report({
          node,
          messageId: 'boxedRedirect',
          data: { name: labelOf(redirect, sourceCode), error: labelOf(node, sourceCode), router },
          suggest: suggestion('unbox', throwWhatWasThrown(node, context)),
        }),
      needlessCatch: ({ node, origin = node }) =>
        context.report({
          loc: sourceCode.getFirstToken(node)!.loc,
          messageId: 'needlessCatch',
          data: { name: labelOf(origin, sourceCode) },
        }),
    });

    return {
      'Program:exit'(program) {
        listeners['Program:exit']?.(program);
        // This needs no result, so it also runs in files that have none.
        for (const { node, handler } of findCaughtRedirects(context)) {
          const data = { name: labelOf(node, sourceCode), line: String(handler.loc.start.line) };
          context.report({ node: underlined(node), messageId: 'caughtRedirect', data });
        }
      },
    };
  },
});
