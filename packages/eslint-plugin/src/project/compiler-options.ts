import type { Context } from '../syntax/ast.js';

/** A setting that `strict` turns on, for the linted file; none where it cannot be found. */
export function strictFlagOf(
  name: 'strictNullChecks' | 'useUnknownInCatchVariables',
  context: Context,
): boolean | undefined {
  const options = context.sourceCode.parserServices?.program?.getCompilerOptions();
  return options?.[name] ?? options?.strict;
}
