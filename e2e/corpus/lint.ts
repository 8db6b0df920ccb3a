import { Linter, type SourceCode } from 'eslint';
import errslot from 'eslint-plugin-errslot';
import tseslint from 'typescript-eslint';
import type { CorpusPackage } from './packages.js';

export type Preset = 'correctness' | 'recommended' | 'migrate' | 'adopt';

export interface Linted {
  /** What the rules that are on report, and any failure to parse. */
  messages: Linter.LintMessage[];
  comments: string[];
}

/** ESLint with one preset, on text held in memory. `project` is a tsconfig, for type information. */
export function linterFor({ root }: CorpusPackage, preset: Preset, project?: string, others: object[] = []) {
  const linter = new Linter({ cwd: root });
  // Left to infer a single run, the parser would keep the first version of each file.
  const parserOptions = project ? { project, disallowAutomaticSingleRunInference: true } : {};
  const config = [
    { files: ['**/*.ts'], languageOptions: { parser: tseslint.parser, parserOptions } },
    // One file of npm uses a word that modules reserve.
    { files: ['lib/commands/config.js'], languageOptions: { sourceType: 'commonjs' } },
    { linterOptions: { reportUnusedDisableDirectives: 'off' } },
    ...others,
    errslot.configs[preset],
  ] as Linter.Config[];

  return {
    lint(path: string, text: string): Linted {
      const messages = linter
        .verify(text, config, path)
        .filter(
          ({ fatal, ruleId, message }) =>
            fatal ||
            (ruleId && (others.length > 0 ? !message.includes('Definition for rule') : ruleId.startsWith('errslot/'))),
        );
      const comments = (linter.getSourceCode() as SourceCode | null)?.getAllComments() ?? [];
      return { messages, comments: comments.map(({ value }) => value.replace(/\s+/g, ' ')) };
    },
    fix: (path: string, text: string): string => linter.verifyAndFix(text, config, path).output,
  };
}
