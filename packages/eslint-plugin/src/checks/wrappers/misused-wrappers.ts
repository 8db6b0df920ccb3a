import { asFunction, awaited, type Guarded, type ResultValue } from '../../model/abstract-values.js';
import { hasAlreadyRun } from '../../recognition/inference/timing.js';
import type { Recognizer } from '../../recognition/recognizer.js';
import type { Node, TSESTree } from '../../syntax/ast.js';
import { memberAccessOn } from '../../syntax/calls.js';
import { keyOf } from '../../syntax/keys.js';
import { nodeIndexOf } from '../../syntax/node-index.js';
import { entriesOf } from '../../syntax/patterns.js';
import { isPattern, targetOf } from '../../syntax/positions.js';
import { innermost } from '../../syntax/transparent.js';
import { hasEmptyCatch } from '../empty-handlers.js';
import type { Fault } from '../faults.js';
import { resultsAwaitedBy } from './needless-catch.js';
import { swallowedRedirectsOf } from './redirects.js';
import { usesOfSlot } from './wrapped-slots.js';
import { hidesResultsInGroup, wrongWorkOf } from './wrong-work.js';

type Call = TSESTree.CallExpression;

/** Wrappers, and `catch` clauses, that do not catch what their author thinks. */
export function findMisusedWrappers(recognizer: Recognizer): Fault[] {
  const { producers, tries } = nodeIndexOf(recognizer.sourceCode);
  const faults: Fault[] = [];

  for (const wrapper of producers) {
    if (wrapper.type !== 'CallExpression' || !wrapper.arguments[0]) continue;
    const guards = asFunction(recognizer.evaluate(wrapper.callee))?.guards;
    if (hidesResultsInGroup(wrapper, guards !== undefined, recognizer))
      faults.push({ kind: 'resultsInGroup', node: wrapper, origin: wrapper, wrapper });
    if (!guards) continue;
    const fault = misuseOf(wrapper, innermost(wrapper.arguments[0]), guards, recognizer);
    faults.push(...(fault ? [fault] : swallowedRedirectsOf(wrapper, recognizer)));
  }
  for (const statement of tries) {
    // An empty `catch` says that failures do not matter, however they come.
    const [result] = hasEmptyCatch(statement) ? [] : resultsAwaitedBy(recognizer.context, statement);
    if (result) faults.push({ kind: 'needlessCatch', node: statement.handler!, origin: result.origin });
  }
  return faults;
}

function misuseOf(wrapper: Call, work: Node, guards: Guarded, recognizer: Recognizer): Fault | undefined {
  if (isAlreadyResult(work, wrapper, recognizer)) return { kind: 'wrappedTwice', node: work, wrapper };
  const arms = work.type === 'ConditionalExpression' ? [work.consequent, work.alternate].map(innermost) : [work];
  const pause = arms.find((arm) => arm.type === 'AwaitExpression');
  // `safeFn(await importHandler())` awaits the function to guard.
  if (pause && guards !== 'function') return { kind: 'awaitedInside', node: pause, pause, wrapper };
  if (hasAlreadyRun(work, recognizer.sourceCode)) return { kind: 'alreadyRan', node: work, wrapper, guards };
  const given = wrongWorkOf(wrapper, work, recognizer);
  return given && { kind: 'wrongWork', node: work, origin: wrapper, wrapper, given };
}

function isAlreadyResult(work: Node, wrapper: Call, recognizer: Recognizer): boolean {
  const evaluated = recognizer.evaluate(work);
  const fn = asFunction(evaluated);
  const given = fn?.returns ?? evaluated;
  const inner = given && awaited(given);
  if (inner?.kind !== 'result' || inner.isPartial) return false;

  // A source that can also throw is fairly wrapped, as long as the inner result is kept.
  const uses = usesOfSlot(wrapper, 'value', recognizer);
  if (!inner.isTotal) return uses?.length === 0;
  // So is a query builder, by someone who reads both errors.
  return !inner.shape.isObject || !uses?.some((use) => readsErrorOf(inner, use));
}

function readsErrorOf({ shape }: ResultValue, use: Node): boolean {
  const pattern = isPattern(use) ? use : targetOf(use);
  const member = memberAccessOn(use);
  const keys = isPattern(pattern) ? entriesOf(pattern).map(([key]) => key) : member ? [keyOf(member)] : [];
  return keys.some((key) => shape.roles.get(key ?? '') === 'error');
}
