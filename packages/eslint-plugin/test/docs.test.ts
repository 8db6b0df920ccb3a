import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import plugin from '../src/index.js';
import { lint } from './lint.js';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const read = (page) => readFileSync(join(ROOT, page), 'utf8');

function fencesOf(page) {
  return [...read(page).matchAll(/^```(\w+) ?(\w*)\n(.*?)^```/gms)].map(([, ext, claim, code]) => ({
    ext,
    claim,
    code,
  }));
}

const PAGES = [
  ...Object.keys(plugin.rules).map((name) => [`docs/rules/${name}.md`, { [`errslot/${name}`]: 'error' }]),
  ['docs/other-libraries.md', plugin.configs.correctness.rules],
];

describe.each(PAGES)('%s', (page, rules) => {
  const fences = fencesOf(page);
  const settings = JSON.parse(fences.find(({ claim }) => claim === 'settings')?.code ?? '{}');
  const examples = fences.filter(({ claim }) => claim === 'reported' || claim === 'accepted');

  it('shows both outcomes', () => {
    expect(new Set(examples.map(({ claim }) => claim)).size).toBe(2);
  });

  it.each(examples)('example %# is $claim', ({ ext, claim, code }) => {
    const reported = lint(code, { ext, rules, settings }).map(({ line }) => line);
    const marked = code.split('\n').flatMap((text, index) => (text.endsWith('// reported') ? [index + 1] : []));
    expect(reported.length > 0).toBe(claim === 'reported');
    if (marked.length > 0) expect(reported).toEqual(marked);
  });
});

it('has generated sections that are up to date', () => {
  const check = () =>
    execFileSync('npm', ['run', '--silent', 'docs', '--', '--check'], { cwd: ROOT, encoding: 'utf8' });
  expect(check).not.toThrow();
});

it('links only to pages and headings that exist', () => {
  const inDocs = readdirSync(join(ROOT, 'docs'), { recursive: true }).filter((name) => name.endsWith('.md'));
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );

  for (const page of ['README.md', 'CONTRIBUTING.md', ...inDocs.map((name) => join('docs', name))]) {
    for (const [link, path, anchor] of read(page)
      .replace(/^```.*?^```|`[^`\n]*`/gms, '')
      .matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g)) {
      const target = path ? join(dirname(page), path) : page;
      expect(existsSync(join(ROOT, target)), `${page}: ${link}`).toBe(true);
      if (anchor) expect(anchorsOf(target), `${page}: ${link}`).toContain(anchor);
    }
  }
});
