import type { Format, Options } from '../options.js';
import { errorsIn, type Outcome } from '../reports.js';
import { annotations, notice } from './github.js';
import { json } from './json.js';
import { patchOf } from './patch.js';
import { stylish } from './stylish.js';
import { allClear, summary } from './summary.js';
import { printable } from './text.js';

/** A remark that is no report. It stays off standard output, where a program may be reading. */
export function printNote(text: string, format: Format): void {
  console.error(format === 'github' ? notice(text) : printable(text));
}

export function printOutcome(outcome: Outcome, options: Options): void {
  const { files } = outcome;
  if (options.format === 'stylish') return printForPeople(outcome, options);

  if (options.format === 'json') console.log(json(outcome, options));
  else for (const line of files.flatMap(annotations)) console.log(line);
  if (errorsIn(files).length === 0) console.error(allClear(outcome, options));
}

function printForPeople(outcome: Outcome, options: Options): void {
  const closing = summary(outcome, options).join('\n');
  if (options.action !== 'diff') return console.log([...outcome.files.flatMap(stylish), closing].join('\n'));

  // Standard output is the patch alone.
  process.stdout.write(outcome.files.map(patchOf).join(''));
  const remarks = outcome.files.flatMap((file) =>
    stylish({ ...file, messages: file.messages.filter(({ ruleId }) => !ruleId) }),
  );
  console.error(['', ...remarks, closing].join('\n'));
}
