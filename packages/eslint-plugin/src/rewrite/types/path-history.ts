import type { Node, SourceCode, Variable } from '../../syntax/ast.js';
import { isInCondition } from '../../syntax/conditions.js';
import { groupBy } from '../../syntax/grouping.js';
import { memoize } from '../../syntax/memoize.js';
import { encloses, indexFrom } from '../../syntax/ordered.js';
import { lookUp } from '../../syntax/variables.js';
import { surroundingsOf } from '../plan/surroundings.js';
import { typesOf } from './checker.js';
import { type Mention, mentionsIn } from './mentions.js';
import { isWritten, reachOfTest } from './type-guards.js';

/** Every mention in a function's body, by path. Each question about a path reads its mentions once, for all blocks. */
export const historiesIn = memoize((body: Node, sourceCode: SourceCode): Map<string, Mention[]> =>
  groupBy(
    mentionsIn([body], sourceCode).flatMap((mention) => [mention, ...aliasedBy(mention, body, sourceCode)]),
    ({ path }) => path,
  ),
);

/** With `const ready = a.b !== null` outside the function, to test `ready` is to test `a.b`. */
function aliasedBy(mention: Mention, body: Node, sourceCode: SourceCode): Mention[] {
  const { node } = mention;
  if (node.type !== 'Identifier' || !isInCondition(node)) return [];
  const variable = lookUp(node.name, node, sourceCode);
  if (!variable?.identifiers[0] || encloses(body, variable.identifiers[0])) return [];
  return [...pathsBehind(variable, sourceCode)].map((path) => ({ ...mention, path }));
}

/** The paths in a constant's initialiser, and in those of the constants that it names. */
const pathsBehind = memoize((alias: Variable, sourceCode: SourceCode): Set<string> => {
  const paths = new Set<string>();
  const aliases = new Set([alias]);
  for (const {
    defs: [definition],
  } of aliases) {
    const init = definition?.type === 'Variable' && definition.parent.kind === 'const' && definition.node.init;
    if (!init || /^(?:Await|Object|Array|New|(?:Arrow)?Function)Expression$/.test(init.type)) continue;
    for (const { path, node } of mentionsIn([init], sourceCode)) {
      paths.add(path);
      const named = node.type === 'Identifier' && lookUp(node.name, node, sourceCode);
      if (named) aliases.add(named);
    }
  }
  return paths;
});

const typeGuardsOf = memoize((history: Mention[], sourceCode: SourceCode) => {
  const typeGuards = { onwardsFrom: Infinity, within: new Set<Node>() };
  for (const { node, isInNestedFunction } of history) {
    if (isInNestedFunction) continue;
    const reach = isWritten(node) ? 'onwards' : reachOfTest(node, sourceCode);
    if (reach === 'onwards') return { ...typeGuards, onwardsFrom: node.range[0] };
    if (reach) typeGuards.within.add(reach);
  }
  return typeGuards;
});

/** Whether a test or an assignment may have narrowed the path by the time that `statement` starts. */
export function mayBeNarrowedBefore(history: Mention[], statement: Node, sourceCode: SourceCode): boolean {
  const { onwardsFrom, within } = typeGuardsOf(history, sourceCode);
  return onwardsFrom < statement.range[0] || surroundingsOf(statement).some((outer) => within.has(outer));
}

/** The mentions that may rely on a narrowing: without types, every read. */
export const reliantReadsOf = memoize((history: Mention[], sourceCode: SourceCode): Mention[] => {
  const types = typesOf(sourceCode);
  return readsOf(history).filter(({ node }) => types?.mayBeNarrowed(node) ?? true);
});

export const readsOf = memoize((history: Mention[]): Mention[] => history.filter(({ node }) => isRead(node)));

export const closureReadsOf = memoize((history: Mention[]): Mention[] =>
  readsOf(history).filter(({ isInNestedFunction }) => isInNestedFunction),
);

export function isRead(node: Node): boolean {
  const parent = node.parent!;
  if (parent.type === 'VariableDeclarator') return parent.id !== node;
  return !isWritten(node) || ('operator' in parent && parent.operator !== '=');
}

/** Whether one of the mentions can run after the range: it stands below it, or above it in the same loop. */
export function followsRange(mentions: Mention[], [start, end]: readonly [number, number], loop?: Node): boolean {
  if ((mentions.at(-1)?.range[0] ?? -1) >= end) return true;
  return !!loop && indexFrom(mentions, loop.range[0]) < indexFrom(mentions, start);
}
