import type { Fault } from '../checks/faults.js';
import { isBestEffort, isFailureAccepted } from '../checks/leniency/best-effort.js';
import { type Danger, dangerOf } from '../checks/leniency/failing-open.js';
import { isAskedWhileRendering } from '../checks/leniency/rendering.js';
import { prefix } from '../checks/suggestions/await.js';
import { leaveIfSet } from '../checks/suggestions/error-check.js';
import { ignoreOnPurpose, takeValueOrNothing } from '../checks/suggestions/runtime-calls.js';
import { addThrowingStep } from '../checks/suggestions/small-edits.js';
import type { Node } from '../syntax/ast.js';
import { callTaking, dottedNameOf } from '../syntax/calls.js';
import { createRule } from './create-rule.js';
import { labelOf, sourceNoteOf, underlined } from './labels.js';
import { reportFaults, TOO_COMPLEX, tooComplexReporter } from './report-faults.js';
import { suggestion } from './suggestions.js';

const messages = {
  dropped:
    'The result of `{{call}}` is dropped, so {{effect}}. Check its error, or discard it with `{{discard}}`.{{from}}',
  elided: 'The error of `{{call}}` is left out, so {{effect}}. Take the error out too, and check it.{{from}}',
  neverRead: '{{error}} is not read after `{{call}}`, so {{effect}}. Check it.{{from}}',
  overwritten:
    '{{error}} can be overwritten on line {{line}} before it is read, so a failure of `{{call}}` goes unnoticed. Check it first.{{from}}',
  somePath:
    '{{error}} is not read on every path, so a failure of `{{call}}` can go unnoticed. Check it before branching.{{from}}',
  idleGuard:
    'This guard does nothing about a failure of `{{call}}`. Handle it, or say in a comment why there is no need.',
  falseSuccess:
    'Success is announced here even after `{{call}}` has failed. Return from the branch that handles the error.',
  takenForSuccess:
    '`{{call}}` returns its error, and `{{taker}}` notices only a rejection, so a failure counts as a success. Throw the error.',
  tooComplex: TOO_COMPLEX,
  throwIfSet: 'Stop if there is an error.',
  addThrowingStep: 'Make the call throw, with `.{{method}}()`.',
  ignore: 'Ignore a failure on purpose, with `ignoreErrors`.',
  unwrapOr: 'Take `undefined` for a failure on purpose, with `unwrapOr`.',
  discard: 'Discard the result with `void`.',
};

const EFFECTS: Record<Danger, string> = {
  permission: 'a failure looks like "nothing found", and gets past the check that follows',
  writtenBack: 'after a failure, an empty default is written in place of the real value',
  write: 'a change that failed is not reported',
};

interface Options {
  allowValueCheck: boolean | 'safe';
  allowBestEffort: boolean;
}

export const noIgnoredError = createRule<keyof typeof messages, Options>({
  meta: {
    type: 'problem',
    docs: { description: 'Require the error of a result to be read on every path' },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowBestEffort: {
            type: 'boolean',
            description: 'Accept an unread error where little could be done about it, as in tests and clean-up.',
          },
          allowValueCheck: {
            enum: [true, false, 'safe'],
            description:
              'Accept an unread error if the code checks the value instead. With `safe`, only where a failure then does no harm.',
          } as never,
        },
      },
    ],
    defaultOptions: [{ allowBestEffort: false, allowValueCheck: false }],
    messages,
  },
  create(context, { allowBestEffort, allowValueCheck }) {
    const { sourceCode } = context;
    const reportedGroups = new Set<Node>();

    function excuses(fault: Fault): boolean | 'wholly' {
      if (fault.kind === 'tooComplex') return false;
      if (allowBestEffort && isFailureAccepted(fault.origin ?? fault.node, context)) return 'wholly';
      if (fault.kind !== 'lostError') return false;
      if (isAskedWhileRendering(fault, sourceCode)) return true;
      if (allowBestEffort && isBestEffort(fault, context)) return true;
      return fault.isValueChecked && (allowValueCheck === 'safe' ? !dangerOf(fault, context) : allowValueCheck);
    }

    function reportLost(fault: Fault<'lostError'>): void {
      const { node, origin = node, how, site, result, dropped, overwrittenAt, isValueChecked } = fault;
      const group = how === 'overwritten' || how === 'somePath' ? undefined : promiseAllAround(origin);
      if (group && reportedGroups.has(group)) return;
      if (group) reportedGroups.add(group);

      const name = (site?.error ?? site?.whole ?? site?.flag)?.name ?? '';
      const danger = isValueChecked ? dangerOf(fault, context) : undefined;
      // After a check of the error, the value's own check would be needless, so `unwrapOr` is offered in its place.
      const defaulting = isValueChecked && !danger && takeValueOrNothing(fault, context);
      const ignoring = dropped && ignoreOnPurpose(dropped, context);
      context.report({
        node: underlined(node),
        messageId: how,
        data: {
          error: site?.whole ? `The error in \`${name}\`` : `\`${name}\``,
          call: labelOf(origin, sourceCode),
          line: String(overwrittenAt?.loc.start.line),
          effect: danger ? EFFECTS[danger] : 'a failure goes unnoticed',
          discard: ignoring ? 'ignoreErrors' : 'void',
          from: sourceNoteOf(result, context),
        },
        suggest: [
          ...suggestion('addThrowingStep', addThrowingStep(fault, sourceCode), { method: result.throwingMethod ?? '' }),
          ...suggestion('throwIfSet', !defaulting && leaveIfSet(fault, context)),
          ...suggestion('unwrapOr', defaulting),
          ...suggestion('ignore', ignoring),
          ...suggestion('discard', dropped && !ignoring && prefix('void', dropped, sourceCode)),
        ],
      });
    }

    const callOf = ({ node, origin = node }: Fault) => ({ call: labelOf(origin, sourceCode) });
    return reportFaults(
      context,
      {
        ...tooComplexReporter(context),
        lostError: reportLost,
        idleGuard: (fault) => context.report({ node: fault.node, messageId: 'idleGuard', data: callOf(fault) }),
        falseSuccess: (fault) =>
          context.report({ node: underlined(fault.node), messageId: 'falseSuccess', data: callOf(fault) }),
        takenForSuccess: (fault) =>
          context.report({
            node: underlined(fault.node),
            messageId: 'takenForSuccess',
            data: { ...callOf(fault), taker: fault.taker },
          }),
      },
      excuses,
    );
  },
});

/** The `Promise.all([…])` that lists the call. Its calls are mended together, so they get one report. */
function promiseAllAround({ parent }: Node): Node | undefined {
  const call = parent?.type === 'ArrayExpression' ? callTaking(parent) : undefined;
  return call && dottedNameOf(call.callee)?.startsWith('Promise.') ? call : undefined;
}
