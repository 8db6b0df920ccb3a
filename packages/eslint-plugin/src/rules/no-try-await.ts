import { onlyAwaitsResults } from '../checks/wrappers/needless-catch.js';
import { runtimeAccessAt, type Unreachable } from '../project/runtime-access.js';
import { planForAwaitOnly } from '../rewrite/plan/guard-await-only.js';
import { judge } from '../rewrite/plan/judge.js';
import { Namer } from '../rewrite/plan/namer.js';
import type { Plan, Refusal, TryCatch } from '../rewrite/plan/plan.js';
import { tryFactsOf } from '../rewrite/plan/try-facts.js';
import { rewrite } from '../rewrite/print/print-plan.js';
import { createRule } from './create-rule.js';
import { IMPORT_FROM } from './import-from.js';

interface Options {
  wrapBlocks: boolean;
  assumeErrors: boolean;
  importFrom?: string;
}

const FAULT = 'This `try` catches an `await`.';

const REASONS: Record<Refusal | Unreachable, string> = {
  notInstalled: 'Install `errslot`, or set the `importFrom` option, to have it rewritten to `safeAwait`.',
  noModuleSystem: 'A classic script cannot import `safeAwait`. Make the file a module to have it rewritten.',
  hiddenScript: 'This linter shows one `<script>` of the component at a time. Run ESLint to have it rewritten.',
  yields: 'It yields, or its generator awaits what it returns, so it cannot move. Guard each `await` with `safeAwait`.',
  jumpsOut: 'A `break` or `continue` leaves it, and cannot move into a function. Guard each `await` with `safeAwait`.',
  sometimesReturns: 'It returns on some paths only. Move the `return` out, or guard each `await` with `safeAwait`.',
  maySkipAwait: 'It can end without awaiting, and `safeAwait` would delay what runs next. Move that path out.',
  hoistedName: 'A `var` or function in it is seen outside its block. Declare that above the `try`.',
  dynamicScope: '`eval` or `with` hides what its names mean. Rewrite it to `safeAwait` by hand.',
  componentSetup: 'Vue must see each top-level `await` of a component. Guard each one with `safeAwait`.',
  alreadyResult: 'The value is already a result, and must not be wrapped again. Check its error instead.',
  directiveComment:
    'A directive would no longer cover its code. Put that code on a line of its own, or rewrite it by hand.',
  losesNarrowing:
    'TypeScript may lose a narrowing at the closure for `safeAwait`. Copy the narrowed value to a `const`.',
  losesAssignment:
    'TypeScript would not follow a variable into the closure for `safeAwait`. Give it a type, and assign it last.',
  losesInference: 'A value may get another type under `safeAwait`. Annotate the return type and the catch parameter.',
  tooDeep: 'It is nested too deeply to analyse. Rewrite it to `safeAwait` by hand.',
};

const refusals = Object.fromEntries(Object.entries(REASONS).map(([id, reason]) => [id, `${FAULT} ${reason}`]));

const messages = {
  ...(refusals as typeof REASONS),
  tryAwait: `${FAULT} Use \`safeAwait\` and check its error.`,
  wrapBlock: 'Wrap the whole block in `safeAwait`.',
  guardAwait: 'Guard only the `await`. Errors from the other statements will no longer be caught.',
};

export const noTryAwait = createRule<keyof typeof messages, Options>({
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow `try`/`catch` around `await`, and rewrite it to `safeAwait`' },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          wrapBlocks: {
            type: 'boolean',
            description: 'Also autofix a block of several statements, by wrapping it in an async function.',
          },
          assumeErrors: {
            type: 'boolean',
            description: 'Vouch that only Errors are thrown, so that the catch binding becomes the error slot.',
          },
          importFrom: IMPORT_FROM,
        },
      },
    ],
    defaultOptions: [{ wrapBlocks: false, assumeErrors: false }],
    messages,
  },
  create(context, { wrapBlocks, assumeErrors, importFrom }) {
    const namer = new Namer();
    return {
      TryStatement(node) {
        const facts = node.handler && tryFactsOf(node as TryCatch, context, assumeErrors);
        // `no-misused-wrapper` reports a `try` that has nothing to catch.
        if (!facts || onlyAwaitsResults(context, node)) return;
        const { loc } = context.sourceCode.getFirstToken(node)!;
        const access = runtimeAccessAt(node, context, importFrom);
        if (typeof access === 'string') return context.report({ loc, messageId: access });

        const fixFor =
          (plan: Plan, isAutofix = false) =>
          () =>
            rewrite(plan, namer.name(plan, facts, isAutofix), facts, importFrom);
        const verdict = judge(facts);
        if (verdict.kind === 'exact' && verdict.form === 'single') {
          return context.report({ loc, messageId: 'tryAwait', fix: fixFor(verdict.plan, true) });
        }

        const awaitOnly = planForAwaitOnly(facts);
        const suggest = awaitOnly ? [{ messageId: 'guardAwait' as const, fix: fixFor(awaitOnly) }] : [];
        if (verdict.kind === 'refused') return context.report({ loc, messageId: verdict.reason, suggest });

        const fix = fixFor(verdict.plan, wrapBlocks);
        if (wrapBlocks) context.report({ loc, messageId: 'tryAwait', fix, suggest });
        else context.report({ loc, messageId: 'tryAwait', suggest: [{ messageId: 'wrapBlock', fix }, ...suggest] });
      },
    };
  },
});
