// The plugin's rules, run so that oxlint builds and walks as few trees as it can.
import type { Rule } from 'eslint';
import type { Preset } from '../options.js';
import { hasNothingToCheck, hasResults, onlyFindsBugs, plugin, rulesOf } from './plugin.js';

/** The key in oxlint's settings that names the preset. */
export const PRESET_SETTING = 'errslot-cli/preset';

interface FileRun {
  readonly name: string;
  readonly isSkipped: boolean;
  rulesToCreate: number;
  /** The listeners for the end of the file. */
  readonly endings: (() => void)[];
}

/** `onFile` hears of each file that all rules were started on, and whether any file so far has had a result. */
export function oxlintRules(onFile: (name: string, hasFoundResults: boolean) => void): Record<string, Rule.RuleModule> {
  let file: FileRun | undefined;
  let hasFoundResults = false;

  function start(context: Rule.RuleContext): FileRun {
    const preset = context.settings[PRESET_SETTING] as Preset;
    const isSkipped = onlyFindsBugs(preset) && hasNothingToCheck(context);
    hasFoundResults ||= !isSkipped && hasResults(context);
    return { name: context.filename, isSkipped, rulesToCreate: Object.keys(rulesOf(preset)).length, endings: [] };
  }

  // oxlint walks the whole tree for any listener. The rules wait for its end only so that all of them exist by then.
  function create(rule: Rule.RuleModule, context: Rule.RuleContext): Rule.RuleListener {
    if (file?.name !== context.filename) file = start(context);
    const { 'Program:exit': ending, ...listeners }: Rule.RuleListener = file.isSkipped ? {} : rule.create(context);
    if (ending) file.endings.push(() => ending(context.sourceCode.ast));
    if (--file.rulesToCreate === 0) {
      for (const end of file.endings) end();
      onFile(file.name, hasFoundResults);
    }
    return listeners;
  }

  const adapted = (rule: Rule.RuleModule): Rule.RuleModule => ({
    // The options are a preset's own, and a schema is slow to compile.
    meta: { ...rule.meta, schema: false },
    create: (context) => create(rule, context),
  });
  return Object.fromEntries(Object.entries(plugin.rules).map(([name, rule]) => [name, adapted(rule)]));
}
