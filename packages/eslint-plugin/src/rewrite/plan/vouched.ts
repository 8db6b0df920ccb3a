import type { Context, Node, TSESTree } from '../../syntax/ast.js';
import { callTaking, chainRootOf, dottedNameOf, lastNameOf } from '../../syntax/calls.js';
import { childrenOf } from '../../syntax/children.js';
import { enclosingFunction, type FunctionNode, isFunction } from '../../syntax/functions.js';
import { globalNameOf } from '../../syntax/globals.js';
import { isTransparent } from '../../syntax/transparent.js';
import { lookUp } from '../../syntax/variables.js';
import { isPropertyName } from '../types/mentions.js';
import { MAX_DEPTH } from './contents.js';
import { isInitialisedAt } from './variable-facts.js';
import { isVouchedCall } from './vouched-calls.js';

/** Syntax that does no more than read, combine or choose between its parts. */
const ONLY_COMBINES =
  /^(?:(?:Block|Expression|If|Empty|Return|Break|Continue)Statement|(?:Array|Object|Member|Logical|Conditional|Unary|Binary|This)Expression|(?:Array|Object|Assignment)Pattern|(?:Spread|Rest|Template)Element|(?:Template)?Literal|Property|PrivateIdentifier|VariableDeclarator)$/;

/** Whether the code cannot throw, given what `guardAwaits` vouches for. `guarded` is the `await`, which may. */
export function isVouched(root: Node, context: Context, guarded?: Node): boolean {
  const { sourceCode } = context;
  const helpers = new Map<FunctionNode, boolean>();
  const check = (node: Node, depth: number): boolean => {
    const all = (parts: Node[]): boolean => depth < MAX_DEPTH && parts.every((part) => check(part, depth + 1));
    if (node === guarded || node.type === 'TSTypeAnnotation') return true;
    if (isTransparent(node)) return all([node.expression]);
    if (isFunction(node)) return node.type !== 'FunctionDeclaration';
    switch (node.type) {
      case 'Identifier':
        return isPropertyName(node) || isReady(node, context);
      case 'VariableDeclaration':
        return (node.kind === 'const' || node.kind === 'let') && all(node.declarations);
      case 'AssignmentExpression':
        return isState(node.left, context) && all([node.left, node.right]);
      case 'UpdateExpression':
        return isState(node.argument, context) && all([node.argument]);
      case 'CallExpression':
      case 'NewExpression': {
        const isVouchedFunction = (fn: FunctionNode): boolean => {
          // One that calls itself finds `false` here.
          if (!helpers.has(fn))
            helpers.set(fn, false).set(fn, node.type === 'CallExpression' && all([...fn.params, fn.body]));
          return helpers.get(fn)!;
        };
        const isHarmless = isVouchedCall(node, context, isVouchedFunction) || isResponseBody(node, context);
        return isHarmless && all([node.callee, ...node.arguments]);
      }
      default:
        return ONLY_COMBINES.test(node.type) && !isRiskyOperator(node) && all(childrenOf(node, sourceCode));
    }
  };
  return check(root, 0);
}

function isRiskyOperator(node: Node): boolean {
  return 'operator' in node && (node.operator === 'delete' || node.operator === 'in');
}

/** Whether the name is out of its temporal dead zone. One of an outer function is taken to be. */
function isReady(name: TSESTree.Identifier, { sourceCode }: Context): boolean {
  const variable = lookUp(name.name, name, sourceCode);
  const definition = variable?.defs[0];
  if (definition?.type !== 'Variable' || definition.name === name || definition.parent.declare) return true;
  return enclosingFunction(definition.node) !== enclosingFunction(name) || isInitialisedAt(variable!, name, sourceCode);
}

/** A variable that may be assigned, a field of `this`, or a ref of React or Vue. */
function isState(target: Node, { sourceCode }: Context): boolean {
  if (target.type === 'MemberExpression') {
    return chainRootOf(target).type === 'ThisExpression' || /^(?:current|value)$/.test(lastNameOf(target) ?? '');
  }
  const definition = target.type === 'Identifier' ? lookUp(target.name, target, sourceCode)?.defs[0] : undefined;
  return definition?.type === 'Variable'
    ? /^(?:let|var)$/.test(definition.parent.kind)
    : definition?.type === 'Parameter';
}

/** The `JSON.stringify` of `new Response(JSON.stringify(body))`, which does what `Response.json` does. */
function isResponseBody(call: TSESTree.CallExpression | TSESTree.NewExpression, { sourceCode }: Context): boolean {
  const outer = callTaking(call);
  const isResponse = !!outer && /^(?:Next)?Response$/.test(dottedNameOf(outer.callee) ?? '');
  return isResponse && globalNameOf(call.callee, sourceCode) === 'JSON.stringify';
}
