import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { memoize } from '../../syntax/memoize.js';
import { nodeIndexOf } from '../../syntax/node-index.js';
import { indexFrom } from '../../syntax/ordered.js';
import { withoutDefault } from '../../syntax/patterns.js';
import { flowRootOf } from '../../syntax/roots.js';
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
    const { assignments } = nodeIndexOf(sourceCode);
    for (const assignment of assignments.slice(...node.body.range.map((offset) => indexFrom(assignments, offset)))) {
      addAssignment(assignment, node, { statics, instance });
    }
    return { statics, instance };
  },
);

function addParameterProperty(parameter: Node, members: Map<string, Member>): void {
  const name = parameter.type === 'TSParameterProperty' ? withoutDefault(parameter.parameter) : undefined;
  if (name?.type === 'Identifier') members.set(name.name, { values: [name], isOptional: name.optional });
}

/** `this.client = …`, and `Service.instance = …`. */
function addAssignment(
  { left, right }: TSESTree.AssignmentExpression,
  { id, body }: ClassNode,
  { statics, instance }: Record<'statics' | 'instance', Map<string, Member>>,
): void {
  const key = left.type === 'MemberExpression' ? nameOf(left.property, left.computed) : undefined;
  const owner = left.type === 'MemberExpression' ? innermost(left.object) : undefined;
  const isClassName = owner?.type === 'Identifier' && owner.name === id?.name;
  const element = key !== undefined && (isClassName || owner?.type === 'ThisExpression') && memberAround(left);
  if (!element || element.type === 'Property' || element.parent !== body) return;

  const members = isClassName || element.static ? statics : instance;
  const member = members.get(key) ?? { values: [] };
  // `this.save = this.save.bind(this)` leaves a method what it was.
  if (!member.isMethod && !member.isGetter) member.values.push(right);
  members.set(key, member);
}

/** The method, field or property whose `this` is the one at `node`. */
export function memberAround(
  node: Node,
): TSESTree.MethodDefinition | TSESTree.PropertyDefinition | TSESTree.Property | undefined {
  let root = flowRootOf(node);
  while (root.type === 'ArrowFunctionExpression') root = flowRootOf(root);
  const member = root.type === 'FunctionExpression' ? root.parent : root;
  const { type } = member;
  return type === 'MethodDefinition' || type === 'PropertyDefinition' || type === 'Property' ? member : undefined;
}

function nameOf(key: Node, isComputed: boolean): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return key.type === 'Identifier' && !isComputed ? key.name : undefined;
}
