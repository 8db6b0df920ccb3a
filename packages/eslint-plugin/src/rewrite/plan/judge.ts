import type { Node, SourceCode } from '../../syntax/ast.js';
import { enclosingFunction } from '../../syntax/functions.js';
import { encloses } from '../../syntax/ordered.js';
import { isSimple } from './carrier.js';
import { planFor } from './complete-split.js';
import type { Contents } from './contents.js';
import { isStranded } from './directives.js';
import { endingsOf, endingsWithoutPause } from './endings.js';
import { isInertStatement } from './inert.js';
import type { Plan, Refusal, Split, TryCatch } from './plan.js';
import { opensRace } from './races.js';
import { clashesInHandler, hasDynamicScope, leaksName } from './scoping.js';
import { splitBlock } from './split.js';
import { endsFunction, hasCleanUp } from './surroundings.js';
import type { TryFacts } from './try-facts.js';

/** Whether the statement can be rewritten with no change in what it does, and how. */
export function judge(facts: TryFacts): Plan | Refusal {
  const reason = obstacleToAnyRewrite(facts);
  if (reason) return reason;

  const split = splitBlock(facts);
  return obstacleToGuarding(split, facts) ?? planFor(split, facts);
}

export function obstacleToAnyRewrite(facts: TryFacts): Refusal | undefined {
  const { statement, contents, handlerContents, directives } = facts;
  if (contents.isTooDeep || handlerContents.isTooDeep) return 'tooDeep';
  // An async generator awaits what it returns, in sight of the `catch`. A function does not.
  if (enclosingFunction(statement)?.generator && contents.returns.some(({ argument }) => argument))
    return 'generatorReturn';
  if (hasDynamicScope(facts)) return 'dynamicScope';
  if (clashesInHandler(facts)) return 'hoistedName';
  if (directives.some((directive) => isStranded(directive, statement))) return 'directiveComment';
  return undefined;
}

/** What keeps the guarded statements from moving into a function of their own. */
function obstacleToGuarding(split: Split, facts: TryFacts): Refusal | undefined {
  const { guarded, carrier, after } = split;
  const { statement, contents, directives } = facts;
  // Even a `break` that cannot be reached is a syntax error inside a function.
  if (anyAmong(contents.jumpsOut, guarded)) return 'jumpsOut';
  if (anyAmong(contents.returns, guarded) && endingsOf(guarded).has('normal') && !endsFunction(statement)) {
    return 'sometimesReturns';
  }
  if (maySkipAwait(guarded, facts)) return 'maySkipAwait';
  if (leaksName(facts, carrier?.statement)) return 'hoistedName';
  if (opensRace(split, facts)) return 'sharedVariable';
  // A string that opens a function's body is a directive.
  if (guarded[0]?.type === 'ExpressionStatement' && guarded[0].expression.type === 'Literal') return 'directiveComment';
  // The statements after the guard move below the catch body, and so out of any region around them.
  if (after.length > 0 && directives.some(({ line }) => line === undefined)) return 'directiveComment';
  return undefined;
}

function anyAmong(nodes: Node[], guarded: Node[]): boolean {
  return nodes.some((node) => node.range[0] < guarded.at(-1)!.range[1]);
}

/** The rewrite always pauses. That is a change only if the block need not, and some code then runs straight away. */
function maySkipAwait(guarded: Node[], { statement, contents, sourceCode }: TryFacts): boolean {
  const endings = endingsWithoutPause(guarded, contents.pauses, sourceCode);
  if (endings.size === 0) return false;
  return endings.has('throw') || hasCleanUp(statement) || (endings.has('normal') && !endsFunction(statement));
}

/** Whether the block is one awaited statement, perhaps followed by statements that cannot throw. */
export function isSingle({ block }: TryCatch, { pauses, isTooDeep }: Contents, sourceCode: SourceCode): boolean {
  const first = block.body[0]!;
  if (pauses.length > 1 || pauses[0]!.type !== 'AwaitExpression' || !encloses(first, pauses[0]!)) return false;
  return (
    !isTooDeep && isSimple(first) && block.body.every((each) => each === first || isInertStatement(each, sourceCode))
  );
}
