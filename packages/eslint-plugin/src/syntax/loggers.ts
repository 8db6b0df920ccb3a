import type { Node, TSESTree } from './ast.js';
import { lastNameOf } from './calls.js';
import { innermost } from './transparent.js';

const LOGGER = /^[_$]?(?:console|log|logger|logging|winston|pino|consola)$|[a-z]Logger$/i;

// Not `fatal`, which ends the process in some loggers.
const LEVEL = /^(?:log|error|warn|warning|info|debug|trace|verbose|silly|notice|dir|table)$/;

/** A call such as `console.error(…)` or `this.logger.warn(…)`, which is known to return. */
export function isLoggerCall(node: Node): boolean {
  if (node.type !== 'CallExpression') return false;
  const callee = innermost(node.callee);
  if (callee.type !== 'MemberExpression') return false;
  return LEVEL.test(lastNameOf(callee) ?? '') && LOGGER.test(lastNameOf(callee.object) ?? '');
}

/** Setters, toasts, error trackers, navigation on the client, and the ways to settle a request or a promise. */
const RETURNING = [
  /^(?:this\.)?set[A-Z]\w*$/,
  /^(?:window\.)?(?:alert|next|reject|resolve|navigate|dispatch|enqueueSnackbar)$/,
  /(?:^|\.)\$?(?:toast|toastr|sonner|message|notification|notifications|notify|El(?:Message|Notification))(?:\.\w+)?$/,
  /(?:^|\.)(?:show(?:Toast|Notification)|captureException|captureMessage|router\.(?:push|replace))$/,
  /^(?:res|response|reply)(?:\.(?:status|code|json|send|sendStatus|end|redirect|render))+$/,
  /^(?:c|(?:Next)?Response)\.(?:json|text|html|redirect)$/,
];

/** Whether the name of the call suggests that it comes back to its caller. It is a guess, for when nothing is known. */
export function isReturningByName(node: Node): boolean {
  if (node.type !== 'CallExpression') return false;
  const path = pathOf(node.callee);
  return isLoggerCall(node) || RETURNING.some((pattern) => pattern.test(path));
}

/** The names along a chain, without its calls: `res.status.json` of `res.status(500).json`. */
export function pathOf(callee: Node): string {
  const names: string[] = [];
  let link = innermost(callee);
  while (link.type === 'MemberExpression' || link.type === 'CallExpression') {
    if (link.type === 'MemberExpression') names.push(lastNameOf(link) ?? '');
    link = innermost(link.type === 'MemberExpression' ? link.object : link.callee);
  }
  names.push(link.type === 'ThisExpression' ? 'this' : (lastNameOf(link) ?? ''));
  return names.reverse().join('.');
}

/** Whether `node` is part of what a logger is given. */
export function isLogged(node: Node): boolean {
  return callsAround(node).some(isLoggerCall);
}

/** The calls that `node` is part of, within its own expression, innermost first. */
export function callsAround(node: Node): TSESTree.CallExpression[] {
  const calls: TSESTree.CallExpression[] = [];
  for (let outer = node.parent; outer && !endsExpression(outer); outer = outer.parent) {
    if (outer.type === 'CallExpression') calls.push(outer);
  }
  return calls;
}

function endsExpression({ type }: Node): boolean {
  return type.endsWith('Statement') || type.includes('Function') || type === 'AssignmentExpression';
}
