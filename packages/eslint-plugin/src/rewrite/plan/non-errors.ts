import type { Node, SourceCode, Variable } from '../../syntax/ast.js';
import { lastNameOf } from '../../syntax/calls.js';
import { someDescendant } from '../../syntax/descendants.js';
import { isEmptyValue } from '../../syntax/empty.js';
import { couldNameError } from '../../syntax/error-names.js';
import { nodeIndexOf } from '../../syntax/node-index.js';
import { encloses } from '../../syntax/ordered.js';
import { perFile } from '../../syntax/per-file.js';
import { innermost, outermost } from '../../syntax/transparent.js';
import { lookUp } from '../../syntax/variables.js';
import { certainFactsOf } from './callee-facts.js';
import { ownerNameOf } from './name-ideas.js';
import type { TryFacts } from './try-facts.js';

// These guess by name whether a class or a value is an Error, and whether a type guard looks for something else.
const NAMES_ERROR = /Err|ERR|Exception|Failure|(?:^|_)(?:err|exception|failure)|^Object$/;
const FINDS_NON_ERROR = /^is(?:Redirect|HttpError|Response|RouteErrorResponse|NotFound|Cancel)$/;

/** Whether the source shows that this handler may catch something other than an Error, whatever is assumed. */
export function showsNonError({ statement: { block, handler }, contents, context, sourceCode }: TryFacts): boolean {
  if (sourceCode.getDeclaredVariables(handler).some(expectsNonError)) return true;
  const calls = contents.pauses.map((pause) => (pause.type === 'AwaitExpression' ? innermost(pause.argument) : pause));
  if (calls.some((call) => call.type === 'CallExpression' && certainFactsOf(call.callee, context)?.throwsRedirect))
    return true;

  const { throws, throwers } = nonErrorThrowsOf(sourceCode);
  const leadsToOne = (node: Node): boolean =>
    throws.has(node) || (node.type === 'CallExpression' && throwers.has(lastNameOf(node.callee)));
  return throws.size > 0 && someDescendant(block, sourceCode, leadsToOne);
}

/** Each `throw` of what is plainly no Error, and the names of the functions that they stand in. */
const nonErrorThrowsOf = perFile((sourceCode) => {
  const throws = nodeIndexOf(sourceCode).throws.filter(({ argument }) => isNonError(innermost(argument), sourceCode));
  return { throws: new Set<Node>(throws), throwers: new Set<string | undefined>(throws.map(ownerNameOf)) };
});

/** A literal, or by its name a response, a redirect or some other value. */
function isNonError(thrown: Node, sourceCode: SourceCode): boolean {
  if (thrown.type === 'CallExpression' || thrown.type === 'NewExpression') {
    return /^(?:Response|json|redirect)$/.test(lastNameOf(thrown.callee) ?? '');
  }
  if (thrown.type !== 'Identifier') return /^(?:(?:Template)?Literal|(?:Array|Object)Expression)$/.test(thrown.type);
  return !couldNameError(thrown.name) && lookUp(thrown.name, thrown, sourceCode)?.defs[0]?.type !== 'CatchClause';
}

/** `e instanceof Response`, `isRedirect(e)` or `typeof e === 'string'`. */
function expectsNonError({ references }: Variable): boolean {
  return references.some(({ identifier }) => {
    const { parent } = outermost(identifier);
    if (parent?.type === 'SwitchStatement') return true;
    if (parent?.type === 'CallExpression') return FINDS_NON_ERROR.test(lastNameOf(parent.callee) ?? '');
    if (parent?.type === 'UnaryExpression') {
      const test = parent.parent;
      return (
        parent.operator === 'typeof' &&
        !(test.type === 'BinaryExpression' && [test.left, test.right].some(isTextObject))
      );
    }
    if (parent?.type !== 'BinaryExpression' || !/^(?:instanceof|[!=]==?)$/.test(parent.operator)) return false;
    const other = encloses(parent.left, identifier) ? parent.right : parent.left;
    return !isEmptyValue(other) && !NAMES_ERROR.test(lastNameOf(other) ?? '');
  });
}

function isTextObject(node: Node): boolean {
  return node.type === 'Literal' && node.value === 'object';
}
