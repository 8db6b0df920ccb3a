// Functions whose use looks like a helper's, told apart by name. A function whose source can be read is judged by that.
import type { Shape } from '../../model/shapes.js';
import type { TSESTree } from '../../syntax/ast.js';
import { dottedNameOf, lastNameOf } from '../../syntax/calls.js';
import { innermost, outermost } from '../../syntax/transparent.js';

type Call = TSESTree.CallExpression;

/** What these give depends on their arguments or on what they are called on, so one call says nothing of another. */
const PASSES_ON = /^(?:all|allSettled|race|any|resolve|once|then|catch|map|call|apply|json)$/;
/** The same, except that an awaited pair from one of these is still a sign of a helper. */
const GENERIC = /^(?:dispatch|emit|evaluate|invoke|sendMessage|postMessage|query|mutate|next|parse|require|\$?fetch)$/;
/** A query keeps the error of `refetch` as state, and that of dotenv or of a child process is seldom wanted. */
const ERROR_IS_INCIDENTAL = /^(?:refetch|config|spawnSync|sync)$/;
const READS_STATE = /^(?:get|select|find|peek|current)/;
const BUILT_INS = [Array.prototype, String.prototype, RegExp.prototype, Map.prototype, Object];

const nameOf = ({ callee }: Call): string => lastNameOf(callee) ?? '';
const isAwaited = (call: Call): boolean => outermost(call).parent?.type === 'AwaitExpression';

export function mayGiveTuple(call: Call): boolean {
  const name = nameOf(call);
  if (PASSES_ON.test(name)) return false;
  const isMethod = innermost(call.callee).type === 'MemberExpression';
  return isAwaited(call) || !(GENERIC.test(name) || (isMethod && BUILT_INS.some((owner) => name in owner)));
}

export function mayGiveObject(call: Call): boolean {
  const name = nameOf(call);
  if (!mayGiveTuple(call) || GENERIC.test(name) || ERROR_IS_INCIDENTAL.test(name)) return false;
  return isAwaited(call) || (call.arguments.length > 0 && !READS_STATE.test(name));
}

/** Slack's `client.chat.postMessage(…)` gives `{ ok, error }`, which people check although it throws. */
export function throwsDespite({ roles }: Shape, { callee }: Call): boolean {
  return roles.has('ok') && /^(?:this\.)?(?!this\.)\w+\.\w+\./.test(dottedNameOf(callee) ?? '');
}
