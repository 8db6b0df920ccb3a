import type { Node, SourceCode } from '../../syntax/ast.js';
import { callOf, dottedNameOf, lastNameOf, memberAccessOn } from '../../syntax/calls.js';
import { keyOf } from '../../syntax/keys.js';
import { memoize } from '../../syntax/memoize.js';
import { targetOf } from '../../syntax/positions.js';
import { type Binding, bindingOf, readsOf } from '../../syntax/references.js';
import { innermost, outermost } from '../../syntax/transparent.js';
import { exportNamedBy } from '../modules.js';
import { OWN_AUTH_METHODS, OWN_FILTERS, QUERY_VERBS } from './supabase.js';

/** Text that a file must hold to use a Supabase client. */
export const SUPABASE_HINT = new RegExp(
  `[sS]upa[bB]ase|\\.from\\b[^;]{0,200}?\\.(?:${QUERY_VERBS.join('|')})\\b|\\.(?:rpc|storage\\s*\\.from|functions\\s*\\.invoke)\\b|${OWN_AUTH_METHODS.join('|')}`,
);

const SUPABASE = /supabase/i;

/**
 * Whether `node` is a Supabase client. A client usually comes from the application's own module, so we go by its name,
 * its origin, or a use that no look-alike (Knex, Drizzle, Firebase) would have.
 */
export function isSupabaseClient(node: Node, sourceCode: SourceCode): boolean {
  if (isNamedAsClient(node, sourceCode) || isUsedAsClient(node)) return true;
  const inner = innermost(node);
  const binding = inner.type === 'Identifier' ? bindingOf(inner, sourceCode) : undefined;
  return binding !== undefined && holdsClient(binding, sourceCode);
}

const holdsClient = memoize(
  (binding: Binding, sourceCode: SourceCode): boolean =>
    isDeclaredAsClient(binding, sourceCode) || readsOf(binding).some(isUsedAsClient),
);

function isNamedAsClient(node: Node, sourceCode: SourceCode): boolean {
  let named = innermost(node);
  if (named.type === 'AwaitExpression') named = innermost(named.argument);
  if (named.type === 'CallExpression') named = named.callee;
  return SUPABASE.test(lastNameOf(named) ?? '') || SUPABASE.test(exportNamedBy(named, sourceCode)?.module ?? '');
}

function isDeclaredAsClient({ defs: [definition] }: Binding, sourceCode: SourceCode): boolean {
  if (definition?.name.type !== 'Identifier') return false;
  const { typeAnnotation, parent } = definition.name;
  if (typeAnnotation) return SUPABASE.test(sourceCode.getText(typeAnnotation));
  return parent.type === 'VariableDeclarator' && parent.init !== null && isNamedAsClient(parent.init, sourceCode);
}

function isUsedAsClient(node: Node): boolean {
  const path: string[] = [];
  let end = node;
  for (let member = memberAccessOn(end); member; member = memberAccessOn(end)) {
    path.push(keyOf(member) ?? '');
    end = callOf(member) ?? member;
  }
  const [first, second = '', ...rest] = path[0] === 'schema' ? path.slice(1) : path;

  if (first === 'auth') return OWN_AUTH_METHODS.includes(second);
  if (first === 'from' && !QUERY_VERBS.includes(second)) return false;
  if (first === 'from' && rest.some((step) => OWN_FILTERS.includes(step))) return !isCapitalised(node);
  const isRequest =
    first === 'from' || first === 'rpc' || /^(?:storage\.from|functions\.invoke)$/.test(`${first}.${second}`);
  return isRequest && takesKey(end, first === 'from' ? /^(?:data|error)$/ : /^error$/);
}

/** `Enumerable.from(xs).select(…).single()` is LINQ. */
function isCapitalised(node: Node): boolean {
  return /^[A-Z]/.test(dottedNameOf(node) ?? '');
}

function takesKey(call: Node, key: RegExp): boolean {
  const { parent } = outermost(call);
  const target = parent?.type === 'AwaitExpression' ? targetOf(parent) : undefined;
  if (target?.type !== 'ObjectPattern') return false;
  return target.properties.some((property) => property.type === 'Property' && key.test(keyOf(property) ?? ''));
}
