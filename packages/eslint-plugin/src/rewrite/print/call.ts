import { type Edit, insertAt } from '../../edits/edit.js';
import type { Node } from '../../syntax/ast.js';
import type { Draft } from './draft.js';
import { isComment } from './excerpt.js';

/** The lines of `const [err, value] = await safeAwait(…)`, with the guarded code's comments. */
export function writeCall(draft: Draft, opening: string, closing: string): string[] {
  const { plan, pieces, excerpts, outer, runtime } = draft;
  const { argument, expectation } = plan;
  const typeArgument = expectation?.by === 'typeArgument' ? `<${excerpts.of(expectation.type as Node, outer)}>` : '';
  const head = `${opening}await ${runtime.ignoreErrors ?? runtime.safeAwait}${typeArgument}(`;
  if (argument.form === 'block') {
    return [`${outer}${head}async ()${returnType(draft)} => {`, ...writeBody(draft), `${outer}})${closing}`];
  }

  const code = excerpts.of(argument.node, outer);
  let text = code;
  if (argument.form !== 'promise') {
    const [open, close] = surround(argument.node, draft, outer);
    const body = open + code + close;
    const arrow = `${argument.form === 'thunk' ? '' : 'async '}()${returnType(draft)} =>`;
    text = `${arrow} ${body.startsWith('{') ? `(${body})` : body}`;
  }
  return excerpts.passage(pieces.guarded, outer, (item) =>
    isComment(item) ? excerpts.of(item, outer) : `${head}${text})${closing}`,
  );
}

function writeBody(draft: Draft): string[] {
  const { plan, pieces, excerpts, inner, style } = draft;
  const { carrier } = plan;
  return excerpts.passage(pieces.guarded, inner, (item) => {
    if (item !== carrier?.statement) return excerpts.of(item, inner);
    const [open, close] = surround(carrier.value, draft, inner);
    return `return ${open}${excerpts.of(carrier.value, inner)}${close}${style.semicolon}`;
  });
}

/** What goes before and after the value that leaves the closure. */
function surround(value: Node, { plan: { boxed, expectation }, excerpts }: Draft, indent: string): [string, string] {
  const isSatisfied = expectation?.by === 'satisfies';
  const needsParentheses = value.type === 'SequenceExpression' || (isSatisfied && value.type !== 'CallExpression');
  let [open, close] = needsParentheses ? ['(', ')'] : ['', ''];
  if (isSatisfied) {
    const { type } = expectation;
    close += ` satisfies ${typeof type === 'string' ? type : excerpts.of(type, indent)}`;
  }
  if (boxed) [open, close] = [`{ value: ${open}`, `${close} }`];
  return [open, close];
}

function returnType({ plan: { expectation, boxed, carrier }, excerpts, outer }: Draft): string {
  if (expectation?.by !== 'returnType') return '';
  const { type } = expectation;
  const isReturned = !carrier || carrier.role === 'return';
  // The function's own `Promise<…>` is copied whole, to keep its line breaks.
  if (typeof type !== 'string' && isReturned && !boxed) return `: ${excerpts.of(type.parent!.parent!, outer)}`;

  const text = typeof type === 'string' ? type : excerpts.of(type, outer);
  if (!boxed) return `: Promise<${text}>`;
  if (!isReturned) return `: Promise<{ value: ${text} }>`;
  const isLoose = typeof type !== 'string' && /^TS(?:Function|Constructor|Conditional)Type$/.test(type.type);
  return `: Promise<{ value: ${isLoose ? `(${text})` : text} | PromiseLike<${text}> }>`;
}

/** The edits that make a `return` give `{ value }`. */
export function boxReturn({ argument, range }: Node & { argument: Node | null }): Edit[] {
  if (!argument) return [insertAt(range[0] + 'return'.length, ' { value: undefined }')];
  const [open, close] = argument.type === 'SequenceExpression' ? ['(', ')'] : ['', ''];
  const key = argument.type === 'Identifier' && argument.name === 'value' ? '' : 'value: ';
  return [insertAt(argument.range[0], `{ ${key}${open}`), insertAt(argument.range[1], `${close} }`)];
}
