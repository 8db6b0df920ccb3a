import { pathOf } from '../project/manifests.js';
import { orUnknown } from '../project/or-unknown.js';
import { keptModule } from '../project/parsing/open-module.js';
import type { Context } from '../syntax/ast.js';
import { findFaults } from './find-faults.js';
import { hasResults } from './has-results.js';
import { findCaughtRedirects } from './wrappers/redirects.js';

/**
 * Whether the file was read as an import, and that tree shows no result and no fault. It touches neither the linter's
 * tree nor its scopes, which oxlint builds only when they are asked for.
 */
export function hasNothingToCheck(linted: Context): boolean {
  const sourceCode = keptModule(pathOf(linted));
  if (sourceCode?.text !== linted.sourceCode.text) return false;
  const { cwd, filename, physicalFilename, settings } = linted;
  const context = { cwd, filename, physicalFilename, settings, sourceCode } as Context;
  // That tree has no tokens or comments. A check that asks for them has found something to look at.
  return !!orUnknown(
    () => !hasResults(context) && findFaults(context).length === 0 && findCaughtRedirects(context).length === 0,
  );
}
