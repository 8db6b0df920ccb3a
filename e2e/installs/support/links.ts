import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The files that a page links to, and that are not there. */
export function deadLinksIn(page: string): string[] {
  const prose = readFileSync(page, 'utf8').replace(/^```[^]*?^```|`[^`\n]*`/gm, '');
  const targets = [...prose.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) => target!);
  return targets.filter((target) => !existsSync(join(dirname(page), target)));
}
