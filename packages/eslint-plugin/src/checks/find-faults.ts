import type { Context, Node } from '../syntax/ast.js';
import { flowRootOf } from '../syntax/roots.js';
import { followErrors } from './paths/follow-errors.js';
import type { Fault } from './faults.js';
import { recognizerOf } from '../recognition/recognizer.js';
import type { Site } from './uses/sites.js';
import { findUses } from './uses/find-uses.js';
import { findMisusedWrappers } from './wrappers/misused-wrappers.js';

/** All that is wrong with how a file treats its results. */
export function findFaults(context: Context): Fault[] {
  const recognizer = recognizerOf(context);
  if (!recognizer.mayFindResults) return [];

  const { faults, sites } = findUses(recognizer);
  const sitesByRoot = new Map<Node, Site[]>();
  for (const site of sites) {
    const root = flowRootOf(site.target);
    if (!sitesByRoot.get(root)?.push(site)) sitesByRoot.set(root, [site]);
  }
  const flowFaults = [...sitesByRoot].flatMap(([root, own]) => followErrors(root, own, context));
  return [...faults, ...flowFaults, ...findMisusedWrappers(recognizer)];
}
