import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const LOCAL_LINK = /\[([^\]\n]+)\]\((?!\w+:|#)([^)\s]+)\)/g;

/** Copies the manual into a package. A link that leaves the manual would be dead there, so it becomes plain text. */
export function copyDocs(from: string, to: string): void {
  for (const page of readdirSync(from, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.md'))) {
    const text = readFileSync(join(from, page), 'utf8').replace(LOCAL_LINK, (link, label: string, target: string) =>
      join(dirname(page), target).startsWith('..') ? label : link,
    );
    mkdirSync(dirname(join(to, page)), { recursive: true });
    writeFileSync(join(to, page), text);
  }
}
