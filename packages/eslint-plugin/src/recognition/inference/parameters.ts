import { type AbstractValue, memberOf } from '../../model/abstract-values.js';
import type { Node } from '../../syntax/ast.js';
import { isFunction } from '../../syntax/functions.js';
import { keyOf } from '../../syntax/keys.js';
import { readsOf } from '../../syntax/references.js';
import { lookUp } from '../../syntax/variables.js';
import type { Evaluator } from '../evaluator.js';
import { oneOfKnown, withoutResults, withWrittenType } from './source-values.js';
import { givenByStore } from './stores.js';

/** What a parameter holds: by its written type, by each `new` in the same file, or by the store that calls its function. */
export function evaluateParameter(name: Node, evaluator: Evaluator): AbstractValue | undefined {
  const given = givenToConstructor(name, evaluator) ?? givenToCallback(name, evaluator);
  return withWrittenType(given, () => writtenTypeOf(name, evaluator));
}

function givenToCallback(target: Node, evaluator: Evaluator): AbstractValue | undefined {
  const { parent } = target;
  if (isFunction(parent)) return givenByStore(parent, parent.params.indexOf(target as never), evaluator);
  const place = placeInPattern(target);
  const owner = place && givenToCallback(place.pattern, evaluator);
  return owner && memberOf(owner, place.key);
}

/** What the annotation on a name, or on a pattern around it, says that it holds. */
export function writtenTypeOf(target: Node, evaluator: Evaluator): AbstractValue | undefined {
  if ('typeAnnotation' in target && target.typeAnnotation)
    return withoutResults(evaluator.evaluateType(target.typeAnnotation));
  const place = placeInPattern(target.parent?.type === 'AssignmentPattern' ? target.parent : target);
  const owner = place && writtenTypeOf(place.pattern, evaluator);
  return owner && withoutResults(memberOf(owner, place.key));
}

/** The pattern that `target` is an entry of, and its key there. */
export function placeInPattern(target: Node): { pattern: Node; key: string } | undefined {
  const { parent } = target;
  if (parent?.type === 'ArrayPattern')
    return { pattern: parent, key: String(parent.elements.indexOf(target as never)) };
  const key = parent?.type === 'Property' && parent.parent.type === 'ObjectPattern' ? keyOf(parent) : undefined;
  return key === undefined ? undefined : { pattern: parent!.parent!, key };
}

function givenToConstructor(name: Node, evaluator: Evaluator): AbstractValue | undefined {
  const withDefault = name.parent?.type === 'AssignmentPattern' ? name.parent : undefined;
  const bare = withDefault ?? name;
  const parameter = bare.parent?.type === 'TSParameterProperty' ? bare.parent : bare;
  const method = parameter.parent?.parent;
  if (method?.type !== 'MethodDefinition' || method.kind !== 'constructor') return undefined;

  const { id, parent: around } = method.parent.parent;
  const binding = id && lookUp(id.name, around, evaluator.sourceCode);
  const index = method.value.params.indexOf(parameter as never);
  const given = (binding ? readsOf(binding) : []).flatMap(({ parent }) =>
    parent?.type === 'NewExpression' ? (parent.arguments[index] ?? []) : [],
  );
  const values = [...given, ...(withDefault ? [withDefault.right] : [])].map(evaluator.evaluate);
  return values.every(Boolean) ? withoutResults(oneOfKnown(values)) : undefined;
}
