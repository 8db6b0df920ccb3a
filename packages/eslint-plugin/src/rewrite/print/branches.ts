import { type Edit, insertAt } from '../../edits/edit.js';
import type { Node, SourceCode } from '../../syntax/ast.js';
import { opensLine } from '../../syntax/lines.js';
import { writeCall } from './call.js';
import { continuesLine, type Draft } from './draft.js';
import { isComment } from './excerpt.js';

/** The lines that replace the `try`. `lastSemicolon` ends the last of them where the code below would run on. */
export function writeStatements(draft: Draft, lastSemicolon: string): string[] {
  const { plan, pieces, names, excerpts, style, outer, inner, facts } = draft;
  const { handler, block } = plan.statement;
  const atOuter = (items: Parameters<typeof excerpts.passage>[0]): string[] => excerpts.passage(items, outer);
  const before = atOuter(pieces.before);

  const { handlesError } = plan;
  // A value that lands in its own variable leaves nothing to write.
  const usesSuccess = plan.usesSuccess && (plan.after.length > 0 || !names.isValueInPlace);
  const remarks = [...(usesSuccess ? [] : atOuter(pieces.after)), ...atOuter(pieces.loose)];
  const excuses = handlesError ? [] : [pieces.aboveCatch, pieces.besideCatch, pieces.handler].flatMap(atOuter);
  if (!handlesError && !usesSuccess) {
    return [...before, ...excuses, ...writeCall(draft, 'void (', `)${style.semicolon || lastSemicolon}`), ...remarks];
  }

  const slots = names.value ? `${names.error}, ${names.value}` : names.error;
  const call = [...before, ...writeCall(draft, `const [${slots}] = `, style.semicolon), ...remarks];
  const { text } = facts.sourceCode;
  const brace = opensLine(block.range[0], text) ? `${style.eol}${outer}{` : ' {';
  if (!handlesError) {
    return [...call, ...excuses, `${outer}if (!${names.error})${brace}`, ...writeSuccess(draft, inner), `${outer}}`];
  }

  const failure = [...call, ...writeFailure(draft, `${outer}if (${names.error})${brace}`)];
  if (!usesSuccess) return [...failure, `${outer}}`];
  if (plan.handlerExits) return [...failure, `${outer}}`, ...writeSuccess(draft, outer, lastSemicolon)];
  const gap = opensLine(handler.range[0], text) ? style.eol + outer : ' ';
  return [...failure, `${outer}}${gap}else${brace}`, ...writeSuccess(draft, inner), `${outer}}`];
}

/** The test, the catch parameter and the catch body. Directives about the `catch` line go with the parameter. */
function writeFailure(draft: Draft, test: string): string[] {
  const { pieces, excerpts, outer, inner } = draft;
  const annotated = (line: string, indent: string): string[] => [
    ...excerpts.passage(pieces.aboveCatch, indent),
    [line, ...pieces.besideCatch.map((comment) => excerpts.of(comment, indent))].join(' '),
  ];
  const catchParameter = writeCatchParameter(draft);
  const opening = catchParameter ? [test, ...annotated(inner + catchParameter, inner)] : annotated(test, outer);
  return [...opening, ...excerpts.passage(pieces.handler, inner)];
}

function writeCatchParameter({
  plan,
  pieces,
  names,
  excerpts,
  runtime,
  style,
  inner,
  facts,
}: Draft): string | undefined {
  const { catchParameter, statement } = plan;
  if (catchParameter.form !== 'declared') return undefined;
  const { param, body } = statement.handler;

  let target = [...pieces.onParameter, param!].map((item) => excerpts.of(item, inner)).join(' ');
  if (catchParameter.addedType && facts.dialect === 'jsdoc')
    target = `/** @type {${catchParameter.addedType}} */ ${target}`;
  else if (catchParameter.addedType) target += `: ${catchParameter.addedType}`;
  const value = catchParameter.unwraps ? `${runtime.thrownValue}(${names.error})` : names.error;
  return `${catchParameter.keyword} ${target} = ${value}${continuesLine(body.body[0], facts.sourceCode) ? ';' : style.semicolon}`;
}

function writeSuccess(draft: Draft, indent: string, lastSemicolon = ''): string[] {
  const { plan, pieces, excerpts, style, facts } = draft;
  const { sourceCode } = facts;
  const last = plan.after.at(-1);
  const mustEnd = last ? continuesLine(plan.after[0], sourceCode) : lastSemicolon;
  const use = writeUseOfValue(draft, indent);

  const rest = excerpts.passage(pieces.after, indent, (item) => {
    const lacksSemicolon = item === last && !isComment(item) && sourceCode.text[item.range[1] - 1] !== ';';
    return excerpts.of(item, indent, lacksSemicolon ? [insertAt(item.range[1], lastSemicolon)] : []);
  });
  return use ? [indent + use + (mustEnd ? ';' : style.semicolon), ...rest] : rest;
}

/** What the old statement did with its value, without a semicolon. */
function writeUseOfValue({ plan, names, excerpts, facts }: Draft, indent: string): string | undefined {
  const { carrier, passesOn, boxed } = plan;
  if (passesOn === 'nothing') return 'return';
  if (!names.value || names.isValueInPlace) return undefined;

  const value = boxed ? `${names.value}.value` : names.value;
  if (boxed && plan.fallsThrough) return `if (${names.value}) return ${value}`;
  if (!carrier || carrier.role === 'return') return `return ${value}`;
  const replaced = replaceValue(carrier.value, ` ${value}`, facts.sourceCode);
  return excerpts.of(carrier.statement, indent, [replaced]).replace(/\s*;$/, '');
}

/** Replaces all that follows the `=`, parentheses included. */
function replaceValue(value: Node, text: string, sourceCode: SourceCode): Edit {
  const operator = sourceCode.getTokenBefore(value, ({ value: token }) => token === '=')!;
  return { range: [operator.range[1], value.parent!.range[1]], text };
}
