import type { Context, Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { callTaking, lastNameOf } from '../../syntax/calls.js';
import { someDescendant } from '../../syntax/descendants.js';
import { isFunction } from '../../syntax/functions.js';
import { isLoggerCall } from '../../syntax/loggers.js';
import { isDiscarded, targetOf } from '../../syntax/positions.js';
import { bindingOf, readsOf } from '../../syntax/references.js';
import { plainlyExits } from '../../syntax/returns.js';
import { encloses } from '../../syntax/ordered.js';
import { innermost, outermost } from '../../syntax/transparent.js';
import type { LostError } from '../faults.js';
import { isNamedAsHarmless, isNamedAsWrite, isWrite } from '../guesses/actions.js';
import { isNamedAsLeaving } from '../guesses/names.js';
import { isPermissionText, showsFailure } from '../guesses/notices.js';
import { carryOutwards, isTruthy, type Step } from './empty-value.js';
import { statementsAfter } from './later-steps.js';
import { endsWith, isFailingExit, isRefusal } from './refusals.js';

/** Why a check of the value alone is not enough. */
export type Danger = 'permission' | 'writtenBack' | 'write';

/** How many variables an empty value is followed through. */
const MAX_COPIES = 4;
/** And how many reads of each, so that a generated function takes bounded time. */
const MAX_READS = 16;

/** What goes wrong when the call fails, if it is worse than that the work stops or a display stays empty. */
export function dangerOf({ result, exposedReads }: LostError, { sourceCode }: Context): Danger | undefined {
  const ends = endsOf(
    exposedReads.map((node) => ({ node, value: 'nothing' })),
    sourceCode,
  );
  const throws = (end: Step): boolean =>
    endsWith(armsAt(end)?.taken, (last) => last.type === 'ThrowStatement' || isFailingExit(last));
  if (result.purpose === 'write') return ends.some(throws) ? undefined : 'write';
  // A write that we only guess at is let off where its failure is at least reported as one.
  if (isWrite(result)) return ends.some((end) => reportsFailure(end, sourceCode)) ? undefined : 'write';
  const dangers = ends.map((end) => dangerAt(end, sourceCode));
  return dangers.includes('writtenBack') ? 'writtenBack' : dangers.find(Boolean);
}

/** Where the empty values of `starts` end up, through copies, leaving out what a guard keeps them from. */
function endsOf(starts: readonly Step[], sourceCode: SourceCode, copies = 0): Step[] {
  const ends: Step[] = [];
  const guards: Step[] = [];
  for (const start of [...starts].sort((one, other) => one.node.range[0] - other.node.range[0]).slice(0, MAX_READS)) {
    if (guards.some((guard) => keepsFrom(guard, start.node))) continue;
    const end = carryOutwards(start, sourceCode);
    // In `row && row.role !== 'guest'`, the first read decides.
    if (ends.some(({ node }) => node === end.node)) continue;
    const name = targetOf(end.node);
    const copy = name?.type === 'Identifier' && copies < MAX_COPIES ? bindingOf(name, sourceCode) : undefined;
    const reads =
      copy && end.value !== 'underLimit' ? readsOf(copy).filter(({ range }) => range[0] > end.node.range[1]) : [];
    const reached = [
      end,
      ...endsOf(
        reads.map((node) => ({ node, value: end.value })),
        sourceCode,
        copies + 1,
      ),
    ];
    ends.push(...reached);
    guards.push(...reached.filter((each) => armsAt(each)));
  }
  return ends;
}

interface Arms {
  readonly guard: TSESTree.IfStatement;
  /** The arm that a failure takes, and the one that it misses. */
  readonly taken: Node | null;
  readonly missed: Node | null;
}

function armsAt({ node, value }: Step): Arms | undefined {
  const guard = node.parent;
  if (guard?.type !== 'IfStatement' || value === 'underLimit') return undefined;
  const [taken, missed] = isTruthy(value) ? [guard.consequent, guard.alternate] : [guard.alternate, guard.consequent];
  return { guard, taken, missed };
}

function keepsFrom(end: Step, node: Node): boolean {
  const { guard, taken, missed } = armsAt(end)!;
  if (node.range[0] < end.node.range[1]) return false;
  return (!!missed && encloses(missed, node)) || (leaves(taken) && encloses(guard.parent, node));
}

function leaves(arm: Node | null): boolean {
  return (
    plainlyExits(arm) ||
    endsWith(arm, (last) => {
      if (isFailingExit(last)) return true;
      const call = last.type === 'ExpressionStatement' ? last.expression : undefined;
      if (call?.type === 'CallExpression')
        return call.callee.type === 'Identifier' && isNamedAsLeaving(call.callee.name);
      return last.type === 'ContinueStatement' || last.type === 'BreakStatement';
    })
  );
}

function dangerAt(end: Step, sourceCode: SourceCode): Danger | undefined {
  const { node, value } = end;
  const arms = armsAt(end);
  if (arms) return letsThrough(arms, sourceCode) ? 'permission' : undefined;
  if (value === 'underLimit') return isDisplayed(node) ? undefined : 'permission';
  if (value === 'true' && node.parent?.type === 'ReturnStatement') return 'permission';
  const call = value === 'default' ? callTaking(node) : undefined;
  return call && isAwaitedWrite(call) ? 'writtenBack' : undefined;
}

function letsThrough({ guard, taken, missed }: Arms, sourceCode: SourceCode): boolean {
  const has = (code: Node | null, test: (node: Node) => boolean): boolean =>
    !!code && someDescendant(code, sourceCode, test, isFunction);
  const refuses = (node: Node): boolean => isRefusal(node, sourceCode);
  if (endsWith(taken, refuses)) return false;
  if (has(taken, isAction)) return true;
  if (leaves(taken)) {
    return endsWith(
      taken,
      (last) =>
        last.type === 'ReturnStatement' && !!last.argument && isPermissionText(sourceCode.getText(last.argument)),
    );
  }

  const rest = statementsAfter(guard);
  if (rest[0] && refuses(rest[0])) return false;
  if (endsWith(missed, refuses) || (leaves(missed) && has(missed, showsFailure))) return true;
  // A look-up that guards a write, or a check that is made only where there is something to check.
  return (leaves(missed) || has(missed, refuses)) && rest.some((statement) => has(statement, isAction));
}

/** A write, or any call that is awaited for its effect alone. */
function isAction(node: Node): boolean {
  const call = node.type === 'AwaitExpression' && isDiscarded(node) ? innermost(node.argument) : undefined;
  if (call?.type !== 'CallExpression') return isAwaitedWrite(node);
  return !isLoggerCall(call) && !isNamedAsHarmless(lastNameOf(call.callee) ?? '');
}

/** `set.add(id)` and `params.delete(key)` are named as writes too, but nobody waits for them. */
function isAwaitedWrite(node: Node): boolean {
  if (!isNamedAsWrite(node)) return false;
  let end = outermost(node);
  while (
    end.parent?.type === 'MemberExpression' ||
    (end.parent?.type === 'CallExpression' && end.parent.callee === end)
  )
    end = outermost(end.parent);
  const outer = callTaking(end) ?? end;
  return [end, outer].some((each) => /^(?:AwaitExpression|ReturnStatement)$/.test(outermost(each).parent!.type));
}

function isDisplayed(node: Node): boolean {
  let outer = node;
  while (outer.parent && /Expression$/.test(outer.parent.type)) outer = outer.parent;
  return outer.parent?.type === 'JSXExpressionContainer';
}

function reportsFailure(end: Step, sourceCode: SourceCode): boolean {
  const arms = armsAt(end);
  if (!arms) return false;
  const { guard, taken, missed } = arms;
  const tells = (node: Node): boolean => isRefusal(node, sourceCode) || showsFailure(node) || isLoggerCall(node);
  const onFailure = taken ? [taken] : leaves(missed) ? statementsAfter(guard) : [];
  return onFailure.some((code) => someDescendant(code, sourceCode, tells, isFunction));
}
