import { recognizerOf } from '../../recognition/recognizer.js';
import type { Context, Node, SourceCode, TSESTree, Variable } from '../../syntax/ast.js';
import { chainRootOf, dottedNameOf, lastNameOf } from '../../syntax/calls.js';
import { someDescendant } from '../../syntax/descendants.js';
import { isFunction } from '../../syntax/functions.js';
import { globalNameOf } from '../../syntax/globals.js';
import { isLoggerCall } from '../../syntax/loggers.js';
import { lookUp } from '../../syntax/variables.js';
import { constantValueOf } from './variable-facts.js';

type Call = TSESTree.CallExpression | TSESTree.NewExpression;

/** Built-ins that throw only for a value that fights being turned into text or a number. */
const HARMLESS_GLOBAL = /^(?:Boolean|Number|String|Array\.isArray|Date(?:\.now)?|performance\.now|Math\.\w+|\w*Error)$/;
const ADDS_TO_COLLECTION = /^(?:push|add|set|delete|clear)$/;

// The kinds of call that `guardAwaits` vouches for. These patterns guess them by name.
const LOG = /^(?:log|debug)$/;
const SETTER = /^(?:set[A-Z]\w*|this\.setState)$/;
const NOTIFICATION =
  /^(?:(?:window\.)?alert|notify|(?:show|add|enqueue)(?:Toast|Snackbar|Notification)|toast|(?:this\.)?\$?(?:toast|message|notifications?)\.(?:success|error|info|warn|warning|loading|dismiss|show))$/;
const TRANSLATION = /^(?:(?:this|i18n|i18next)\.)?\$?t$/;
const RESPONSE = /^(?:(?:Next)?Response(?:\.json)?|json|typedjson|[oO]k|[eE]rr)$/;
const REPLY = { object: /^(?:res|response|reply|c)$/, method: /^(?:status|code|json|send|sendStatus)$/ };

/** Whether the call logs, sets state, notifies or builds a response. Its arguments are another question. */
export function isVouchedCall(call: Call, context: Context): boolean {
  const { sourceCode } = context;
  const root = chainRootOf(call.callee);
  const variable = root.type === 'Identifier' ? lookUp(root.name, root, sourceCode) : undefined;
  if (isHarmlessBuiltIn(call, variable, sourceCode)) return true;
  if (!hasVouchedName(call, variable)) return false;

  // What is known of the function outranks its name.
  const known = recognizerOf(context).factsOf(call.callee);
  if (known?.neverReturns || known?.throwsRedirect) return false;
  const definition = constantValueOf(variable);
  const isWrittenHere = isFunction(definition) || definition?.type === 'ObjectExpression';
  return !isWrittenHere || !someDescendant(definition, sourceCode, (node) => mayThrow(node, sourceCode));
}

function hasVouchedName(call: Call, variable: Variable | undefined): boolean {
  const name = dottedNameOf(call.callee) ?? '';
  const definition = variable?.defs[0];
  if (call.type === 'NewExpression') return name.endsWith('Response') && RESPONSE.test(name);
  if (isLoggerCall(call) || LOG.test(name) || NOTIFICATION.test(name) || TRANSLATION.test(name)) return true;
  // A state setter comes from a hook or a prop. An imported `setCookie` is something else.
  if (SETTER.test(name)) return definition?.type !== 'ImportBinding';
  // Where it is not returned, `ok(…)` is as likely to be an assertion, and `json(…)` a parser.
  if (RESPONSE.test(name)) return name.includes('.') || call.parent.type === 'ReturnStatement';
  return (
    definition?.type === 'Parameter' &&
    REPLY.object.test(variable!.name) &&
    REPLY.method.test(lastNameOf(call.callee) ?? '') &&
    // `res.json()` parses, and `res.json(body)` replies.
    call.arguments.length > 0
  );
}

function isHarmlessBuiltIn({ callee }: Call, variable: Variable | undefined, sourceCode: SourceCode): boolean {
  if (HARMLESS_GLOBAL.test(globalNameOf(callee, sourceCode))) return true;
  const value = callee.type === 'MemberExpression' && callee.object.type === 'Identifier' && constantValueOf(variable);
  if (!value || !ADDS_TO_COLLECTION.test(lastNameOf(callee) ?? '')) return false;
  if (value.type === 'NewExpression') return /^(?:Map|Set)$/.test(globalNameOf(value.callee, sourceCode));
  return value.type === 'ArrayExpression';
}

/** Whether this part of a function that the file defines belies its name. */
function mayThrow(node: Node, sourceCode: SourceCode): boolean {
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return node.type === 'ThrowStatement';
  const root = chainRootOf(node.callee);
  const variable = root.type === 'Identifier' ? lookUp(root.name, root, sourceCode) : undefined;
  if (isHarmlessBuiltIn(node, variable, sourceCode)) return false;
  return isFunction(constantValueOf(variable)) || !hasVouchedName(node, variable);
}
