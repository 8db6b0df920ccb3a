import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { descendantsOf } from '../../syntax/descendants.js';
import { memoize } from '../../syntax/memoize.js';
import { withoutDefault } from '../../syntax/patterns.js';
import { innermost } from '../../syntax/transparent.js';

export type ClassNode = TSESTree.ClassDeclaration | TSESTree.ClassExpression;

/** All that a class says about one of its members. */
export interface Member {
  /** A method's function, a field's initial value, a constructor's parameter, and whatever is assigned to it. */
  values: Node[];
  annotation?: Node | undefined;
  isMethod?: boolean;
  isGetter?: boolean;
  isOptional?: boolean;
  isDecorated?: boolean;
}

export type Declarations = ReadonlyMap<string, Member>;

export const declarationsOf = memoize(
  (node: ClassNode, sourceCode: SourceCode): Record<'statics' | 'instance', Declarations> => {
    const [statics, instance] = [new Map<string, Member>(), new Map<string, Member>()];
    const elements = node.body.body.filter((each) => each.type !== 'StaticBlock' && each.type !== 'TSIndexSignature');
    for (const element of elements) {
      const members = element.static ? statics : instance;
      const key = nameOf(element.key, element.computed);
      const isDecorated = !!element.decorators?.length;
      if (key === undefined) continue;
      if (!('kind' in element)) {
        const { value, typeAnnotation: annotation, optional: isOptional } = element;
        members.set(key, { values: value ? [value] : [], annotation, isOptional, isDecorated });
      } else if (element.kind === 'constructor') {
        for (const parameter of element.value.params) addParameterProperty(parameter, instance);
      } else if (element.kind !== 'set') {
        const isGetter = element.kind === 'get';
        // Of several signatures with no body, a type checker would have to choose.
        const values = members.has(key) && !element.value.body ? [] : [element.value];
        members.set(key, { values, isGetter, isMethod: !isGetter, isDecorated });
      }
    }
    for (const element of elements) {
      if (element.value) addAssignments(element.value, element.static ? statics : instance, node, statics, sourceCode);
    }
    return { statics, instance };
  },
);

function addParameterProperty(parameter: Node, members: Map<string, Member>): void {
  const name = parameter.type === 'TSParameterProperty' ? withoutDefault(parameter.parameter) : undefined;
  if (name?.type === 'Identifier') members.set(name.name, { values: [name], isOptional: name.optional });
}

/** `this.client = …`, and `Service.instance = …`. */
function addAssignments(
  value: Node,
  ofThis: Map<string, Member>,
  { id }: ClassNode,
  statics: Map<string, Member>,
  sourceCode: SourceCode,
): void {
  const hasOtherThis = (node: Node): boolean =>
    node !== value && /^(?:Function|Class)(?:Expression|Declaration)$/.test(node.type);
  for (const node of descendantsOf(value, sourceCode, hasOtherThis)) {
    if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') continue;
    const owner = innermost(node.left.object);
    const isClassName = owner.type === 'Identifier' && owner.name === id?.name;
    const members = owner.type === 'ThisExpression' ? ofThis : isClassName ? statics : undefined;
    const key = nameOf(node.left.property, node.left.computed);
    if (!members || key === undefined) continue;
    const member = members.get(key) ?? { values: [] };
    // `this.save = this.save.bind(this)` leaves a method what it was.
    if (!member.isMethod && !member.isGetter) member.values.push(node.right);
    members.set(key, member);
  }
}

function nameOf(key: Node, isComputed: boolean): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return key.type === 'Identifier' && !isComputed ? key.name : undefined;
}
