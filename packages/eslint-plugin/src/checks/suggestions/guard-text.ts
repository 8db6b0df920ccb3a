import { styleOf } from '../../edits/style.js';
import type { ResultValue } from '../../model/abstract-values.js';
import { spellPart } from '../../model/shapes.js';
import type { Node, SourceCode } from '../../syntax/ast.js';
import { callTaking, lastNameOf } from '../../syntax/calls.js';
import { enclosingFunction, type FunctionNode } from '../../syntax/functions.js';
import { isInFinally } from '../leniency/best-effort.js';

/** Where a guard is to stand, and what it is for. */
interface Place {
  readonly at: Node;
  readonly result: ResultValue;
  readonly sourceCode: SourceCode;
}

/** Whether a pattern cannot take the error: a success may lack its key, or the error alone does not tell the outcome. */
export function mustStayWhole({ shape, isPartial }: ResultValue): boolean {
  if (shape.isTuple) return false;
  const signs = [...shape.roles.values()].filter((role) => role !== 'value');
  return !!isPartial || !!shape.predicates || signs.join() !== 'error';
}

/** A statement that leaves if `error` is set. None in a place where leaving would do harm. */
export function guardOfError(error: string, place: Place): string | undefined {
  return guard(error, error, place);
}

/** The same for a variable that holds the whole result. */
export function guardOfWhole(name: string, place: Place): string | undefined {
  const { shape, isPartial } = place.result;
  const error = spellPart(name, 'error', shape);
  if (shape.isTuple) return guard(error, error, place);

  const owner = isPartial ? `${name}?.` : `${name}.`;
  const keysOf = (wanted: string): string[] => [...shape.roles].flatMap(([key, role]) => (role === wanted ? key : []));
  const [flag] = isPartial ? [] : keysOf('flag');
  const [method, outcome] = [...(shape.predicates ?? [])].sort(([, one]) => (one === 'failure' ? -1 : 1))[0] ?? [];
  if (method) return guard(`${outcome === 'failure' ? '' : '!'}${owner}${method}()`, error, place);
  const errors = keysOf('error');
  if (flag) return guard(`!${name}.${flag}`, errors.length > 0 ? error : name, place);
  if (errors.length === 0) return undefined;
  return guard(errors.map((key) => owner + key).join(' ?? '), errors.length > 1 ? name : error, place);
}

function guard(test: string, error: string, { at, result, sourceCode }: Place): string | undefined {
  // A `throw` here would replace what the `try` was returning or throwing.
  if (isInFinally(at)) return undefined;
  const { quote, semicolon } = styleOf(sourceCode);
  // The error of a hand-written object is as often a string.
  const isError = result.shape.isTuple || result.isTotal || result.shape.predicates;
  const thrown = isError ? error : `new Error(${quote}The call failed${quote}, { cause: ${error} })`;

  const executor = executorAround(at);
  if (!executor) return `if (${test}) throw ${thrown}`;
  const reject = executor.params[1];
  return reject?.type === 'Identifier' ? `if (${test}) { ${reject.name}(${thrown}); return${semicolon} }` : undefined;
}

/** What is thrown after an `await` in the callback of `new Promise` never reaches that promise. */
function executorAround(node: Node): FunctionNode | undefined {
  for (let fn = enclosingFunction(node); fn; fn = enclosingFunction(fn)) {
    const taker = callTaking(fn);
    if (taker?.type === 'NewExpression' && lastNameOf(taker.callee) === 'Promise') return fn;
  }
  return undefined;
}
