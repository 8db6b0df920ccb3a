import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Linter } from 'eslint';
import errslot from 'eslint-plugin-errslot';
import tseslint from 'typescript-eslint';
import type { SourceCode } from '../../packages/eslint-plugin/src/syntax/ast.js';
import { handledCallsIn } from './handled-calls.js';
import { keepsCheck, type Mutation, MUTATIONS, mutate } from './mutants.js';

export interface Trial {
  readonly place: string;
  readonly mutation: Mutation;
  readonly isReported: boolean;
  readonly keepsCheck: boolean;
}

const SOURCE = /(?<!\.d|\.min)\.[cm]?[jt]sx?$/;
/** Tests are left out, since `correctness` accepts their unread errors. */
const SKIPPED = /(?:^|[\\/])(?:node_modules|\.\w+|tests?|__tests__|e2e)[\\/]|\.(?:test|spec)\./;
/** Most files have no guard on an error, and need no parsing. */
const MAY_HANDLE = /if \((?:\w*[eE]rr(?:or)?\d*|\w+\??\.(?:error|serverError|isErr\(\))|!\w+\??\.success)\)/;

const CONFIG = [
  { files: ['**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}'], languageOptions: { parser: tseslint.parser } },
  { linterOptions: { noInlineConfig: true, reportUnusedDisableDirectives: 'off' } },
  errslot.configs.correctness,
] as Linter.Config[];

/** Lints each mutant of the handled calls under `folder`, in every `stride`-th file that may have one. No file is changed. */
export function measure(folder: string, stride = 1): Trial[] {
  const linter = new Linter({ cwd: folder });
  const reportsOf = (text: string, path: string): Linter.LintMessage[] =>
    linter.verify(text, CONFIG, join(folder, path)).filter(({ ruleId }) => ruleId?.startsWith('errslot/'));

  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && SOURCE.test(entry.name))
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .filter((path) => !SKIPPED.test(path))
    .sort()
    .map((path) => ({ path, text: readFileSync(join(folder, path), 'utf8') }))
    .filter(({ text }) => MAY_HANDLE.test(text))
    .filter((_file, index) => index % stride === 0);

  return files.flatMap(({ path, text }) => {
    const before = new Set(reportsOf(text, path).map(({ line, column }) => `${line}:${column}`));
    const sourceCode = linter.getSourceCode() as unknown as SourceCode | null;
    return (sourceCode ? handledCallsIn(sourceCode) : []).flatMap((site) =>
      MUTATIONS.flatMap((mutation): Trial[] => {
        const mutant = mutate(text, site, mutation);
        if (mutant === undefined) return [];
        const isReported = reportsOf(mutant, path).some(({ line, column }) => !before.has(`${line}:${column}`));
        const place = `${path}:${site.call.loc.start.line}`;
        return [{ place, mutation, isReported, keepsCheck: keepsCheck(site, mutation) }];
      }),
    );
  });
}
