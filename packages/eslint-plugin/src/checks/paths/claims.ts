import type { Condition, Graph } from '../../flow/graph.js';
import type { Node, SourceCode } from '../../syntax/ast.js';
import { guardOf } from '../../syntax/conditions.js';
import { groupBy } from '../../syntax/grouping.js';
import { isLoop } from '../../syntax/loops.js';
import { innermost } from '../../syntax/transparent.js';
import type { Slot } from './slots.js';

/** The answer that one path gave to a question. */
export interface Claim {
  /** An error slot asks "is it set?". Any other condition is known by its text. */
  readonly question: Slot | string;
  readonly holds: boolean;
}

const LONGEST_CONDITION = 120;
const OPPOSITES: Record<string, string> = { '!==': '===', '!=': '==', '>=': '<', '<=': '>' };

/** What the conditions that a function asks in several places claim. They are taken to answer alike each time. */
export class RepeatedConditions {
  private readonly claims: Map<Node, Claim>;

  constructor({ blocks }: Graph, sourceCode: SourceCode) {
    const nodes = new Set(
      blocks.flatMap(({ edges }) => edges.map(({ when }) => typeof when === 'object' && when.node)),
    );
    const asked = [...nodes].flatMap((node) =>
      node && mayRepeat(node) ? [[node, claimMadeBy(node, sourceCode)] as const] : [],
    );
    const rests = restsAmong(asked);
    const groups = groupBy(
      asked.map(([node, claim]) => [node, restated(claim, rests.get(claim.question))] as const),
      ([, { question }]) => question,
    );
    this.claims = new Map([...groups.values()].filter(({ length }) => length > 1).flat());
  }

  claimOf({ node, holds }: Condition): Claim | undefined {
    const claim = this.claims.get(node);
    return claim && agreeing(claim, holds);
  }
}

/** `claim` if `agrees`, and else its opposite. */
function agreeing({ question, holds }: Claim, agrees: boolean): Claim {
  return { question, holds: holds === agrees };
}

function restated(claim: Claim, sameAsYes: Claim | undefined): Claim {
  return sameAsYes ? agreeing(sameAsYes, claim.holds) : claim;
}

/**
 * `err && left > 0` and `err && left === 0` cover every case only given what `left` can be, which we do not know. So the
 * last such comparison of a variable is taken to be the opposite of the first. Gives what a yes to its question claims.
 */
function restsAmong(asked: readonly (readonly [Node, Claim])[]): Map<Claim['question'], Claim> {
  const rests = new Map<Claim['question'], Claim>();
  for (const [name, comparisons] of groupBy(asked, ([node]) => comparedNameOf(node))) {
    const [first, last] = [comparisons[0]![1], comparisons.at(-1)![1]];
    if (name && first.question !== last.question) rests.set(last.question, agreeing(first, !last.holds));
  }
  return rests;
}

function comparedNameOf(condition: Node): string | undefined {
  const node = innermost(condition);
  const isJoined = node.parent?.type === 'LogicalExpression' && node.parent.operator === '&&';
  const isComparison = node.type === 'BinaryExpression' && /^(?:[!=]==?|[<>]=?)$/.test(node.operator);
  return isJoined && isComparison && node.left.type === 'Identifier' ? node.left.name : undefined;
}

/** A loop's own test is meant to change its answer. */
function mayRepeat(node: Node): boolean {
  if (node.range[1] - node.range[0] > LONGEST_CONDITION) return false;
  const guard = guardOf(node);
  return guard !== undefined && !isLoop(guard.node);
}

/** `a !== b` asks the same as `a === b`, and gives the other answer. `a?.b` asks the same as `a.b`. */
function claimMadeBy(condition: Node, sourceCode: SourceCode): Claim {
  const node = innermost(condition);
  const textOf = (part: Node): string => sourceCode.getText(part).replaceAll('?.', '.');
  if (node.type !== 'BinaryExpression') return { question: textOf(node), holds: true };
  const opposite = OPPOSITES[node.operator];
  const question = `${textOf(node.left)} ${opposite ?? node.operator} ${textOf(node.right)}`;
  return { question, holds: !opposite };
}
