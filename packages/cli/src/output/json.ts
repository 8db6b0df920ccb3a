import type { Options } from '../options.js';
import { errorsIn, linesOf, type Outcome } from '../reports.js';
import { patchOf } from './patch.js';

/** A bundle is one line, which every report in it would repeat. */
const LONGEST_SOURCE = 1000;

/** The fields of ESLint's JSON format, so that what reads that reads this; and `source`, `fixed` and `diff`. */
export function json({ files }: Outcome, { action }: Options): string {
  const entries = files.map((file) => {
    const lines = linesOf(file.text);
    const errorCount = errorsIn([file]).length;
    return {
      filePath: file.path,
      messages: file.messages.map((each) => ({ ...each, source: lines[each.line - 1]?.slice(0, LONGEST_SOURCE) })),
      errorCount,
      warningCount: file.messages.length - errorCount,
      fixed: action === 'fix' ? file.output !== undefined : undefined,
      diff: action === 'diff' ? patchOf(file) : undefined,
    };
  });
  return JSON.stringify(entries, null, 2);
}
