import type { Context, Node } from '../../syntax/ast.js';
import { dottedNameOf } from '../../syntax/calls.js';
import { globalNameOf } from '../../syntax/globals.js';
import { keyOf } from '../../syntax/keys.js';
import { innermost } from '../../syntax/transparent.js';
import { lookUp } from '../../syntax/variables.js';
import { typesOf } from '../types/checker.js';
import { certainFactsOf } from './callee-facts.js';
import { constantValueOf } from './variable-facts.js';

const PLAIN_GLOBAL_CALL =
  /^(?:Boolean|Number|String|BigInt|parseInt|parseFloat|JSON\.(?:parse|stringify)|Object\.(?:keys|values|entries)|Array\.(?:from|isArray)|Buffer\.(?:from|concat)|Date\.now|Response\.(?:json|redirect|error)|Math\.\w+)$/;
const PLAIN_GLOBAL_CLASS = /^(?:\w*Error|Map|Set|Date|RegExp|URL|Response|Uint8Array)$/;
const NEXT_RESPONSE = /^NextResponse(?:\.(?:json|redirect|rewrite|next))?$/;

/** Bounds the search through constants, which may be vast or, as in `const a = b, b = a`, circular. */
const MAX_STEPS = 100;

/** Whether awaiting the expression is sure to give back the same value. */
export function isNeverThenable(expression: Node, context: Context): boolean {
  if (isPlain(expression, context, { steps: 0 }, false)) return true;
  return typesOf(context.sourceCode)?.isNeverThenable(expression) ?? false;
}

function isPlain(expression: Node, context: Context, spent: { steps: number }, isAliased: boolean): boolean {
  const { sourceCode } = context;
  if (++spent.steps > MAX_STEPS) return false;
  const node = innermost(expression);
  const all = (...parts: Node[]): boolean => parts.every((part) => isPlain(part, context, spent, isAliased));
  switch (node.type) {
    case 'AwaitExpression':
    case 'Literal':
    case 'JSXElement':
    case 'JSXFragment':
    case 'TemplateLiteral':
    case 'ArrayExpression':
    case 'UnaryExpression':
    case 'UpdateExpression':
    case 'BinaryExpression':
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return true;
    case 'ObjectExpression':
      // An object held in a variable may have been given a `then` since.
      return !isAliased && node.properties.every((each) => each.type === 'Property' && isHarmless(keyOf(each)));
    case 'LogicalExpression':
      // `&&` gives its left side only when that is falsy.
      return node.operator === '&&' ? all(node.right) : all(node.left, node.right);
    case 'ConditionalExpression':
      return all(node.consequent, node.alternate);
    case 'CallExpression':
      if (PLAIN_GLOBAL_CALL.test(globalNameOf(node.callee, sourceCode)) || isNextResponse(node.callee, context))
        return true;
      // What a function gives may be an object, and so be given a `then`, like any other.
      return !isAliased && !!certainFactsOf(node.callee, context)?.returnsPlainValue;
    case 'NewExpression':
      return PLAIN_GLOBAL_CLASS.test(globalNameOf(node.callee, sourceCode)) || isNextResponse(node.callee, context);
    case 'Identifier': {
      const variable = lookUp(node.name, node, sourceCode);
      if (!variable?.defs.length) return node.name === 'undefined';
      const value = constantValueOf(variable);
      return !!value && isPlain(value, context, spent, true);
    }
    default:
      return false;
  }
}

function isHarmless(key: string | undefined): boolean {
  return key !== undefined && key !== 'then' && key !== '__proto__';
}

function isNextResponse(callee: Node, { sourceCode }: Context): boolean {
  if (!NEXT_RESPONSE.test(dottedNameOf(callee) ?? '')) return false;
  const declaration = lookUp('NextResponse', callee, sourceCode)?.defs[0]?.parent;
  return declaration?.type === 'ImportDeclaration' && /^next\/server(?:\.js)?$/.test(declaration.source.value);
}
