import type { Node } from '../../syntax/ast.js';
import { lastNameOf } from '../../syntax/calls.js';
import { enclosingFunction } from '../../syntax/functions.js';
import { keyOf } from '../../syntax/keys.js';
import { targetOf } from '../../syntax/positions.js';
import { innermost, outermost } from '../../syntax/transparent.js';
import type { Plan } from './plan.js';

/** Verbs whose object names what they give: `getUser` gives a `user`. */
const GIVES_ITS_OBJECT = /^(?:get|fetch|load|read|find|list|create|build|make|parse|resolve|retrieve|generate|open)$/;
const RESULT_OF = new Map(
  Object.entries({ fetch: 'response', request: 'response', json: 'body', text: 'text', readFile: 'contents' }),
);
const SAYS_NOTHING = /^(?:all|allSettled|any|race|then|catch|call|apply|default)$/;
const QUALIFIER = /^(?:by|from|for|with|of|in|if|or|and|to|as|async|sync)$/;

/** Names for the error slot, best first. */
export function* errorNameIdeas({ carrier, catchParameter, statement }: Plan, pauses: Node[]): Generator<string> {
  yield 'err';
  // No one call speaks for a block of several, and `err` may be about to be declared from the slot.
  const { param } = statement.handler;
  const isShadowed = catchParameter.form === 'declared' && param?.type === 'Identifier' && param.name === 'err';
  if (isShadowed || pauses.length > 1) yield 'failure';

  const callee = wordsOf(calleeNameOf(pauses[0]!).replace(SAYS_NOTHING, ''));
  // Two words are enough: `accountErr` for `getInstallationAccount`, and `checkErr` for `checkUserAccess`.
  const action =
    callee.length <= 2 ? callee : GIVES_ITS_OBJECT.test(callee[0]!) ? callee.slice(-1) : callee.slice(0, 1);
  const stems = [wordsOf(carrier?.variable?.name ?? '').slice(-2), action];
  const specific = stems.flatMap((words) => (words.length > 0 ? camel([...words, 'err']) : []));
  yield* specific.length > 0 ? specific : ['failure'];
}

/** Names for the value slot, best first. */
export function valueNameIdeas({ carrier, returns, boxed, statement }: Plan): string[] {
  if (boxed) return ['outcome'];
  const value = carrier?.value ?? returns.at(-1)?.argument;
  const callee = value ? calleeNameOf(value) : '';
  const target = carrier?.variable && wordsOf(carrier.variable.name);
  if (target && carrier.role === 'assign') return [camel(['new', ...target]), ...objectOf(callee), 'value'];
  if (target) return [...objectOf(callee), camel(['awaited', ...target]), 'value'];
  if (!carrier || carrier.role === 'return') return [...objectOf(callee), ...objectOf(ownerNameOf(statement)), 'value'];
  return [...nameFromUse(carrier.value), ...objectOf(callee), 'result', 'value'];
}

/** `user` for `{ user: await … }`, `this.user = await …` and `setUser(await …)`; `rawUser` where a cast follows. */
function nameFromUse(value: Node): string[] {
  const outer = outermost(value);
  const parent = outer.parent!;
  let words: string[] = [];
  if (parent.type === 'Property') words = wordsOf(keyOf(parent) ?? '');
  if (parent.type === 'CallExpression') words = wordsOf(/^set([A-Z].*)/.exec(nameOf(parent.callee))?.[1] ?? '');
  const target = wordsOf(nameOf(targetOf(value)));
  if (target.length > 0) words = outer === value ? target : ['raw', ...target];
  return words.length > 0 ? [camel(words), camel(['new', ...words])] : [];
}

function objectOf(functionName: string): string[] {
  const known = RESULT_OF.get(functionName);
  if (known) return [known];
  const [verb = '', ...rest] = wordsOf(functionName);
  const end = rest.findIndex((word) => QUALIFIER.test(word));
  const object = end < 0 ? rest : rest.slice(0, end);
  return GIVES_ITS_OBJECT.test(verb) && object.length > 0 && !/^(?:all|one|many|first|unique)$/.test(camel(object))
    ? [camel(object)]
    : [];
}

/** `getUser` of `await api.getUser(id)`. */
function calleeNameOf(expression: Node): string {
  let node = innermost(expression);
  if (node.type === 'AwaitExpression') node = innermost(node.argument);
  return node.type === 'CallExpression' ? nameOf(innermost(node.callee)) : '';
}

export function ownerNameOf(statement: Node): string {
  const owner = enclosingFunction(statement);
  const { id, key } = (owner?.id ? owner : (owner?.parent ?? {})) as { id?: Node; key?: Node };
  return nameOf(id ?? key);
}

function nameOf(node: Node | undefined): string {
  // Compiled code calls `(0, module.name)()`.
  const named = node?.type === 'SequenceExpression' ? node.expressions.at(-1) : node;
  return (named && lastNameOf(named)) ?? '';
}

function wordsOf(name: string): string[] {
  const words = name.match(/\p{Lu}+s?(?!\p{Ll})\d*|\p{L}[\p{Ll}\p{Lo}\d]*/gu) ?? [];
  return words.map((word) => word.toLowerCase());
}

function camel(words: string[]): string {
  return words.map((word, index) => (index === 0 ? word : word[0]!.toUpperCase() + word.slice(1))).join('');
}
