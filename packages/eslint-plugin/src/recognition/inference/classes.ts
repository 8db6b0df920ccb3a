import { type AbstractValue, asFunction, memberOf } from '../../model/abstract-values.js';
import type { Content, Variant } from '../../model/object-variants.js';
import type { Node, TSESTree } from '../../syntax/ast.js';
import { isEmptyValue } from '../../syntax/empty.js';
import type { Evaluator } from '../evaluator.js';
import { type ClassNode, type Declarations, declarationsOf, type Member, memberAround } from './class-members.js';
import { instanceOf, oneOfKnown, withWrittenType } from './source-values.js';

/** The keys by which a class sets itself up as one outcome of a call. */
const OUTCOME_MEMBER = /^(?:is(?:Ok|Err|Error|Success|Failure)|ok|success)$/;

/** A class is an object of its static members. Its `prototype` stands for any instance. */
export function evaluateClass(node: ClassNode, evaluator: Evaluator): AbstractValue {
  const { statics, instance } = declarationsOf(node, evaluator.sourceCode);
  const base = evaluator.lazily(() => (node.superClass ? evaluator.evaluate(node.superClass) : undefined));
  const objectOf = (own: Declarations, inherited: () => AbstractValue | undefined) =>
    evaluator.objectWith((key) => {
      const member = own.get(key);
      const parent = member ? undefined : inherited();
      return member ? evaluateMember(member, evaluator) : parent && memberOf(parent, key);
    });

  const staticSide = objectOf(statics, base);
  const prototype = evaluator.lazily(() => {
    const inherited = () => instanceOf(base());
    const variant = variantOfInstance(instance, node.superClass ? inherited : undefined);
    return { ...objectOf(instance, inherited), variants: variant && [variant] };
  });
  return { ...staticSide, findMember: (key) => (key === 'prototype' ? prototype() : staticSide.findMember!(key)) };
}

/** `this` or `super` in a class, or `this` in a method of an object literal. */
export function evaluateThis(
  node: TSESTree.ThisExpression | TSESTree.Super,
  evaluator: Evaluator,
): AbstractValue | undefined {
  const member = memberAround(node);
  if (!member) return undefined;
  if (member.type === 'Property') return node.type === 'Super' ? undefined : evaluator.evaluate(member.parent);

  const owner: Node | null = node.type === 'Super' ? member.parent.parent.superClass : member.parent.parent;
  const constructor = owner ? evaluator.evaluate(owner) : undefined;
  return member.static ? constructor : instanceOf(constructor);
}

function evaluateMember(
  { values, annotation, isGetter, isDecorated }: Member,
  evaluator: Evaluator,
): AbstractValue | undefined {
  // A decorator may put anything in its place, but is held to its written type.
  const given = isDecorated ? [] : values.filter((value) => !isEmptyValue(value)).map(evaluator.evaluate);
  const inferred = given.every(Boolean) ? oneOfKnown(given) : undefined;
  return isGetter ? asFunction(inferred)?.returns : withWrittenType(inferred, () => evaluator.evaluateType(annotation));
}

function variantOfInstance(
  own: Declarations,
  inherited: (() => AbstractValue | undefined) | undefined,
): Variant | undefined {
  const parent = inherited?.();
  const parentVariant = parent?.kind === 'object' ? parent.variants?.[0] : undefined;
  if (!parentVariant && ![...own.keys()].some((key) => OUTCOME_MEMBER.test(key))) return undefined;
  const keys = new Map([
    ...(parentVariant?.keys ?? []),
    ...[...own].map(([key, member]) => [key, contentOf(member)] as const),
  ]);
  return { keys, isOpen: inherited !== undefined && (parentVariant?.isOpen ?? true) };
}

function contentOf({ values, isMethod, isOptional }: Member): Content {
  const [only] = values.length === 1 ? values : [];
  if (isMethod) return 'method';
  if (only?.type === 'Literal' && typeof only.value === 'boolean') return `${only.value}`;
  if (only && isEmptyValue(only)) return only.type === 'Literal' ? 'null' : 'undefined';
  return isOptional || values.some(isEmptyValue) ? 'optional' : 'filled';
}
