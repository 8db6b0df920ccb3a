import type { FileReport } from '../reports.js';
import { shortPath } from './text.js';

/** GitHub Actions reads each line as a command, so nothing from a file may end a line or a property. */
const escapeMessage = (text: string): string => text.replace(/[%\p{Cc}\u2028\u2029]/gu, encodeURIComponent);
const escapeProperty = (text: string): string => escapeMessage(text).replace(/[:,]/g, encodeURIComponent);

export function annotations({ path, messages, output }: FileReport): string[] {
  const lines = messages.map(({ ruleId, severity, message, line, column, endLine, endColumn }) => {
    const properties = Object.entries({
      file: shortPath(path),
      line,
      endLine,
      col: column,
      endColumn,
      title: ruleId ?? 'errslot',
    })
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => `${key}=${escapeProperty(String(value))}`);
    return `::${severity === 2 ? 'error' : 'warning'} ${properties.join(',')}::${escapeMessage(message)}`;
  });
  return output === undefined ? lines : [...lines, notice(`Fixed ${shortPath(path)}`)];
}

export function notice(text: string): string {
  return `::notice title=errslot::${escapeMessage(text)}`;
}
