import { type Edit, insertAt } from '../../edits/edit.js';
import type { Node, SourceCode } from '../../syntax/ast.js';
import { opensLine } from '../../syntax/lines.js';
import { localsOf } from '../plan/variable-facts.js';
import { writeCall } from './call.js';
import { continuesLine, type Draft } from './draft.js';
import { isComment, type Item } from './excerpt.js';
import { replaceOperand } from './rename.js';

/** A name, a number, a brief string, or an empty array or object. */
const SHORT_VALUE = /^(?:-?[\w$]+|(['"])[\w -]{0,20}\1|\[\]|\{\})$/;

/** The lines that replace the `try`. `lastSemicolon` ends the last of them where the code below would run on. */
export function writeStatements(draft: Draft, lastSemicolon: string): string[] {
  const { plan, pieces, excerpts, outer, facts } = draft;
  const cleanUp = plan.dropsFinally ? plan.statement.finalizer!.body : [];
  const semicolonAbove = continuesLine(cleanUp[0], facts.sourceCode) ? ';' : '';
  return [
    ...excerpts.passage(pieces.before, outer),
    ...blankLineBetween(pieces.before.at(-1), pieces.guarded[0]),
    ...writeGuard(draft, cleanUp.length > 0 ? semicolonAbove : lastSemicolon),
    ...writeClosed(pieces.cleanUp, draft, outer, lastSemicolon),
  ];
}

/** The call, and what is done with its result. */
function writeGuard(draft: Draft, lastSemicolon: string): string[] {
  const { plan, pieces, names, excerpts, runtime, style, outer, inner, facts } = draft;
  const { handler, block } = plan.statement;
  const atOuter = (items: Item[]): string[] => excerpts.passage(items, outer);

  // A value that lands in its own variable leaves nothing to write.
  const usesSuccess = plan.usesSuccess && (plan.after.length > 0 || !names.isValueInPlace);
  const remarks = [...(usesSuccess ? [] : atOuter(pieces.after)), ...atOuter(pieces.loose)];
  const excuses = [pieces.aboveCatch, pieces.besideCatch, pieces.handler];
  if (!plan.handlesError && !plan.usesSuccess) {
    const [open, close] = runtime.ignoreErrors ? ['', ''] : ['void (', ')'];
    return [
      ...excuses.flatMap(atOuter),
      ...writeCall(draft, open, close + (style.semicolon || lastSemicolon)),
      ...remarks,
    ];
  }

  const slots = names.value ? `${names.error}, ${names.value}` : names.error;
  const call = [...writeCall(draft, `const [${slots}] = `, style.semicolon), ...remarks];
  const returned = writeSingleReturn(draft);
  if (returned) return [...call, outer + returned + (style.semicolon || lastSemicolon)];

  const { text } = facts.sourceCode;
  const brace = opensLine(block.range[0], text) ? `${style.eol}${outer}{` : ' {';
  // A comment in an empty catch speaks of failure, and would be misread above the branch for success.
  if (!plan.handlesError && excuses.flat().length === 0) {
    return [...call, `${outer}if (!${names.error})${brace}`, ...writeSuccess(draft, inner), `${outer}}`];
  }

  if (returnsFirst(draft)) {
    const success = [`${outer}if (!${names.error})${brace}`, ...writeSuccess(draft, inner), `${outer}}`];
    return [...call, ...success, ...writeClosed(pieces.handler, draft, outer, lastSemicolon)];
  }

  const failure = [...call, ...writeFailure(draft, `${outer}if (${names.error})${brace}`)];
  if (!usesSuccess) return [...failure, `${outer}}`];
  if (!plan.needsElse) return [...failure, `${outer}}`, ...writeSuccess(draft, outer, lastSemicolon)];
  const gap = opensLine(handler.range[0], text) ? style.eol + outer : ' ';
  const [only, another] = pieces.after;
  if (only?.type === 'IfStatement' && !another && !writeUseOfValue(draft, inner) && isBraced(only)) {
    return [...failure, `${outer}}${gap}else ${excerpts.of(only, outer)}`];
  }
  return [...failure, `${outer}}${gap}else${brace}`, ...writeSuccess(draft, inner), `${outer}}`];
}

/** Where success only returns and the handler may go on, an early return spares the `else`. */
function returnsFirst({ plan, pieces, facts }: Draft): boolean {
  const { carrier, after, catchParameter, handlesError, statement } = plan;
  const onlyReturns = carrier?.role === 'return' || after.at(-1)?.type === 'ReturnStatement';
  if (!onlyReturns || after.length > 1 || !handlesError || facts.handlerExits) return false;
  // The handler loses its braces, so it must declare nothing.
  const declares = catchParameter.form === 'declared' || localsOf(statement.handler.body, facts.sourceCode).length > 0;
  return !declares && pieces.aboveCatch.length + pieces.besideCatch.length === 0;
}

function isBraced(arm: Node | null): boolean {
  if (arm?.type === 'IfStatement') return isBraced(arm.consequent) && isBraced(arm.alternate);
  return !arm || arm.type === 'BlockStatement';
}

/** `return !err` or `return err ? null : value`, where each outcome only returns something short. */
function writeSingleReturn({ plan, pieces, names, excerpts, outer }: Draft): string | undefined {
  const shortValueOf = ([only, another]: Item[]): string | undefined => {
    const value = !another && only?.type === 'ReturnStatement' && only.argument;
    const text = value ? excerpts.of(value, outer) : '';
    return SHORT_VALUE.test(text) && !excerpts.of(only!, outer).includes('/') ? text : undefined;
  };
  const { carrier, passesOn, boxed, fallsThrough, catchParameter } = plan;
  if (catchParameter.form === 'declared' || boxed || fallsThrough) return undefined;
  if (pieces.aboveCatch.length + pieces.besideCatch.length > 0) return undefined;

  const onFailure = shortValueOf(pieces.handler);
  const returnsSlot = (carrier?.role === 'return' || passesOn === 'value') && pieces.after.length === 0;
  const onlyReturns = !passesOn && (!names.value || names.isValueInPlace);
  const onSuccess = returnsSlot ? names.value : onlyReturns ? shortValueOf(pieces.after) : undefined;
  if (!onFailure || !onSuccess || onFailure === onSuccess) return undefined;
  if (onFailure === 'false' && onSuccess === 'true') return `return !${names.error}`;
  if (onFailure === 'true' && onSuccess === 'false') return `return ${names.error} !== null`;
  return `return ${names.error} ? ${onFailure} : ${onSuccess}`;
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
  const { plan, pieces, style, outer, facts } = draft;
  const mustEnd = plan.after.length > 0 ? continuesLine(plan.after[0], facts.sourceCode) : lastSemicolon;
  const use = writeUseOfValue(draft, indent);
  const gap = use || indent === outer ? blankLineBetween(pieces.guarded.at(-1), pieces.after[0]) : [];
  const rest = [...gap, ...writeClosed(pieces.after, draft, indent, lastSemicolon)];
  return use ? [indent + use + (mustEnd ? ';' : style.semicolon), ...rest] : rest;
}

/** The items, with `lastSemicolon` after the last statement if that has none. */
function writeClosed(items: Item[], { excerpts, facts }: Draft, indent: string, lastSemicolon: string): string[] {
  const last = items.findLast((item) => !isComment(item));
  return excerpts.passage(items, indent, (item) => {
    const lacksSemicolon = item === last && facts.sourceCode.text[item.range[1] - 1] !== ';';
    return excerpts.of(item, indent, lacksSemicolon ? [insertAt(item.range[1], lastSemicolon)] : []);
  });
}

function blankLineBetween(above: Item | undefined, below: Item | undefined): string[] {
  return above && below && below.loc.start.line > above.loc.end.line + 1 ? [''] : [];
}

/** What the old statement did with its value, without a semicolon. */
function writeUseOfValue({ plan, names, excerpts, facts }: Draft, indent: string): string | undefined {
  const { carrier, passesOn, boxed } = plan;
  if (passesOn === 'nothing') return 'return';
  if (!names.value || names.isValueInPlace) return undefined;

  const value = boxed ? `${names.value}.value` : names.value;
  if (boxed && plan.fallsThrough) return `if (${names.value}) return ${value}`;
  if (!carrier || carrier.role === 'return') return `return ${value}`;
  const replace = carrier.role === 'operand' ? replaceOperand : replaceValue;
  return excerpts.of(carrier.statement, indent, [replace(carrier.value, value, facts.sourceCode)]).replace(/\s*;$/, '');
}

/** Replaces all that follows the `=`, parentheses included. */
function replaceValue(value: Node, text: string, sourceCode: SourceCode): Edit {
  const operator = sourceCode.getTokenBefore(value, ({ value: token }) => token === '=')!;
  return { range: [operator.range[1], value.parent!.range[1]], text: ` ${text}` };
}
