import type { Node } from '../../packages/eslint-plugin/src/syntax/ast.js';
import type { HandledCall } from './handled-calls.js';

export const MUTATIONS = ['check deleted', 'slot left out', 'bare call'] as const;
export type Mutation = (typeof MUTATIONS)[number];

/** The text without the call's handling. What is removed turns into blanks, so that all else stays where it was. */
export function mutate(text: string, site: HandledCall, mutation: Mutation): string | undefined {
  const { declaration, call, errorEntry, guard, target } = site;
  const unguarded = blank(text, ...guard.range);
  if (mutation === 'check deleted') return unguarded;
  if (mutation === 'bare call') return blank(unguarded, declaration.range[0], call.range[0]);
  if (!errorEntry) return undefined;
  const [start, end] = errorEntry.range;
  const comma = target.type === 'ObjectPattern' ? /^\s*,/.exec(text.slice(end, target.range[1])) : null;
  return blank(unguarded, start, end + (comma?.[0].length ?? 0));
}

function blank(text: string, start: number, end: number): string {
  return text.slice(0, start) + text.slice(start, end).replace(/[^\r\n]/g, ' ') + text.slice(end);
}

/** Whether the mutant still has a check that the rules accept by design: another read of the error, or a test of the value. */
export function keepsCheck({ isReadAgain, valueReads }: HandledCall, mutation: Mutation): boolean {
  if (mutation === 'bare call') return false;
  return (isReadAgain && mutation === 'check deleted') || valueReads.some(isTested);
}

function isTested(read: Node): boolean {
  const parent = read.parent!;
  if (/^(?:TSAs|TSNonNull|Chain)Expression$/.test(parent.type)) return isTested(parent);
  if (parent.type === 'MemberExpression') return parent.optional;
  if (parent.type === 'LogicalExpression') return true;
  if (parent.type === 'CallExpression')
    return (
      parent.callee.type === 'MemberExpression' &&
      'name' in parent.callee.property &&
      parent.callee.property.name === 'isArray'
    );
  return /^(?:Unary|Binary)Expression$/.test(parent.type) || ('test' in parent && parent.test === read);
}
