import { onlyAwaitsResults } from '../checks/wrappers/needless-catch.js';
import type { Edit } from '../edits/edit.js';
import { runtimeAccessAt, type Unreachable } from '../project/runtime-access.js';
import { clutterIn } from '../rewrite/plan/clutter.js';
import type { Contents } from '../rewrite/plan/contents.js';
import { planForAwaitOnly, planForVouchedBlock } from '../rewrite/plan/guard-await-only.js';
import { isSingle, judge } from '../rewrite/plan/judge.js';
import { Namer } from '../rewrite/plan/namer.js';
import type { Plan, Refusal, TryCatch } from '../rewrite/plan/plan.js';
import { awaitingContentsOf, tryFactsOf } from '../rewrite/plan/try-facts.js';
import { rewrite } from '../rewrite/print/print-plan.js';
import type { Node } from '../syntax/ast.js';
import { createRule } from './create-rule.js';
import { IMPORT_FROM } from './import-from.js';

interface Options {
  wrapBlocks: boolean;
  assumeErrors: boolean;
  guardAwaits: boolean;
  allowBoundaries: boolean;
  importFrom?: string;
}

type Fix = () => Edit[] | null;

interface Offer {
  messageId: 'tryAwait' | Refusal;
  fix?: Fix;
  suggest?: { messageId: 'wrapBlock' | 'guardAwait'; fix: Fix }[];
}

const MAX_SUGGESTED_LINES = 3;
/** A rewrite that is clumsy in more parts than this is only suggested, unless every block is to go. */
const MAX_FIXED_CLUTTER = 1;

const FAULT = 'This `try` catches an `await`.';

const REASONS: Record<Refusal | Unreachable, string> = {
  notInstalled: 'Install `errslot`, or set the `importFrom` option, to have it rewritten to `safeAwait`.',
  noModuleSystem:
    'The file may run as a plain script, which cannot import `safeAwait`. If it is a module, add an `export`.',
  notBundled: 'Deno or a browser resolves the imports of this file. Set `importFrom` to a specifier that it can load.',
  embeddedScript: 'A script inside a page or a document may not be able to import `safeAwait`. Move it to a module.',
  hiddenScript: 'This linter shows one `<script>` of the component at a time. Run ESLint to have it rewritten.',
  generatorReturn:
    'Its generator awaits what it returns, and a function for `safeAwait` would not. Move the `return` below the `try`.',
  jumpsOut: 'A `break` or `continue` leaves it, and cannot move into a function. Guard each `await` with `safeAwait`.',
  sometimesReturns: 'It returns on some paths only. Move the `return` out, or guard each `await` with `safeAwait`.',
  maySkipAwait: 'It can end without awaiting, and `safeAwait` would delay what runs next. Move that path out.',
  sharedVariable:
    'It uses a variable that other calls can change, and wrapping it would let them run in between. Guard each `await` with `safeAwait`.',
  hoistedName: 'A `var` or function in it is seen outside its block. Declare that above the `try`.',
  dynamicScope: '`eval` or `with` hides what its names mean. Rewrite it to `safeAwait` by hand.',
  componentSetup: 'Vue must see each top-level `await` of a component. Guard each one with `safeAwait`.',
  alreadyResult: 'The value is already a result, and must not be wrapped again. Check its error instead.',
  directiveComment:
    'A directive would no longer cover its code. Put that code on a line of its own, or rewrite it by hand.',
  neverEnds:
    'It may always throw or exit, which TypeScript would not see through `safeAwait`. Move its last step below the `try`.',
  losesNarrowing:
    'TypeScript may forget a type check across the function for `safeAwait`. Check above the `try`, and copy the value to a `const`.',
  losesAssignment:
    'TypeScript would lose track of a variable that it assigns. Assign one variable, last, and do not read it in the `catch`.',
  losesInference: 'A value may get another type under `safeAwait`. Annotate the return type and the catch parameter.',
  repeatsLooseType: 'Its rewrite would repeat `any` or `{}`, which linters report. Give the value a named type.',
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
          guardAwaits: {
            type: 'boolean',
            description:
              'Vouch that logging, setting state, notifications, building a response and reading a value do not throw, so that an `await` among them is guarded alone.',
          },
          allowBoundaries: {
            type: 'boolean',
            description: 'Take a block that has no flat rewrite for an error boundary, and do not report it.',
          },
          importFrom: IMPORT_FROM,
        },
      },
    ],
    defaultOptions: [{ wrapBlocks: false, assumeErrors: false, guardAwaits: false, allowBoundaries: false }],
    messages,
  },
  create(context, { wrapBlocks, assumeErrors, guardAwaits, allowBoundaries, importFrom }) {
    const { sourceCode } = context;
    let namer: Namer | undefined;

    /** Planning is most of this rule's time, so a block is planned only in the ways that could be offered. */
    function offerFor(statement: TryCatch, contents: Contents): Offer {
      const single = isSingle(statement, contents, sourceCode);
      const isSuggested = !allowBoundaries && isShort(statement.block);
      const isJudged = single || wrapBlocks || isSuggested;
      const mayBeVouched = guardAwaits && contents.pauses.length === 1;
      if (!isJudged && !mayBeVouched) return { messageId: 'tryAwait' };

      const facts = tryFactsOf(statement, contents, context, assumeErrors);
      const isPlain = (plan: Plan): boolean => clutterIn(plan, facts) <= (allowBoundaries ? 0 : MAX_FIXED_CLUTTER);
      const fixFor = (plan: Plan, isAutofix: boolean) => () => {
        const names = (namer ??= new Namer()).name(plan, facts, isAutofix);
        return names ? rewrite(plan, names, facts, importFrom) : null;
      };

      const vouched = mayBeVouched ? planForVouchedBlock(facts) : undefined;
      if (vouched && isPlain(vouched)) return { messageId: 'tryAwait', fix: fixFor(vouched, true) };

      const verdict = isJudged ? judge(facts) : undefined;
      const exact = typeof verdict === 'object' ? verdict : undefined;
      if (exact && (wrapBlocks || (single && !vouched && !exact.boxed && isPlain(exact)))) {
        return { messageId: 'tryAwait', fix: fixFor(exact, true) };
      }

      const suggest: Offer['suggest'] = [];
      if (exact && (isSuggested || single)) suggest.push({ messageId: 'wrapBlock', fix: fixFor(exact, false) });
      const awaitOnly = isSuggested && !(single && exact) && planForAwaitOnly(facts);
      if (awaitOnly) suggest.push({ messageId: 'guardAwait', fix: fixFor(awaitOnly, false) });
      return { messageId: typeof verdict === 'string' ? verdict : 'tryAwait', suggest };
    }

    return {
      TryStatement(node) {
        const contents = node.handler && awaitingContentsOf(node as TryCatch, sourceCode);
        // `no-misused-wrapper` reports a `try` that has nothing to catch.
        if (!contents || onlyAwaitsResults(context, node)) return;
        const { messageId, fix, suggest } = offerFor(node as TryCatch, contents);
        if (!fix && allowBoundaries) return;

        const { start } = node.loc;
        const loc = { start, end: { line: start.line, column: start.column + 'try'.length } };
        const access = (fix || suggest?.length) && runtimeAccessAt(node, context, importFrom);
        context.report(typeof access === 'string' ? { loc, messageId: access } : { loc, messageId, fix, suggest });
      },
    };
  },
});

/** In a longer block, a closure is `try` in disguise, and to guard the `await` alone leaves too much uncaught. */
function isShort({ loc }: Node): boolean {
  return loc.end.line - loc.start.line <= MAX_SUGGESTED_LINES + 1;
}
