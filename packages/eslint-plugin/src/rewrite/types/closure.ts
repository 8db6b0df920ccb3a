import type { Node, SourceCode, Variable } from '../../syntax/ast.js';
import { enclosingFunction } from '../../syntax/functions.js';
import { memoize } from '../../syntax/memoize.js';
import { encloses, startsWithin } from '../../syntax/ordered.js';
import { isPattern, targetOf } from '../../syntax/positions.js';
import { lookUp } from '../../syntax/variables.js';
import { endingsOf } from '../plan/endings.js';
import type { Plan, Refusal } from '../plan/plan.js';
import { outermostLoopAround } from '../plan/surroundings.js';
import type { TryFacts } from '../plan/try-facts.js';
import { typesOf } from './checker.js';
import { declaratorOf, evolvesAs, mayBeUnion, startsUnassigned } from './declared.js';
import { type Mention, mentionsIn } from './mentions.js';
import {
  closureReadsOf,
  followsRange,
  historiesIn,
  isRead,
  mayBeNarrowedBefore,
  readsOf,
  reliantReadsOf,
} from './path-history.js';
import { isWritten, reachOfTest } from './type-guards.js';

/** The code that moves into a closure, and the function that it moves out of. */
interface Move {
  statement: Node;
  range: [number, number];
  sourceCode: SourceCode;
  histories: Map<string, Mention[]>;
  historyOf(path: string): Mention[];
  isFollowedBy(mentions: Mention[]): boolean;
}

/** TypeScript's flow analysis does not enter or leave a closure. This finds what the program would miss of it. */
export function lossOfFlow(plan: Plan, facts: TryFacts): Refusal | undefined {
  const { guarded, carrier, argument } = plan;
  const { statement, sourceCode } = facts;
  const moved = argument.form === 'promise' ? [] : carrier ? [...guarded.slice(0, -1), carrier.value] : guarded;
  const range: Move['range'] = [guarded[0]!.range[0], guarded.at(-1)!.range[1]];
  const body = enclosingFunction(statement)?.body ?? sourceCode.ast;
  const histories = historiesIn(body, sourceCode);
  const move: Move = {
    histories,
    statement: guarded[0]!,
    range,
    sourceCode,
    historyOf: (path) => histories.get(path) ?? [],
    isFollowedBy: (mentions) => followsRange(mentions, range, outermostLoopAround(statement)),
  };
  if (hidesAssignmentFromFailure(facts, move)) return 'losesAssignment';

  for (const mention of mentionsIn(moved, sourceCode)) {
    const { root, node } = mention;
    const variable = root.type === 'ThisExpression' ? undefined : lookUp(root.name, root, sourceCode);
    const declared = variable?.identifiers[0];
    if (declared && encloses(move, declared)) continue;

    const own = node === root && declared ? variable : undefined;
    if (own && evolvesAs(own) && !mention.isInNestedFunction) {
      if (evolvesAs(own) === 'array' || !isSettledAt(own, node)) return 'losesAssignment';
    }
    if (mention.isInNestedFunction) continue;
    if (isWritten(node) && hidesAssignment(mention, own, move)) return 'losesAssignment';
    if (isRead(node) && (forgetsNarrowing(mention, own, move) || hidesNarrowing(mention, own, move))) {
      return 'losesNarrowing';
    }
  }
  return undefined;
}

/**
 * `let link = null; try { link = await open(); … } catch { link?.close(); }`: a `catch` allows for each assignment in
 * its block. The branch for an error does not, and nor does what only that branch leads to.
 */
function hidesAssignmentFromFailure({ statement, handlerExits, sourceCode }: TryFacts, move: Move): boolean {
  const { block, handler } = statement;
  const mayPartWays = [...endingsOf(block.body)].some((ending) => ending !== 'normal') && !handlerExits;
  return mentionsIn([block], sourceCode).some(({ node, path, isInNestedFunction }) => {
    if (isInNestedFunction || !isWritten(node)) return false;
    const variable = node.type === 'Identifier' ? lookUp(node.name, node, sourceCode) : undefined;
    if (variable?.identifiers[0] && encloses(block, variable.identifiers[0])) return false;

    const reads = readsOf(move.historyOf(path));
    const isReadBelow = mayPartWays && followsRange(reads, statement.range, outermostLoopAround(statement));
    if (!isReadBelow && !startsWithin(reads, handler.range)) return false;
    if (variable && evolvesAs(variable)) return true;
    return mayBeUnionAt(node, variable, sourceCode) && wasNarrowed(path, variable, move);
  });
}

function mayBeUnionAt(node: Node, variable: Variable | undefined, sourceCode: SourceCode): boolean {
  return variable ? mayBeUnion(variable, sourceCode) : (typesOf(sourceCode)?.mayBeDeclaredUnion(node) ?? true);
}

/** `if (a.b) { try { await f(a.b) } … }`: the closure starts from the declared type. */
function forgetsNarrowing({ node, path }: Mention, variable: Variable | undefined, move: Move): boolean {
  const { sourceCode } = move;
  // `const { b } = a` reads `a.b`, though nothing there says so.
  if (isPattern(targetOf(node))) {
    const isNarrowedPart = (part: string): boolean => part.startsWith(`${path}.`) && wasNarrowed(part, undefined, move);
    if ([...move.histories.keys()].some(isNarrowedPart)) return true;
  }
  if (node.type === 'ThisExpression' || (variable && isSettledAt(variable, node))) return false;
  return wasNarrowed(path, variable, move) && (typesOf(sourceCode)?.mayBeNarrowed(node) ?? true);
}

/** `try { if (!x) throw …; } catch { return; } x.y`: what the closure proves stays in it. */
function hidesNarrowing({ node, path }: Mention, variable: Variable | undefined, move: Move): boolean {
  if (reachOfTest(node, move.sourceCode) !== 'onwards') return false;
  // To test one part of `const { data, error } = …` narrows the others.
  const definition = variable?.defs[0];
  const parts = definition?.type === 'Variable' ? move.sourceCode.getDeclaredVariables(definition.node) : [];
  const paths = parts.length > 1 ? parts.map(({ name }) => name) : [path];
  return paths.some((each) => move.isFollowedBy(reliantReadsOf(move.historyOf(each), move.sourceCode)));
}

/** `let x: T; try { x = …; } catch { return; } x.y`: after the closure, `x` seems never to have been assigned. */
function hidesAssignment({ node, path }: Mention, variable: Variable | undefined, move: Move): boolean {
  const { sourceCode } = move;
  const history = move.historyOf(path);
  if (!move.isFollowedBy(readsOf(history))) return false;
  if (variable && startsUnassigned(variable)) return true;

  if (!mayBeUnionAt(node, variable, sourceCode)) return false;
  // A variable that a closure assigns is no longer narrowed in any other closure.
  if (variable && move.isFollowedBy(closureReadsOf(history))) return true;
  return wasNarrowed(path, variable, move) || move.isFollowedBy(reliantReadsOf(history, sourceCode));
}

function wasNarrowed(path: string, variable: Variable | undefined, move: Move): boolean {
  const { statement, sourceCode } = move;
  const declarator = variable && declaratorOf(variable);
  const isInitialisedHere = declarator?.init && enclosingFunction(declarator) === enclosingFunction(statement);
  if (isInitialisedHere && mayBeUnion(variable!, sourceCode)) return true;
  return mayBeNarrowedBefore(move.historyOf(path), statement, sourceCode);
}

/** Whether a closure keeps the variable's narrowing, as it does after the last assignment since TypeScript 5.4. */
function isSettledAt(variable: Variable, use: Node): boolean {
  return settledFrom(variable) <= use.range[0];
}

const settledFrom = memoize(({ defs: [definition], references, scope }: Variable): number => {
  if (definition?.type === 'Variable') {
    if (definition.parent.kind === 'const') return 0;
    if (definition.parent.kind === 'var' || scope.type === 'global') return Infinity;
    if (definition.parent.parent.type === 'ExportNamedDeclaration') return Infinity;
  } else if (definition?.type !== 'Parameter' && definition?.type !== 'CatchClause') {
    return Infinity;
  }

  let settled = 0;
  for (const use of references) {
    if (!use.isWrite() || use.init) continue;
    if (use.from.variableScope !== scope.variableScope) return Infinity;
    // An assignment counts as lasting to the end of the outermost statement around it.
    let outer: Node = use.identifier;
    while (outer.parent!.range[0] > definition.name.range[0] && outer.parent !== bodyOf(scope.block))
      outer = outer.parent!;
    settled = Math.max(settled, outer.range[1]);
  }
  return settled;
});

function bodyOf(node: Node): unknown {
  return (node as { body?: unknown }).body;
}
