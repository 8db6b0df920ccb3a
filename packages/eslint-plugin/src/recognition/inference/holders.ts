// Calls that keep a value for other code to take out: React's contexts, refs and state, and Vue's refs.
import { type AbstractValue, asFunction } from '../../model/abstract-values.js';
import type { Node, TSESTree } from '../../syntax/ast.js';
import { targetOf } from '../../syntax/positions.js';
import { bindingOf, readsOf } from '../../syntax/references.js';
import type { Evaluator } from '../evaluator.js';
import { exportKeyOf } from '../modules.js';
import { withWrittenType } from './source-values.js';

type Call = TSESTree.CallExpression;

/** The member that stands for what a context provides. No code can spell it as a name. */
const PROVIDED = 'provided value';

/** For each, the member that holds its value. */
const HOLDERS: ReadonlyMap<string, string> = new Map([
  ['react createContext', PROVIDED],
  ['react useRef', 'current'],
  ['react useState', '0'],
  ['vue ref', 'value'],
  ['vue shallowRef', 'value'],
]);

const CONTEXT_READERS = new Set(['react useContext', 'react use']);

/** What `call` gives, if it makes such a holder or reads a context. */
export function throughHolder(call: Call, evaluator: Evaluator): AbstractValue | undefined {
  const name = exportKeyOf(call.callee, evaluator.sourceCode);
  const [first] = call.arguments;
  if (CONTEXT_READERS.has(name)) return first && evaluator.member(first, PROVIDED);

  const key = HOLDERS.get(name);
  if (key === undefined) return undefined;
  return evaluator.objectWith((asked) => {
    if (asked !== key) return undefined;
    const source = key === PROVIDED ? soleValueProvidedTo(call, evaluator) : first;
    const given = source && evaluator.evaluate(source);
    // `useState` calls a function that it is given.
    const held = key === '0' && given?.facts ? asFunction(given)?.returns : given;
    return withWrittenType(held, () => evaluator.evaluateType(call.typeArguments?.params[0]));
  });
}

/** `x` of `<Context.Provider value={x}>` or `<Context value={x}>`, if the file has just one of those. */
function soleValueProvidedTo(context: Call, { sourceCode }: Evaluator): Node | undefined {
  const target = targetOf(context);
  const binding = target?.type === 'Identifier' ? bindingOf(target, sourceCode) : undefined;
  const values = (binding ? readsOf(binding) : []).flatMap(({ parent }) => {
    const tag = parent?.type === 'JSXMemberExpression' ? parent.parent : parent;
    return tag?.type === 'JSXOpeningElement' ? tag.attributes.flatMap((each) => valueGivenBy(each) ?? []) : [];
  });
  return values.length === 1 ? values[0] : undefined;
}

function valueGivenBy(attribute: Node): Node | undefined {
  if (attribute.type !== 'JSXAttribute' || attribute.name.name !== 'value') return undefined;
  return attribute.value?.type === 'JSXExpressionContainer' ? attribute.value.expression : undefined;
}
