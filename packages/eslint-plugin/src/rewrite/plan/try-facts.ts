import type { Context, SourceCode } from '../../syntax/ast.js';
import { type Dialect, dialectOf } from '../types/dialect.js';
import { type Contents, contentsOf } from './contents.js';
import { type Directive, directivesOf } from './directives.js';
import { endingsOf } from './endings.js';
import type { TryCatch } from './plan.js';
import { runsElsewhere } from './runs-elsewhere.js';

/** A `try` that catches an `await`, with the facts that every part of its analysis needs. */
export interface TryFacts {
  statement: TryCatch;
  context: Context;
  sourceCode: SourceCode;
  contents: Contents;
  handlerContents: Contents;
  handlerExits: boolean;
  directives: Directive[];
  dialect: Dialect;
  assumeErrors: boolean;
}

/** What the block holds; none where it does not await, or has no other form than `try`. */
export function awaitingContentsOf(statement: TryCatch, sourceCode: SourceCode): Contents | undefined {
  if (!sourceCode.getText(statement.block).includes('await')) return undefined;
  const contents = contentsOf(statement.block, sourceCode);
  // A `yield` cannot move into a function, and a bundler takes a `try` to mean that a module may be missing.
  if (contents.pauses.length === 0 || contents.yields || contents.loadsModule) return undefined;
  return runsElsewhere(statement, sourceCode) ? undefined : contents;
}

export function tryFactsOf(statement: TryCatch, contents: Contents, context: Context, assumeErrors: boolean): TryFacts {
  const { sourceCode } = context;
  const { body } = statement.handler;
  const handlerContents = contentsOf(body, sourceCode);
  return {
    statement,
    context,
    sourceCode,
    contents,
    handlerContents,
    handlerExits: !handlerContents.isTooDeep && !endingsOf(body.body).has('normal'),
    directives: directivesOf(statement, sourceCode),
    dialect: dialectOf(context),
    assumeErrors,
  };
}
