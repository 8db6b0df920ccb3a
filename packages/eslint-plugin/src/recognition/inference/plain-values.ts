import type { Node } from '../../syntax/ast.js';
import { lastNameOf, methodCallOn } from '../../syntax/calls.js';
import { keyOf } from '../../syntax/keys.js';
import { bindingOf, isReassigned, readsOf } from '../../syntax/references.js';
import { innermost } from '../../syntax/transparent.js';
import type { Evaluator } from '../evaluator.js';

const PRIMITIVE = /^(?:Literal|TemplateLiteral|(?:Binary|Unary)Expression|JSXElement|JSXFragment)$/;

/** These give a list of like things, in which no place means anything. */
const LIST_METHOD = /^(?:map|flatMap|filter|sort|toSorted|split|toArray|findMany)$/;

/** Whether the source shows that `node` is no result: a number, a list of rows, an object with no error in it. */
export function isPlainlyNoResult(node: Node, evaluator: Evaluator): boolean {
  if (PRIMITIVE.test(node.type)) return true;
  switch (node.type) {
    case 'ArrayExpression':
      return node.elements.every((element) => element?.type === 'SpreadElement');
    case 'ObjectExpression':
      return node.properties.every((entry) => entry.type === 'Property' && !/err/i.test(keyOf(entry) ?? 'err'));
    case 'CallExpression': {
      const isListMethod = node.callee.type === 'MemberExpression' && LIST_METHOD.test(lastNameOf(node.callee) ?? '');
      return isListMethod || !!evaluator.factsOf(node.callee)?.givesNoResult;
    }
    case 'Identifier': {
      const binding = bindingOf(node, evaluator.sourceCode);
      const declarator = binding && !isReassigned(binding) ? binding.defs[0]?.node : undefined;
      const init = declarator?.type === 'VariableDeclarator' && declarator.id.type === 'Identifier' && declarator.init;
      if (!init) return false;
      const value = innermost(init.type === 'AwaitExpression' ? init.argument : init);
      if (value.type !== 'ArrayExpression')
        return value.type === 'CallExpression' && isPlainlyNoResult(value, evaluator);
      return value.elements.length === 0 && readsOf(binding!).some((read) => methodCallOn(read)?.name === 'push');
    }
    default:
      return false;
  }
}
