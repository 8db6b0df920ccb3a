import type { Node } from '../../syntax/ast.js';
import { enclosingFunction } from '../../syntax/functions.js';
import { isLoop } from '../../syntax/loops.js';
import { encloses } from '../../syntax/ordered.js';
import { planFor } from './complete-split.js';
import { isStranded } from './directives.js';
import { endingsOf, endingsWithoutPause } from './endings.js';
import { isInertStatement } from './inert.js';
import type { Plan, Refusal, Split, Verdict } from './plan.js';
import { opensRace } from './races.js';
import { clashesInHandler, hasDynamicScope, leaksName } from './scoping.js';
import { splitBlock } from './split.js';
import { disposes, endsFunction, hasCleanUp, surroundingsOf } from './surroundings.js';
import { isNeverThenable } from './thenable.js';
import type { TryFacts } from './try-facts.js';

/** Whether the statement can be rewritten with no change in what it does, and how. */
export function judge(facts: TryFacts): Verdict {
  const reason = obstacleToAnyRewrite(facts);
  if (reason) return { kind: 'refused', reason };

  const split = splitBlock(facts);
  const plan = obstacleToGuarding(split, facts) ?? planFor(split, facts);
  if (typeof plan === 'string') return { kind: 'refused', reason: plan };
  return { kind: 'exact', form: isSingle(plan, facts) ? 'single' : 'block', plan };
}

export function obstacleToAnyRewrite(facts: TryFacts): Refusal | undefined {
  const { statement, contents, handlerContents, directives } = facts;
  if (contents.isTooDeep || handlerContents.isTooDeep) return 'tooDeep';
  if (hasDynamicScope(facts)) return 'dynamicScope';
  if (clashesInHandler(facts)) return 'hoistedName';
  if (directives.some((directive) => isStranded(directive, statement))) return 'directiveComment';
  return undefined;
}

/** What keeps the guarded statements from moving into a function of their own. */
function obstacleToGuarding(split: Split, facts: TryFacts): Refusal | undefined {
  const { guarded, carrier, after } = split;
  const { statement, contents, directives } = facts;
  if (reliesOnGenerator(facts)) return 'generatorReturn';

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

/** An async generator awaits what it returns there and then, in sight of an inner `try` or clean-up. A function does not. */
function reliesOnGenerator({ statement, contents, context }: TryFacts): boolean {
  if (!enclosingFunction(statement)?.generator) return false;
  const isWatching = (node: Node): boolean =>
    encloses(statement.block, node) &&
    (node.type === 'TryStatement' || isLoop(node) || (node.type === 'BlockStatement' && disposes(node)));
  return contents.returns.some(
    (each) => each.argument && !isNeverThenable(each.argument, context) && surroundingsOf(each).some(isWatching),
  );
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

/** One awaited statement, perhaps followed by statements that cannot throw. */
function isSingle({ boxed }: Plan, { statement, contents: { pauses }, context }: TryFacts): boolean {
  const [first, ...rest] = statement.block.body;
  if (boxed || pauses.length > 1 || pauses[0]!.type !== 'AwaitExpression' || !encloses(first!, pauses[0]!))
    return false;
  const isSimple = ['ExpressionStatement', 'ReturnStatement', 'VariableDeclaration'].includes(first!.type);
  return isSimple && rest.every((each) => isInertStatement(each, context));
}
