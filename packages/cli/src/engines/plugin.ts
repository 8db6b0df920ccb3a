import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { Linter, Rule } from 'eslint';
import type { FastParser } from '../../../eslint-plugin/src/project/parsing/parse-module.js';
import type { Preset } from '../options.js';
import type { Message } from '../reports.js';

type Plugin = typeof import('../../../eslint-plugin/src/index.js').default;

/** The build copies the plugin here, so that the command installs from one tarball. */
const FOLDER = new URL('plugin/', import.meta.url);
const PREFIX = 'errslot/';

export const plugin = createRequire(FOLDER)('./index.cjs') as Plugin;

/** What the plugin keeps for the command alone. */
interface Internals {
  /** Whether any call in the file gives a result, handled or not. */
  hasResults(context: Rule.RuleContext): boolean;
  /** Whether it is known, without building the linter's tree, that the rules of `audit` would find no result or fault. */
  hasNothingToCheck(context: Rule.RuleContext): boolean;
  tryParserFirst(parser: FastParser): void;
}

export const { hasResults, hasNothingToCheck, tryParserFirst } = Reflect.get(
  plugin,
  Symbol.for('errslot.internals'),
) as Internals;

export function rulesOf(preset: Preset): Linter.RulesRecord {
  return plugin.configs[preset].rules;
}

export function looksForResults(preset: Preset): boolean {
  return `${PREFIX}no-ignored-error` in rulesOf(preset);
}

export function onlyFindsBugs(preset: Preset): boolean {
  return Object.keys(rulesOf(preset)).every((rule) => rule in rulesOf('audit'));
}

export function isOurs(ruleId: string | null): boolean {
  return ruleId?.startsWith(PREFIX) ?? false;
}

/** Whether the message's rule has fixes at all. oxlint does not say which reports have one. */
export function isFixable({ ruleId }: Message): boolean {
  return !!ruleId && !!plugin.rules[ruleId.slice(PREFIX.length)]?.meta?.fixable;
}

/** The path of a page of the manual, such as `rules/no-try-await`. */
export function pageOf(name: string): string {
  return fileURLToPath(new URL(`docs/${name}.md`, FOLDER));
}
