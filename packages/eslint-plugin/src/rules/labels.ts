import { relative, resolve } from 'node:path';
import type { ResultValue } from '../model/abstract-values.js';
import type { Context, Node, SourceCode, TSESTree } from '../syntax/ast.js';
import { chainRootOf, dottedNameOf, lastNameOf } from '../syntax/calls.js';
import { innermost } from '../syntax/transparent.js';

const LONGEST_QUOTE = 40;

/** The callee that opens a call or a chain of them: `supabase.from` of `supabase.from(…).select()`. */
function firstCalleeOf(node: Node): Node | undefined {
  let callee: Node | undefined;
  for (let inner = innermost(node); ; inner = innermost(inner)) {
    if (inner.type === 'CallExpression' || inner.type === 'NewExpression') inner = callee = inner.callee;
    else if (inner.type === 'MemberExpression') inner = inner.object;
    else if (inner.type === 'AwaitExpression') inner = inner.argument;
    else return callee;
  }
}

/** The part of `node` to underline. For a call that is its name, not its arguments. */
export function underlined(node: Node): Node {
  const inner = innermost(node);
  if (inner.type !== 'CallExpression') return node;
  const callee = firstCalleeOf(inner)!;
  return callee.loc.start.line === callee.loc.end.line ? callee : chainRootOf(callee);
}

/** How a message names `node`: its text where that is short, or else the call's name. */
export function labelOf(node: Node, sourceCode: SourceCode): string {
  const inner = innermost(node);
  if (inner.type === 'TaggedTemplateExpression') return labelOf(inner.tag, sourceCode);
  // What `then` gives comes from its callback, not from the call that opens the chain.
  if (inner.type === 'CallExpression' && lastNameOf(inner.callee) === 'then') return '.then(…)';
  const name = inner.type === 'CallExpression' ? nameOfCall(inner) : undefined;
  if (name) return name.endsWith(')') ? name : `${name}(…)`;
  const [start, end] = inner.range;
  const [text = '', ...more] = sourceCode.text.slice(start, Math.min(end, start + LONGEST_QUOTE)).split(/\r\n?|\n/);
  return more.length > 0 || end - start > LONGEST_QUOTE ? `${text}…` : text;
}

const QUERY_VERB = /^(?:select|insert|upsert|update|delete)$/;
/** Steps that only pass on what the call before them gave. */
const PASSING_STEP = /^(?:catch|finally|throwOnError|map|mapErr|andThen)$/;

/** The step of a chain that does the work: the table and verb of a query, or else its last call. */
function nameOfCall(call: TSESTree.CallExpression): string | undefined {
  const steps: TSESTree.CallExpression[] = [];
  for (let link: Node = call; link.type === 'CallExpression' || link.type === 'MemberExpression';) {
    if (link.type === 'CallExpression') steps.unshift(link);
    link = innermost(link.type === 'CallExpression' ? link.callee : link.object);
  }
  const names = steps.map(({ callee }) => lastNameOf(callee) ?? '');
  const from = names.lastIndexOf('from');
  if (from >= 0 && names[from + 1]) return `from(${quotedNameIn(steps[from]!)}).${names[from + 1]}`;
  const rpc = steps[names.indexOf('rpc')];
  if (rpc) return `rpc(${quotedNameIn(rpc)})`;

  const verb = names.findIndex((name) => QUERY_VERB.test(name));
  const last = names.findLastIndex((name) => name !== '' && !PASSING_STEP.test(name));
  const { callee } = steps[verb >= 0 ? verb : Math.max(0, last)]!;
  const owner = callee.type === 'MemberExpression' ? nameOfOwner(innermost(callee.object)) : undefined;
  return dottedNameOf(callee) ?? (owner ? `${owner}.${lastNameOf(callee)}` : lastNameOf(callee));
}

function nameOfOwner(owner: Node): string | undefined {
  const maker = owner.type === 'CallExpression' ? lastNameOf(owner.callee) : undefined;
  return maker ? `${maker}(…)` : lastNameOf(owner);
}

function quotedNameIn({ arguments: [first] }: TSESTree.CallExpression): string {
  return (first?.type === 'Literal' ? `'${String(first.value)}'` : first && dottedNameOf(first)) ?? '…';
}

/** A sentence that says which other file shows a call to give a result, or nothing. */
export function sourceNoteOf({ definedIn }: ResultValue, { cwd }: Context): string {
  return definedIn ? ` The result comes from ${relative(cwd, resolve(cwd, definedIn)).replaceAll('\\', '/')}.` : '';
}
