import { sep } from 'node:path';
import { batchesOf, type Job, weightOf } from './engines/batches.js';
import type { EslintEngine } from './engines/eslint.js';
import { messagesOf, runOxlint } from './engines/oxlint.js';
import { filesThatCrashParser } from './engines/parser-crashes.js';
import { readSource } from './files/read-source.js';
import type { Preset } from './options.js';
import { Progress } from './output/progress.js';
import { aboutFile, type FileReport, type Message, type Outcome } from './reports.js';

/** oxlint shows a plugin only the scripts of a component, one at a time. */
const COMPONENT = /\.(?:vue|svelte)$/i;
/** Nor does it read a comment that configures a rule, or names a variable as used elsewhere. */
const INLINE_CONFIG = /\/\*\s*(?:eslint\s[^*]*errslot\/|exported\s)/;

/** ESLint takes longer to load than oxlint takes to check a small project, so it waits until it is needed. */
export async function loadEslint(preset: Preset): Promise<EslintEngine> {
  return new (await import('./engines/eslint.js')).EslintEngine(preset);
}

/** Checks the files with oxlint, and with ESLint those that oxlint cannot do in full. Writes nothing. */
export async function check(paths: readonly string[], preset: Preset): Promise<Outcome> {
  const progress = new Progress('Checking', paths.length);
  const batches = batchesOf(paths.flatMap((path) => oxlintJobFor(path) ?? []));
  const { diagnostics, hasResults } = await runOxlint(batches, preset, () => progress.advance());
  // ESLint would meet the same parser here, in a process that must not crash.
  const tooDeep = filesThatCrashParser(batches.flat().filter((path) => !diagnostics.has(path)));

  const files: FileReport[] = [];
  let eslint: EslintEngine | undefined;
  for (const path of paths) {
    const found = diagnostics.get(path);
    if (found?.length === 0) continue;
    const file = readSource(path);
    let messages: Message[];
    if (found) messages = messagesOf(found, file.text);
    else if (tooDeep.has(path)) messages = [aboutFile(2, 'Not checked: its code is nested too deeply.')];
    else messages = await (eslint ??= await loadEslint(preset)).check(file);
    if (!found) progress.advance();
    file.messages = file.messages.concat(messages.sort(byPlace));
    if (file.messages.length > 0) files.push(file);
  }
  progress.end();
  return { files, fileCount: paths.length, hasResults: hasResults || !!eslint?.hasResults };
}

function oxlintJobFor(path: string): Job | undefined {
  const file = COMPONENT.test(path) ? undefined : readSource(path);
  return file && suitsOxlint(file) ? { path, weight: weightOf(file.text) } : undefined;
}

function suitsOxlint({ isWritable, path, text }: FileReport): boolean {
  // oxlint writes a backslash in a file's name as a slash, so its reports would belong to no file.
  return isWritable && (sep === '\\' || !path.includes('\\')) && !INLINE_CONFIG.test(text);
}

function byPlace(one: Message, other: Message): number {
  return one.line - other.line || one.column - other.column || one.message.localeCompare(other.message);
}
