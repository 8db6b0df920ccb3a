import { dirname } from 'node:path';
import type { Context } from '../syntax/ast.js';
import { perFile } from '../syntax/per-file.js';
import type { JsonObject } from './files.js';
import { pathOf } from './manifests.js';
import { nearestTsconfig } from './resolving/aliases.js';
import { compilerOptionsOf, referencesOf } from './resolving/tsconfig.js';

/** A setting that `strict` turns on, for the linted file; none where no tsconfig says, or several disagree. */
export function strictFlagOf(
  name: 'strictNullChecks' | 'useUnknownInCatchVariables',
  context: Context,
): boolean | undefined {
  // The default of `strict` depends on TypeScript's version.
  const answers = new Set(optionsOf(context.sourceCode, context).map((options) => options[name] ?? options.strict));
  const [answer] = answers;
  return typeof answer === 'boolean' && answers.size === 1 ? answer : undefined;
}

export function mayCheckJs(context: Context): boolean {
  return optionsOf(context.sourceCode, context).some(({ checkJs }) => checkJs === true);
}

/** The type checker's options, or else those of each project that the nearest tsconfig stands for. */
const optionsOf = perFile(({ parserServices }, context: Context): JsonObject[] => {
  if (parserServices?.program) return [parserServices.program.getCompilerOptions()];
  const nearest = nearestTsconfig(dirname(pathOf(context)));
  if (!nearest) return [];
  const own = compilerOptionsOf(nearest).inherited;
  // A file with settings of its own refers to what it depends on. One without only lists its parts.
  const parts = 'strict' in own ? [] : referencesOf(nearest);
  return parts.length > 0 ? parts.map((part) => compilerOptionsOf(part).inherited) : [own];
});
