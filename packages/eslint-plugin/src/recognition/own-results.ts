// A quick look at a file, which spares most files the evaluation of every call.
import type { Node, SourceCode } from '../syntax/ast.js';
import { callTaking, lastNameOf } from '../syntax/calls.js';
import { nodeAt } from '../syntax/descendants.js';
import { outermost } from '../syntax/transparent.js';
import { hasHelperByUse } from './by-use.js';
import { LITERAL_HINT } from './inference/literals.js';
import { SUPABASE_HINT } from './libraries/supabase-client.js';
import { LIBRARY_HINT } from './modules.js';

/** A key that tells an outcome, or the error's place in a tuple type. Each match ends in that word. */
const OUTCOME_WORD =
  /[{,;]\s*(?:err(?:or)?|serverError|success|ok)(?=\s*\??[:,}])|\bis(?:Err|Ok|Success)(?=\s*\()|\[[^\]\n]{0,60}(?:Error|err(?:or)?(?=\??:))/g;

/** False where nothing in the file itself can show a call to give a result. */
export function mayShowResults(sourceCode: SourceCode): boolean {
  const { text } = sourceCode;
  if (LIBRARY_HINT.test(text) || SUPABASE_HINT.test(text) || LITERAL_HINT.test(text)) return true;
  for (const { index, 0: match } of text.matchAll(OUTCOME_WORD)) {
    if (describesOutcome(nodeAt(index + match.length - 1, sourceCode))) return true;
  }
  return hasHelperByUse(sourceCode);
}

/** The same words are far more often in a comment, a list of parameters, or an object that is only logged. */
function describesOutcome(word: Node): boolean {
  const holder = word.parent;
  if (word.type !== 'Identifier' || !holder) return false;
  if (holder.type === 'Property') return holder.parent.type === 'ObjectExpression' && mayBeReturned(holder.parent);
  if (holder.type !== 'TSTypeReference' && holder.type !== 'TSQualifiedName')
    return /Definition$|Signature$|^TS(?:NamedTupleMember|ParameterProperty)$/.test(holder.type);
  let outer: Node = holder;
  while (outer.parent?.type.startsWith('TS') && outer.type !== 'TSTupleType') outer = outer.parent;
  return outer.type === 'TSTupleType';
}

function mayBeReturned(literal: Node): boolean {
  const callee = callTaking(literal)?.callee;
  if (!callee) return outermost(literal).parent?.type !== 'ThrowStatement';
  // `resolve` of an executor may have any name.
  return callee.type === 'Identifier' ? callee.parent.type === 'CallExpression' : lastNameOf(callee) === 'resolve';
}
