import {
  asFunction,
  awaited,
  listOf,
  mapResults,
  memberOf,
  oneOf,
  partial,
  resultsIn,
  type AbstractValue,
} from '../../model/abstract-values.js';
import type { Node, TSESTree } from '../../syntax/ast.js';
import { chainRootOf, dottedNameOf, lastNameOf, memberAccessOn, methodCallOn } from '../../syntax/calls.js';
import { isEmptyValue } from '../../syntax/empty.js';
import { keyOf } from '../../syntax/keys.js';
import { targetOf } from '../../syntax/positions.js';
import { type Binding, readsOf } from '../../syntax/references.js';
import { innermost } from '../../syntax/transparent.js';
import { isSeenOutside } from '../../syntax/visibility.js';
import type { Evaluator } from '../evaluator.js';
import { importedNameOf } from '../imports/outline.js';
import { importedAs } from '../modules.js';
import { EACH_ITEM } from '../written-types/collections.js';
import { membersAssignedTo } from './built-up.js';
import { evaluateParameter, placeInPattern, writtenTypeOf } from './parameters.js';
import { withoutResults, withWrittenType } from './source-values.js';

/** What a variable holds, wherever it is read: known only if all that is ever put in it agrees. */
export function evaluateBinding(binding: Binding, evaluator: Evaluator): AbstractValue | undefined {
  const imported = importedAs(binding);
  if (imported) {
    const { node } = binding.defs[0]!;
    return evaluator.imported({ module: imported.module, name: importedNameOf(node) });
  }
  const first = heldBy(binding, evaluator);
  if (!first || resultsIn(first).length === 0) return first;
  // A later `query.select()` changes what a kept query gives.
  const steps = first.members ? readsOf(binding).flatMap((read) => chainedOn(read, first)) : [];
  const held = oneOf([first, ...steps]) ?? first;

  const reads = takingReadsOf(binding);
  if (reads.some((read) => methodCallOn(read)?.name === 'throwOnError')) return undefined;
  // The flow analysis follows `result[0]` and `result[1]` itself.
  const isSoleUse = reads.length <= 1 && (held.kind !== 'result' || !reads.some(memberAccessOn));
  if (isSoleUse && !isSeenOutside(binding, evaluator.parsed)) return held;
  return mapResults(held, (each) => ({ ...each, isShared: true }));
}

/** What each step of `query.eq(…).select()` leaves a builder as. */
function chainedOn(read: Node, builder: AbstractValue): AbstractValue[] {
  const steps: AbstractValue[] = [];
  for (let step = methodCallOn(read); step; step = methodCallOn(step.call)) {
    const next = asFunction(memberOf(steps.at(-1) ?? builder, step.name))?.returns;
    if (next?.kind !== 'promise' || !next.isLazy) break;
    steps.push(next);
  }
  return steps;
}

function heldBy(binding: Binding, evaluator: Evaluator): AbstractValue | undefined {
  const definitions = binding.defs.filter(({ type }) => type !== 'Type');
  const definition = definitions.findLast(({ type }) => type !== 'TSModuleName') ?? definitions[0];
  const writes = binding.references.filter((reference) => reference.isWrite()).map(({ identifier }) => identifier);
  switch (definition?.type) {
    case 'FunctionName':
    case 'ClassName': {
      // Of several signatures with no body, a type checker would have to choose.
      const isOverloaded = definitions.length > 1 && definition.node.type === 'TSDeclareFunction';
      return writes.length > 0 || isOverloaded ? undefined : evaluator.evaluate(definition.node);
    }
    case 'TSModuleName':
      return namespaceOf(definition.node, evaluator);
    case 'Parameter':
      return writes.every((write) => write === definition.name)
        ? evaluateParameter(definition.name, evaluator)
        : undefined;
    case 'Variable': {
      const held = assignedTo(binding, writes, !definition.node.init, evaluator);
      const isLiteral = definition.node.init && innermost(definition.node.init).type === 'ObjectExpression';
      const filled = held && isLiteral ? withAssignedMembers(held, binding, evaluator) : held;
      return withWrittenType(filled, () => writtenTypeOf(definition.name, evaluator));
    }
    default:
      return undefined;
  }
}

/** `const api = {}; api.save = …`. */
function withAssignedMembers(literal: AbstractValue, binding: Binding, evaluator: Evaluator): AbstractValue {
  const assigned = membersAssignedTo(binding);
  if (assigned.size === 0 || !literal.findMember) return literal;
  const { findMember } = evaluator.objectWith((key) => {
    const values = assigned.get(key)?.filter((value) => !isEmptyValue(value));
    return literal.findMember!(key) ?? (values && oneOf(values.map(evaluator.evaluate)));
  });
  return { ...literal, findMember };
}

function namespaceOf(declaration: Node, evaluator: Evaluator): AbstractValue {
  return evaluator.objectWith((key) => {
    const name = evaluator.sourceCode.scopeManager?.acquire(declaration)?.set.get(key)?.identifiers[0];
    return name && evaluator.evaluate(name);
  });
}

function assignedTo(
  binding: Binding,
  writes: readonly Node[],
  startsEmpty: boolean,
  evaluator: Evaluator,
): AbstractValue | undefined {
  const options: AbstractValue[] = [];
  let mayBeEmpty = startsEmpty;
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
  return parent?.type === 'AssignmentExpression' && /^(?:\?\?|\|\|)?=$/.test(parent.operator)
    ? parent.right
    : undefined;
}

/** `safeAwait` of `const { safeAwait } = require('errslot')`, or `tool` of `for (const tool of tools)`. */
function unpacked(target: Node, evaluator: Evaluator): AbstractValue | undefined {
  const loop = target.parent?.type === 'VariableDeclarator' ? target.parent.parent.parent : undefined;
  if (loop?.type === 'ForOfStatement') return withoutResults(evaluator.evaluate(loop.right)?.findMember?.(EACH_ITEM));
  const place = placeInPattern(target);
  const source = place && sourceOf(place.pattern);
  const job = source && jobAt(place.key, source);
  const given = job && evaluator.evaluate(job);
  if (job) return given && withoutResults(awaited(given));
  if (source) return withoutResults(evaluator.member(source, place.key));
  const owner = place && unpacked(place.pattern, evaluator);
  return owner && withoutResults(memberOf(owner, place.key));
}

/** `connect()` of `await Promise.all([connect(), load()])`, for the place `0`. */
function jobAt(place: string, source: Node): Node | undefined {
  const pause = innermost(source);
  const call = pause.type === 'AwaitExpression' ? innermost(pause.argument) : undefined;
  const list = call?.type === 'CallExpression' && dottedNameOf(call.callee) === 'Promise.all' && call.arguments[0];
  if (!list || list.type !== 'ArrayExpression') return undefined;
  return list.elements.some((each) => each?.type === 'SpreadElement')
    ? undefined
    : (list.elements[Number(place)] ?? undefined);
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
  return readsOf(binding).filter((read) => !onlyAddsTo(read, binding));
}

function onlyAddsTo(read: Node, { name }: Binding): boolean {
  const member = memberAccessOn(read);
  if (member && /^(?:push|length)$/.test(keyOf(member) ?? '')) return true;
  let end = read;
  for (let step = methodCallOn(end); step && step.name !== 'throwOnError'; step = methodCallOn(end)) end = step.call;
  const target = end === read ? undefined : targetOf(end);
  return target?.type === 'Identifier' && lastNameOf(target) === name;
}
