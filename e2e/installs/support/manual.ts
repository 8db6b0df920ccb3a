import { readFileSync } from 'node:fs';

const PAGES = ['installing.md', 'installing-from-git.md'];
const MANUAL = PAGES.map((page) => readFileSync(new URL(`../../../docs/${page}`, import.meta.url), 'utf8')).join('');

/** The block of the pages on installing that opens with a comment naming this file, so that what users copy is tested. */
export function documented(file: string): string {
  const block = MANUAL.split(/^```.*\n/m).find((each) => new RegExp(`^(?://|#) ${file}\n`).test(each));
  if (!block) throw new Error(`No page on installing shows ${file}`);
  return block;
}
