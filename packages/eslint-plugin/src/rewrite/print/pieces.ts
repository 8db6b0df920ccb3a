import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { commentsBefore, commentsBetween } from '../../syntax/comments.js';
import { encloses, indexFrom } from '../../syntax/ordered.js';
import { keepsFinally, type Plan } from '../plan/plan.js';
import type { TryFacts } from '../plan/try-facts.js';
import { isComment, type Item } from './excerpt.js';

/** The statements and comments of a `try`, by where they go. Every comment is in exactly one list, or in a node. */
export interface Pieces {
  before: Item[];
  guarded: Item[];
  after: Item[];
  handler: Item[];
  /** What a `finally` held, if that goes. */
  cleanUp: Item[];
  /** Comments that stand directly before the catch parameter, such as its JSDoc type. */
  onParameter: TSESTree.Comment[];
  /** Directives about the `catch` line, which stand above it or on it. */
  aboveCatch: TSESTree.Comment[];
  besideCatch: TSESTree.Comment[];
  /** Other comments outside both pairs of braces. */
  loose: TSESTree.Comment[];
}

export function piecesOf(plan: Plan, { sourceCode, directives }: TryFacts): Pieces {
  const { block, handler, finalizer } = plan.statement;
  const aboutCatch = directives
    .filter(({ line, comment }) => line === handler.loc.start.line && encloses(plan.statement, comment))
    .map(({ comment }) => comment);
  const isInPlace = (item: Item): boolean => !aboutCatch.includes(item as TSESTree.Comment);

  const items = itemsOf(block, sourceCode).filter(isInPlace);
  const start = plan.before.length > 0 ? indexPast(plan.before.at(-1)!, items) : 0;
  const holdsRest = plan.after.length === 0 && plan.argument.form === 'block';
  const end = holdsRest ? items.length : indexPast(plan.guarded.at(-1)!, items);

  const { param, body } = handler;
  const onParameter =
    param && plan.catchParameter.form === 'declared'
      ? commentsBefore(param.range[0], sourceCode).filter((comment) => comment.type === 'Block' && isInPlace(comment))
      : [];
  const copied = [block, ...onParameter, ...(param && plan.catchParameter.form === 'declared' ? [param] : [])];
  const dropped = plan.catchParameter.form === 'slot' && plan.catchParameter.castCopy && body.body[0];
  const from = keepsFinally(plan) ? block.range[0] : plan.statement.range[0];
  const loose = commentsBetween(from, body.range[0], sourceCode).filter(
    (comment) => isInPlace(comment) && !copied.some((node) => encloses(node, comment)),
  );

  return {
    before: items.slice(0, start),
    guarded: items.slice(start, end),
    after: items.slice(end),
    handler: itemsOf(body, sourceCode).filter((item) => isInPlace(item) && item !== dropped),
    cleanUp: plan.dropsFinally ? itemsOf(finalizer!, sourceCode) : [],
    onParameter,
    aboveCatch: aboutCatch.filter(({ loc }) => loc.end.line < handler.loc.start.line),
    besideCatch: aboutCatch.filter(({ loc }) => loc.end.line >= handler.loc.start.line),
    loose,
  };
}

function itemsOf(block: TSESTree.BlockStatement, sourceCode: SourceCode): Item[] {
  const items: Item[] = [];
  let offset = block.range[0];
  for (const statement of block.body) {
    items.push(...commentsBetween(offset, statement.range[0], sourceCode), statement);
    offset = statement.range[1];
  }
  return items.concat(commentsBetween(offset, block.range[1], sourceCode));
}

/** The index just past the statement and the comments that end its line. */
function indexPast(statement: Node, items: Item[]): number {
  let index = indexFrom(items, statement.range[1]);
  while (items[index] && isComment(items[index]!) && items[index]!.loc.start.line === statement.loc.end.line)
    index += 1;
  return index;
}
