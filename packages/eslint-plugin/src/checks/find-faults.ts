import { recognizerOf } from '../recognition/recognizer.js';
import type { Context } from '../syntax/ast.js';
import { groupBy } from '../syntax/grouping.js';
import { flowRootOf } from '../syntax/roots.js';
import type { Fault } from './faults.js';
import { followErrors } from './paths/follow-errors.js';
import { findUses } from './uses/find-uses.js';
import { findMisusedWrappers } from './wrappers/misused-wrappers.js';

/** All that is wrong with how a file treats its results. */
export function findFaults(context: Context): Fault[] {
  const recognizer = recognizerOf(context);
  if (!recognizer.mayFindResults) return [];

  const { faults, sites } = findUses(recognizer);
  const sitesByRoot = groupBy(sites, ({ target }) => flowRootOf(target));
  const flowFaults = [...sitesByRoot].flatMap(([root, own]) => followErrors(root, own, context));
  return [...faults, ...flowFaults, ...findMisusedWrappers(recognizer)];
}
