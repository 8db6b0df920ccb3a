import type { Node } from '../../syntax/ast.js';
import { encloses } from '../../syntax/ordered.js';
import { carrierOf } from './carrier.js';
import { planFor } from './complete-split.js';
import { isPinned } from './directives.js';
import { obstacleToAnyRewrite } from './judge.js';
import type { Plan } from './plan.js';
import { disposes } from './surroundings.js';
import type { TryFacts } from './try-facts.js';
import { localsOf } from './variable-facts.js';

/** A rewrite that guards the block's one `await` and nothing else. It is not exact: the rest is no longer caught. */
export function planForAwaitOnly(facts: TryFacts): Plan | undefined {
  const { statement, contents, directives, sourceCode } = facts;
  const [pause, another] = contents.pauses;
  if (another || disposes(statement.block) || obstacleToAnyRewrite(facts)) return undefined;

  const { body } = statement.block;
  const index = body.findIndex((each) => encloses(each, pause!));
  const carrier = carrierOf(body[index]!, sourceCode);
  if (!carrier || carrier.value !== pause || contents.yields.some((each) => encloses(pause, each))) return undefined;
  if (carrier.role !== 'discard' && isPinned(carrier.statement, directives)) return undefined;
  if (directives.some(({ line }) => line === undefined)) return undefined;

  const [before, after] = [body.slice(0, index), body.slice(index + 1)];
  if (!canOpenUp(carrier.statement, facts)) return undefined;
  const plan = planFor({ before, guarded: [carrier.statement], carrier, after, guardsAwaitOnly: true }, facts);
  return typeof plan === 'string' ? undefined : plan;
}

/** The handler comes within sight of the block's names, and those below the `await` may land in an `else`. */
function canOpenUp(awaited: Node, { statement, sourceCode }: TryFacts): boolean {
  const usedByHandler = new Set(
    sourceCode.getScope(statement.handler).through.map(({ identifier }) => identifier.name),
  );
  return localsOf(statement.block, sourceCode).every(({ name, identifiers: [declared], references }) => {
    if (usedByHandler.has(name)) return false;
    const isUsedEarly = references.some(({ identifier, init }) => !init && identifier.range[0] < awaited.range[1]);
    return !isUsedEarly || declared!.range[0] < awaited.range[0];
  });
}
