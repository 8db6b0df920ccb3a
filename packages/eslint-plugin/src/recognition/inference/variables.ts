import { listOf, mapResults, memberOf, oneOf, partial, type AbstractValue } from '../../model/abstract-values.js';
import type { Node, TSESTree } from '../../syntax/ast.js';
import { chainRootOf, lastNameOf, memberAccessOn, methodCallOn } from '../../syntax/calls.js';
import { isEmptyValue } from '../../syntax/empty.js';
import { keyOf } from '../../syntax/keys.js';
import { targetOf } from '../../syntax/positions.js';
import { type Binding, readsOf } from '../../syntax/references.js';
import { innermost } from '../../syntax/transparent.js';
import { isSeenOutside } from '../../syntax/visibility.js';
import type { Evaluator } from '../evaluator.js';
import { importedAs } from '../modules.js';

/** What a variable holds, wherever it is read: known only if all that is ever put in it agrees. */
export function evaluateBinding(binding: Binding, evaluator: Evaluator): AbstractValue | undefined {
  const imported = importedAs(binding);
  if (imported) {
    const module = evaluator.module(imported.module);
    return module && memberOf(module, imported.name);
  }
  const held = heldBy(binding, evaluator);
  if (!held || held.kind === 'function' || held.kind === 'object') return held;

  const reads = takingReadsOf(binding);
  if (reads.some((read) => methodCallOn(read)?.name === 'throwOnError')) return undefined;
  // The flow analysis follows `result[0]` and `result[1]` itself.
  const isSoleUse = reads.length <= 1 && (held.kind !== 'result' || !reads.some(memberAccessOn));
  if (isSoleUse && !isSeenOutside(binding, evaluator.context)) return held;
  return mapResults(held, (each) => ({ ...each, isShared: true }));
}

function heldBy(binding: Binding, evaluator: Evaluator): AbstractValue | undefined {
  const definition = binding.defs.findLast(({ type }) => type !== 'Type');
  const writes = binding.references.filter((reference) => reference.isWrite()).map(({ identifier }) => identifier);
  if (definition?.type === 'FunctionName') return writes.length === 0 ? evaluator.evaluate(definition.node) : undefined;
  if (definition?.type !== 'Variable') return undefined;

  const options: AbstractValue[] = [];
  let mayBeEmpty = !definition.node.init;
  for (const write of writes) {
    const source = sourceOf(write);
    if (source && isEmptyValue(source)) mayBeEmpty = true;
    else if (source && extendsQuery(source, binding, options[0])) continue;
    else {
      const written = source
        ? (pushedInto(source, binding, evaluator) ?? evaluator.evaluate(source))
        : unpacked(write, evaluator);
      if (!written) return undefined;
      options.push(written);
    }
  }
  const held = oneOf(options);
  return held && mayBeEmpty ? partial(held) : held;
}

function sourceOf(target: Node): Node | undefined {
  const { parent } = target;
  if (parent?.type === 'VariableDeclarator') return parent.init ?? undefined;
  return parent?.type === 'AssignmentExpression' && parent.operator === '=' ? parent.right : undefined;
}

/** `safeAwait` of `const { safeAwait } = require('errslot')`. */
function unpacked(target: Node, evaluator: Evaluator): AbstractValue | undefined {
  const entry = target.parent;
  if (entry?.type !== 'Property') return undefined;
  const [key, source] = [keyOf(entry), sourceOf(entry.parent)];
  return key !== undefined && source ? evaluator.member(source, key) : undefined;
}

/** `query = query.eq(…)` leaves a builder what it was. */
function extendsQuery(source: Node, { name }: Binding, held: AbstractValue | undefined): boolean {
  const root = chainRootOf(source);
  if (!held?.members || root.type !== 'Identifier' || root.name !== name) return false;
  let end: Node = root;
  for (let step = methodCallOn(end); step && memberOf(held, step.name); step = methodCallOn(end)) end = step.call;
  return end === innermost(source);
}

/** `const jobs = []; jobs.push(safeAwait(…))`. */
function pushedInto(source: Node, binding: Binding, evaluator: Evaluator): AbstractValue | undefined {
  const literal = innermost(source);
  if (literal.type !== 'ArrayExpression' || literal.elements.length > 0) return undefined;
  const pushed = readsOf(binding).flatMap((read): TSESTree.Node[] => {
    const step = methodCallOn(read);
    return step?.name === 'push' ? step.call.arguments : [];
  });
  const each = oneOf(pushed.map((node) => evaluator.resultValueOf(node)));
  return each && listOf(each);
}

/** The reads that may take a result out of the variable: not `jobs.push(…)`, `jobs.length` or `query = query.eq(…)`. */
export function takingReadsOf(binding: Binding): Node[] {
  return readsOf(binding).filter((read) => !onlyBuilds(read, binding));
}

function onlyBuilds(read: Node, { name }: Binding): boolean {
  const member = memberAccessOn(read);
  if (member && /^(?:push|length)$/.test(keyOf(member) ?? '')) return true;
  let end = read;
  for (let step = methodCallOn(end); step && step.name !== 'throwOnError'; step = methodCallOn(end)) end = step.call;
  const target = end === read ? undefined : targetOf(end);
  return target?.type === 'Identifier' && lastNameOf(target) === name;
}
