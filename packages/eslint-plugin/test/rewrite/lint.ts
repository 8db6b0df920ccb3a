import { fileURLToPath } from 'node:url';
import { Linter } from 'eslint';
import svelteParser from 'svelte-eslint-parser';
import tseslint from 'typescript-eslint';
import vueParser from 'vue-eslint-parser';
import plugin from '../../src/index.js';

export const RULE = 'errslot/no-try-await';

/** Files linted in this folder can resolve `errslot`. None is written. */
export const FOLDER = fileURLToPath(new URL('.', import.meta.url));

export interface Setup {
  /** The name that the text is linted under. */
  file?: string;
  folder?: string;
  options?: {
    wrapBlocks?: boolean;
    assumeErrors?: boolean;
    guardAwaits?: boolean;
    allowBoundaries?: boolean;
    importFrom?: string;
  };
  config?: Linter.Config;
}

export const MIGRATE: Setup = { options: { wrapBlocks: true } };
export const ADOPT: Setup = { options: { assumeErrors: true, guardAwaits: true, allowBoundaries: true } };

function prepare({ file = 'subject.js', folder = FOLDER, options = {}, config = {} }: Setup) {
  const parserOptions = { parser: tseslint.parser };
  const configs = [
    { files: ['**/*.{ts,tsx,cts,mts}'], languageOptions: { parser: tseslint.parser } },
    { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
    { files: ['**/*.vue'], languageOptions: { parser: vueParser, parserOptions } },
    { files: ['**/*.svelte'], languageOptions: { parser: svelteParser, parserOptions } },
    plugin.configs.recommended,
    { rules: { [RULE]: ['error', options] }, linterOptions: { reportUnusedDisableDirectives: 'off' } },
    config,
  ] as Linter.Config[];
  return { linter: new Linter({ cwd: folder }), configs, path: `${folder}/${file}` };
}

function parsed(messages: Linter.LintMessage[], code: string): Linter.LintMessage[] {
  const fatal = messages.find((message) => message.fatal);
  if (fatal) throw new Error(`${fatal.message} at line ${fatal.line} of:\n${code}`);
  return messages;
}

/** What `recommended` reports. Throws if the code does not parse. */
export function lint(code: string, setup: Setup = {}): Linter.LintMessage[] {
  const { linter, configs, path } = prepare(setup);
  return parsed(linter.verify(code, configs, path), code);
}

/** One `eslint --fix`, and the reports that it leaves. Throws if the output does not parse. */
export function fix(code: string, setup: Setup = {}): { output: string; messages: Linter.LintMessage[] } {
  const { linter, configs, path } = prepare(setup);
  const { output, messages } = linter.verifyAndFix(code, configs, path);
  return { output, messages: parsed(messages, output) };
}

export function applied(code: string, { range, text }: { range: [number, number]; text: string }): string {
  return code.slice(0, range[0]) + text + code.slice(range[1]);
}

/** A template's text without its common indentation or its first line break. */
export function text({ raw }: TemplateStringsArray): string {
  const [, indent] = /^\n( *)/.exec(raw[0]!)!;
  return raw[0]!
    .replaceAll(`\n${indent}`, '\n')
    .replace(/^\n| +$/g, '')
    .replace(/\\([`$])/g, '$1');
}
