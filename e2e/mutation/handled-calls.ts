// Finds handled calls by their syntax alone, so that a call which the plugin does not recognise counts as a miss.
import type { Node, SourceCode, TSESTree } from '../../packages/eslint-plugin/src/syntax/ast.js';

/** `const [err, row] = await load(); if (err) …`, or the same with an object or a variable for the whole result. */
export interface HandledCall {
  readonly declaration: Node;
  readonly call: Node;
  readonly target: Node;
  /** The part of the pattern that takes the error. None where a variable takes the whole result. */
  readonly errorEntry: Node | undefined;
  readonly guard: TSESTree.IfStatement;
  /** Outside the guard, the error or the whole result is read again, or handed on. */
  readonly isReadAgain: boolean;
  /** The reads of the value outside the guard. */
  readonly valueReads: readonly Node[];
}

const ERROR_NAME = /^(?:err|error)\d*$|[a-z](?:Err|Error)$/;
const FAILURE_TEST = /^(?:(\w+)\??\.(?:error|serverError|isErr\(\))|!(\w+)\??\.success)$/;
const VALUE_KEY = /^(?:data|value|result)$/;
/** These give a parsed body or several values, not the outcome of one call. */
const NOT_ONE_CALL = /(?:\.(?:json|then|catch)|^Promise\.\w+|params|searchParams)$/;

export function handledCallsIn(sourceCode: SourceCode): HandledCall[] {
  const declarators = sourceCode.scopeManager!.scopes.flatMap(({ variables }) =>
    variables.flatMap(({ defs }) =>
      defs.flatMap((definition) => (definition.type === 'Variable' ? [definition.node] : [])),
    ),
  );
  return [...new Set(declarators)].flatMap((node) => handledCallAt(node, sourceCode) ?? []);
}

function handledCallAt(declarator: TSESTree.VariableDeclarator, sourceCode: SourceCode): HandledCall | undefined {
  const { init, parent: declaration } = declarator;
  const target = declarator.id;
  const block = declaration.parent;
  if (init?.type !== 'AwaitExpression' || init.argument.type !== 'CallExpression') return undefined;
  if (block.type !== 'BlockStatement' || NOT_ONE_CALL.test(sourceCode.getText(init.argument.callee))) return undefined;
  const guard = block.body[block.body.indexOf(declaration) + 1];
  if (guard?.type !== 'IfStatement' || guard.alternate) return undefined;

  const test = sourceCode.getText(guard.test);
  const errorEntry = errorEntryOf(target, test, sourceCode);
  const [, first, second] = FAILURE_TEST.exec(test) ?? [];
  if (!errorEntry && (target.type !== 'Identifier' || target.name !== (first ?? second))) return undefined;

  const reads = sourceCode
    .getDeclaredVariables(declarator)
    .flatMap(({ references }) => references.filter((each) => each.isRead()).map(({ identifier }) => identifier))
    .filter(({ range }) => range[0] >= guard.range[1]);
  const valueReads = reads.flatMap((read): Node[] => {
    if (errorEntry) return sourceCode.getText(read) === test ? [] : [read];
    const { parent } = read;
    return parent.type === 'MemberExpression' && VALUE_KEY.test(sourceCode.getText(parent.property)) ? [parent] : [];
  });
  return {
    declaration,
    call: init,
    target,
    errorEntry,
    guard,
    isReadAgain: valueReads.length < reads.length,
    valueReads,
  };
}

function errorEntryOf(target: Node, tested: string, sourceCode: SourceCode): Node | undefined {
  const isTested = (node: Node | null): boolean => node?.type === 'Identifier' && node.name === tested;
  if (target.type === 'ArrayPattern')
    return ERROR_NAME.test(tested) ? (target.elements.find(isTested) ?? undefined) : undefined;
  if (target.type !== 'ObjectPattern') return undefined;
  return target.properties.find(
    (entry) => entry.type === 'Property' && sourceCode.getText(entry.key) === 'error' && isTested(entry.value),
  );
}
