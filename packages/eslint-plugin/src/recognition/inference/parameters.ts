import { type AbstractValue, memberOf } from '../../model/abstract-values.js';
import type { Node } from '../../syntax/ast.js';
import { callTaking, lastNameOf } from '../../syntax/calls.js';
import { isFunction } from '../../syntax/functions.js';
import { keyOf } from '../../syntax/keys.js';
import { targetOf } from '../../syntax/positions.js';
import { readsOf } from '../../syntax/references.js';
import { outermost } from '../../syntax/transparent.js';
import { lookUp } from '../../syntax/variables.js';
import type { Evaluator } from '../evaluator.js';
import { EACH_ITEM } from '../written-types/collections.js';
import { oneOfKnown, withoutResults, withWrittenType } from './source-values.js';
import { givenByStore } from './stores.js';

const GIVES_ITEMS = /^(?:map|flatMap|forEach|filter|find|some|every)$/;
/** React's and Solid's. */
const COMPONENT_TYPE = /^(?:FC|(?:Function|Parent|Void)?Component)$/;

/** What a parameter holds: by its written type, by each `new` in the same file, or by what calls its function. */
export function evaluateParameter(name: Node, evaluator: Evaluator): AbstractValue | undefined {
  const given = givenToConstructor(name, evaluator) ?? givenToCallback(name, evaluator);
  return withWrittenType(given, () => writtenTypeOf(name, evaluator));
}

function givenToCallback(target: Node, evaluator: Evaluator): AbstractValue | undefined {
  const { parent } = target;
  if (isFunction(parent)) {
    const index = parent.params.indexOf(target as never);
    return givenByStore(parent, index, evaluator) ?? (index === 0 ? givenByOwner(parent, evaluator) : undefined);
  }
  const place = placeInPattern(target);
  const owner = place && givenToCallback(place.pattern, evaluator);
  return owner && memberOf(owner, place.key);
}

/** The item in `stores.map((store) => …)`, and the value in `connect().then((client) => …)`. */
function givenByOwner(callback: Node, evaluator: Evaluator): AbstractValue | undefined {
  const call = callTaking(callback);
  if (call?.callee.type !== 'MemberExpression' || call.arguments[0] !== outermost(callback)) return undefined;
  const method = keyOf(call.callee) ?? '';
  if (GIVES_ITEMS.test(method)) return evaluator.evaluate(call.callee.object)?.findMember?.(EACH_ITEM);
  const owner = method === 'then' ? evaluator.evaluate(call.callee.object) : undefined;
  return owner?.kind === 'promise' ? withoutResults(owner.of) : undefined;
}

/** `Props` of `const Form: FC<Props> = (props) => …`. */
function propsTypeOf(parameter: Node): Node | undefined {
  const component = parameter.parent;
  const name = isFunction(component) && component.params[0] === parameter ? targetOf(component) : undefined;
  const type = name?.type === 'Identifier' ? name.typeAnnotation?.typeAnnotation : undefined;
  if (type?.type !== 'TSTypeReference') return undefined;
  const last = type.typeName.type === 'TSQualifiedName' ? type.typeName.right : type.typeName;
  return COMPONENT_TYPE.test(lastNameOf(last) ?? '') ? type.typeArguments?.params[0] : undefined;
}

/** What the annotation on a name, or on a pattern around it, says that it holds. */
export function writtenTypeOf(target: Node, evaluator: Evaluator): AbstractValue | undefined {
  const annotation = ('typeAnnotation' in target && target.typeAnnotation) || propsTypeOf(target);
  if (annotation) return withoutResults(evaluator.evaluateType(annotation));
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
