import { check, loadEslint } from './check.js';
import { isFixable } from './engines/plugin.js';
import { replaceFile } from './files/replace-file.js';
import type { Preset } from './options.js';
import { Progress } from './output/progress.js';
import { aboutFile, type FileReport, type Message, type Outcome } from './reports.js';

/** A fix in one file can show a result to the files that import it. No real chain of those is this long. */
const MAX_ROUNDS = 10;

/** Gives each file that has fixes its `output`, and returns those. Writes nothing. */
export async function draftFixes({ files }: Outcome, preset: Preset): Promise<FileReport[]> {
  const candidates = files.filter(({ isWritable, messages }) => isWritable && messages.some(isFixable));
  if (candidates.length === 0) return [];

  const eslint = await loadEslint(preset);
  const progress = new Progress('Fixing', candidates.length);
  for (const file of candidates) {
    const output = await eslint.fix(file);
    if (output !== file.text) file.output = output;
    progress.advance();
  }
  progress.end();
  return candidates.filter(({ output }) => output !== undefined);
}

/** Fixes and checks again until nothing changes. The outcome has what is left, and each file that was written. */
export async function fixAll(paths: readonly string[], preset: Preset): Promise<Outcome> {
  const written = new Map<string, string>();
  const refusals = new Map<string, Message>();
  let outcome = await check(paths, preset);

  for (let round = 0; round < MAX_ROUNDS; round++) {
    let hasWritten = false;
    for (const { path, text, output } of await draftFixes(outcome, preset)) {
      try {
        replaceFile(path, text, output!);
        written.set(path, output!);
        hasWritten = true;
      } catch (thrown) {
        refusals.set(path, aboutFile(2, `Not fixed: ${(thrown as Error).message}.`));
      }
    }
    if (!hasWritten) break;
    outcome = await check(paths, preset);
  }

  const left = new Map(outcome.files.map((file) => [file.path, file]));
  const files = paths
    .filter((path) => left.has(path) || written.has(path))
    .map((path): FileReport => {
      const file = left.get(path) ?? { path, text: written.get(path)!, isWritable: true, messages: [] };
      const refusal = refusals.get(path);
      return { ...file, messages: refusal ? [refusal, ...file.messages] : file.messages, output: written.get(path) };
    });
  return { ...outcome, files };
}
