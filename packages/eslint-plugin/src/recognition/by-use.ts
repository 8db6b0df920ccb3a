import { ERROR_FIRST, type Shape, VALUE_FIRST } from '../model/shapes.js';
import type { Node, SourceCode, TSESTree } from '../syntax/ast.js';
import { chainRootOf, dottedNameOf, lastNameOf } from '../syntax/calls.js';
import { couldNameError, isErrorName } from '../syntax/error-names.js';
import { addToGroup } from '../syntax/grouping.js';
import { nodeIndexOf } from '../syntax/node-index.js';
import { perFile } from '../syntax/per-file.js';
import { bindingOf } from '../syntax/references.js';
import { innermost, outermost } from '../syntax/transparent.js';

/** Text that a file must hold to destructure an awaited call as an array with an error in it. */
export const USE_HINT =
  /await\b(?<=\]\s*(?::[^=;]{0,200})?=[\s(]*(?:<[^;=]{0,80}>[\s(]*)?await)(?!\s+Promise\.)(?<=\[[^;]{0,300}?(?:[eE]rr|\b_*e\d*\b)[^;]{0,300})/;

/** These give arrays whose first item may be an error, without following any convention. */
const NOT_A_HELPER = /^(?:all|allSettled|race|any|resolve|once|then|catch|map|call|apply|json)$/;
const PROCESS_OUTPUT = /^(?:out|stdout|code|exitCode)$/;

/** The helpers that a file calls, and how it reads what they return. */
interface Uses {
  readonly names: Set<string | undefined>;
  readonly byRoot: Map<unknown, Map<string, Use[]>>;
}

interface Use {
  readonly pattern: TSESTree.ArrayPattern;
  readonly call: TSESTree.CallExpression;
}

const usesOf = perFile((sourceCode): Uses => {
  const uses: Uses = { names: new Set(), byRoot: new Map() };
  if (!USE_HINT.test(sourceCode.text)) return uses;
  for (const pattern of nodeIndexOf(sourceCode).arrayPatterns) {
    const call = awaitedCallInto(pattern);
    const path = call && dottedNameOf(call.callee);
    if (!call || !path) continue;
    const root = rootOf(call.callee, sourceCode);
    const paths = uses.byRoot.get(root) ?? new Map<string, Use[]>();
    addToGroup(paths, path, { pattern, call });
    uses.byRoot.set(root, paths);
    uses.names.add(lastNameOf(call.callee));
  }
  return uses;
});

const shapesOf = perFile(() => new Map<Use[], Shape | undefined>());

/**
 * The slot order of a helper that the file awaits and destructures with an error-named slot.
 * `passesResultsOn` tells a call like `retry(() => safeAwait(…))`, which says nothing about `retry`.
 */
export function shapeByUse(
  callee: Node,
  passesResultsOn: (call: TSESTree.CallExpression) => boolean,
  sourceCode: SourceCode,
): Shape | undefined {
  const { names, byRoot } = usesOf(sourceCode);
  const name = lastNameOf(callee);
  if (!name || !names.has(name) || NOT_A_HELPER.test(name)) return undefined;
  const uses = byRoot.get(rootOf(callee, sourceCode))?.get(dottedNameOf(callee) ?? '');
  if (!uses) return undefined;

  const shapes = shapesOf(sourceCode);
  if (!shapes.has(uses)) {
    shapes.set(uses, undefined);
    shapes.set(uses, agreedShape(uses.filter(({ call }) => !passesResultsOn(call))));
  }
  return shapes.get(uses);
}

/** A clear majority decides, so that one swapped site is reported and a generic function is left alone. */
function agreedShape(uses: readonly Use[]): Shape | undefined {
  const votes = uses.map(({ pattern }) => voteOf(pattern)).filter((vote) => vote !== 'abstains');
  if (votes.includes('vetoes')) return undefined;
  return [ERROR_FIRST, VALUE_FIRST].find((shape) => {
    const count = votes.filter((vote) => vote === shape).length;
    return count > 0 && count >= 2 * (votes.length - count);
  });
}

function voteOf({ elements }: TSESTree.ArrayPattern): Shape | 'abstains' | 'objects' | 'vetoes' {
  if (elements.length > 2) return 'vetoes';
  const [first, second] = elements.map((element) => (element ? lastNameOf(element) : undefined));
  if (PROCESS_OUTPUT.test(first ?? '') && isErrorName(second)) return 'vetoes';
  // Minifiers hand out `e` like any other letter.
  if (first?.length === 1 && (second?.length ?? 1) === 1) return 'abstains';
  if (isErrorName(first) !== isErrorName(second)) return isErrorName(first) ? ERROR_FIRST : VALUE_FIRST;
  const isPlain = (name: string | undefined): boolean => !!name && !name.startsWith('_') && !couldNameError(name);
  return isPlain(first) && isPlain(second) ? 'objects' : 'abstains';
}

function awaitedCallInto({ parent }: TSESTree.ArrayPattern): TSESTree.CallExpression | undefined {
  const source =
    parent.type === 'VariableDeclarator' ? parent.init : parent.type === 'AssignmentExpression' && parent.right;
  const pause = source && innermost(source);
  const call = pause && pause.type === 'AwaitExpression' ? innermost(pause.argument) : undefined;
  return call?.type === 'CallExpression' ? call : undefined;
}

function rootOf(callee: Node, sourceCode: SourceCode): unknown {
  const root = chainRootOf(callee);
  if (root.type === 'Identifier') return bindingOf(root, sourceCode);
  let owner = root.parent;
  while (owner?.parent && owner.type !== 'ClassBody') owner = owner.parent;
  return owner;
}

const awaitedNamesOf = perFile((sourceCode) => {
  const { producers } = nodeIndexOf(sourceCode);
  const awaitedCalls = producers.filter((node) => outermost(node).parent?.type === 'AwaitExpression');
  return new Set(awaitedCalls.map((node) => (node.type === 'CallExpression' ? dottedNameOf(node.callee) : undefined)));
});

/** Whether the file awaits some call of this helper. */
export function isAwaitedSomewhere(callee: Node, sourceCode: SourceCode): boolean {
  const name = dottedNameOf(callee);
  return name !== undefined && awaitedNamesOf(sourceCode).has(name);
}
