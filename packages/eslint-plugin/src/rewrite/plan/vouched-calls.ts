import { recognizerOf } from '../../recognition/recognizer.js';
import type { Context, Node, SourceCode, TSESTree, Variable } from '../../syntax/ast.js';
import { chainRootOf, dottedNameOf, lastNameOf } from '../../syntax/calls.js';
import { type FunctionNode, isFunction } from '../../syntax/functions.js';
import { globalNameOf } from '../../syntax/globals.js';
import { isLoggerCall, pathOf } from '../../syntax/loggers.js';
import { lookUp } from '../../syntax/variables.js';
import { isAsyncCall } from './callee-facts.js';
import { constantValueOf } from './variable-facts.js';

type Call = TSESTree.CallExpression | TSESTree.NewExpression;

/** Built-ins that throw only for a value of the wrong kind, as reading a property does. */
const HARMLESS_GLOBAL =
  /^(?:Boolean|Number|String|parse(?:Int|Float)|Array\.isArray|Date(?:\.now)?|performance\.now|Math\.\w+|Object\.(?:keys|values|entries)|Map|Set|URLSearchParams|AbortController|clear(?:Timeout|Interval)|\w*Error)$/;
const ADDS_TO_COLLECTION = /^(?:push|add|set|delete|clear)$/;

// The kinds of call that `guardAwaits` vouches for. These patterns guess them by name.
const LOG = /^(?:log|debug|track|(?:Sentry\.)?(?:capture(?:Exception|Message)|addBreadcrumb))$/;
const METRIC =
  /(?:^|\.)(?:(?:metrics|statsd)\.\w+|(?:posthog|analytics)\.(?:capture|track)|\w*[cC]ounter\.(?:add|inc)|span\.(?:set(?:Tag|Attributes?)|addEvent|recordException))$/;
const SETTER = /^(?:set[A-Z]\w*|this\.setState)$/;
const NOTIFICATION =
  /^(?:(?:window\.|Alert\.)?alert|notify|(?:show|add|enqueue)(?:Toast|Snackbar|Notification)|toast|(?:this\.)?\$?(?:toast|message|notifications?)\.(?:show)?(?:[sS]uccess|[eE]rror|[iI]nfo|[wW]arn(?:ing)?|loading|dismiss|show))$/;
const TRANSLATION = /^(?:(?:this|i18n|i18next)\.)?\$?t$/;
const RESPONSE = /^(?:(?:Next)?Response(?:\.json)?|json|typedjson|[oO]k|[eE]rr)$/;
const REPLY = { object: /^(?:res|response|reply|c)$/, method: /^(?:status|code|json|send|sendStatus)$/ };
/** Methods that only read a string, a list, a result or a header. */
const READER =
  /\.(?:trim|split|join|slice|to(?:Lower|Upper)Case|(?:starts|ends)With|includes|has|isOk|isErr|(?:headers|searchParams)\.get)$/;
const READER_WITH_CALLBACK = /\.(?:map|filter|find|some|every)$/;
/** A project's own helper of one of those kinds. Such a name counts only if the source bears it out. */
const OWN_HELPER = /^(?:log|warn|report|track|printDebug)(?![a-z])|(?:Toast|(?<!parse\w*)Response)$/;

/** Whether the call logs, sets state, notifies or builds a response. Its arguments are another question. */
export function isVouchedCall(call: Call, context: Context, isVouchedFunction: (fn: FunctionNode) => boolean): boolean {
  const { sourceCode } = context;
  const root = chainRootOf(call.callee);
  const variable = root.type === 'Identifier' ? lookUp(root.name, root, sourceCode) : undefined;
  if (isHarmlessBuiltIn(call, variable, sourceCode) || isAsyncCall(call, context)) return true;

  // What is known of the function outranks its name.
  const definition = constantValueOf(variable);
  if (isFunction(definition)) return root === call.callee && isVouchedFunction(definition);
  const [callback] = call.arguments;
  if (isFunction(callback) && READER_WITH_CALLBACK.test(pathOf(call.callee))) return isVouchedFunction(callback);
  const isNamed = hasVouchedName(call, variable);
  if (!isNamed && !OWN_HELPER.test(lastNameOf(call.callee) ?? '')) return false;
  const known = recognizerOf(context).factsOf(call.callee);
  if (known?.neverReturns || known?.throwsRedirect) return false;
  return (isNamed && definition?.type !== 'ObjectExpression') || !!known?.alwaysReturns;
}

function hasVouchedName(call: Call, variable: Variable | undefined): boolean {
  const name = dottedNameOf(call.callee) ?? '';
  const definition = variable?.defs[0];
  if (call.type === 'NewExpression') return /^(?:Next)?Response$|Error$/.test(name);
  if (isLoggerCall(call) || READER.test(pathOf(call.callee))) return true;
  if ([LOG, METRIC, NOTIFICATION, TRANSLATION].some((kind) => kind.test(name))) return true;
  // A state setter comes from a hook or a prop. An imported `setCookie` is something else.
  if (SETTER.test(name)) return definition?.type !== 'ImportBinding';
  // Where it is not returned, `ok(…)` is as likely to be an assertion, and `json(…)` a parser.
  if (RESPONSE.test(name)) return name.includes('.') || isReturned(call);
  return (
    definition?.type === 'Parameter' &&
    REPLY.object.test(variable!.name) &&
    REPLY.method.test(lastNameOf(call.callee) ?? '') &&
    // `res.json()` parses, and `res.json(body)` replies.
    call.arguments.length > 0
  );
}

function isReturned({ parent }: Node): boolean {
  return parent!.type === 'ConditionalExpression' ? isReturned(parent!) : parent!.type === 'ReturnStatement';
}

function isHarmlessBuiltIn({ callee }: Call, variable: Variable | undefined, sourceCode: SourceCode): boolean {
  if (HARMLESS_GLOBAL.test(globalNameOf(callee, sourceCode))) return true;
  const value = callee.type === 'MemberExpression' && callee.object.type === 'Identifier' && constantValueOf(variable);
  if (!value || !ADDS_TO_COLLECTION.test(lastNameOf(callee) ?? '')) return false;
  if (value.type === 'NewExpression') return /^(?:Map|Set)$/.test(globalNameOf(value.callee, sourceCode));
  return value.type === 'ArrayExpression';
}
