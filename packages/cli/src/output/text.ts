import { relative, sep } from 'node:path';

/** A path as the user would type it here. */
export function shortPath(path: string): string {
  return relative('', path).replaceAll(sep, '/');
}

/** A file's name or text must not be able to move the cursor, or start a line of its own. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, (character) => (character === '\t' ? ' ' : '\uFFFD'));
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

const STYLES = { bold: 1, dim: 2, red: 31, yellow: 33 };

export function styled(style: keyof typeof STYLES, text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}
