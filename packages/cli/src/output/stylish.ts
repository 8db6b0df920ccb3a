import { type FileReport, linesOf, type Message } from '../reports.js';
import { printable, shortPath, styled } from './text.js';

const WIDEST_CODE = 110;
const LEAD_IN = 40;

/** Each report with its place, which a terminal can open, and its line of code. */
export function stylish({ path, text, messages }: FileReport): string[] {
  const lines = linesOf(text);
  return messages.map((each) => {
    const { ruleId, severity, message, line, column } = each;
    const place = styled('bold', `${printable(shortPath(path))}:${line}:${column}`);
    const label = styled(severity === 2 ? 'red' : 'yellow', ruleId ?? (severity === 2 ? 'error' : 'warning'));
    const hasCode = ruleId !== null || line > 1 || column > 1;
    return [
      `${place}  ${label}`,
      `  ${printable(message)}`,
      ...(hasCode ? excerpt(lines[line - 1] ?? '', each) : []),
      '',
    ].join('\n');
  });
}

function excerpt(code: string, { line, column, endLine, endColumn = column }: Message): string[] {
  const start = column - 1;
  const indent = Math.min(code.length - code.trimStart().length, start);
  const from = code.length - indent > WIDEST_CODE ? Math.max(indent, start - LEAD_IN) : indent;
  const to = Math.min(code.length, from + WIDEST_CODE);
  const end = Math.min(to, (endLine ?? line) > line ? to : endColumn - 1);

  const [before, after] = [from > indent ? '…' : '', to < code.length ? '…' : ''];
  const margin = (text: string): string => styled('dim', `  ${text.padStart(String(line).length)} | `);
  return [
    margin(String(line)) + before + printable(code.slice(from, to)) + after,
    margin('') + ' '.repeat(before.length + start - from) + styled('red', '^'.repeat(Math.max(1, end - start))),
  ];
}
