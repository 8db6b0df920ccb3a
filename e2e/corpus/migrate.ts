import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { createPatch } from 'diff';
import type { Linter } from 'eslint';
import { type Finding, newFindings, type Sources } from './compile.js';
import { type Linted, linterFor, type Preset } from './lint.js';
import { CACHE, type CorpusPackage } from './packages.js';

const RULE = 'errslot/no-try-await';

/** A package as it was downloaded, and what `recommended` says of each file. */
export interface Original {
  corpusPackage: CorpusPackage;
  sources: Sources;
  linted: ReadonlyMap<string, Linted>;
  blocks: number;
}

export interface Migration {
  sources: Sources;
  /** The message id of each block that is left. */
  left: string[];
  faults: string[];
}

export function readOriginal(corpusPackage: CorpusPackage): Original {
  const { lint } = linterFor(corpusPackage, 'recommended');
  const sources = new Map(corpusPackage.files.map((path) => [path, readFileSync(path, 'utf8')]));
  const linted = new Map([...sources].map(([path, text]) => [path, lint(path, text)]));
  return { corpusPackage, sources, linted, blocks: [...linted.values()].flatMap(blocksIn).length };
}

/** Runs one `eslint --fix`, checks its output, and saves the diff under `label`. */
export function migrate(original: Original, label: string, preset: Preset, project?: string): Migration {
  const { corpusPackage } = original;
  const fixer = linterFor(corpusPackage, preset, project);
  const checker = linterFor(corpusPackage, 'recommended');
  const migration = { sources: new Map(original.sources), left: [] as string[], faults: [] as string[] };
  let diff = '';

  for (const [path, text] of original.sources) {
    const before = original.linted.get(path)!;
    if (blocksIn(before).length === 0) continue;
    const file = relative(corpusPackage.root, path);
    const output = fixer.fix(path, text);
    const again = fixer.lint(path, output);
    const after = checker.lint(path, output);

    migration.sources.set(path, output);
    // `adopt` does not report what it leaves.
    migration.left.push(...blocksIn(preset === 'adopt' ? after : again).map(({ messageId }) => messageId!));
    if (again.messages.some(({ fix }) => fix)) migration.faults.push(`${file}: a second run would change it again`);
    migration.faults.push(
      ...newFindings(otherReports(file, before), otherReports(file, after)),
      ...newFindings(commentsOf(file, after), commentsOf(file, before)),
    );
    if (output !== text) diff += createPatch(file, text, output);
  }

  mkdirSync(join(CACHE, 'diffs'), { recursive: true });
  writeFileSync(join(CACHE, 'diffs', `${corpusPackage.name.replace('/', '+')}.${label}.diff`), diff);
  return migration;
}

export function blocksIn({ messages }: Linted): Linter.LintMessage[] {
  return messages.filter(({ ruleId }) => ruleId === RULE);
}

export function otherReports(file: string, { messages }: Linted): Finding[] {
  return messages
    .filter(({ ruleId }) => ruleId !== RULE)
    .map(({ ruleId, line, message }) => ({ kind: `${file} ${ruleId ?? 'parse'}`, detail: `line ${line}: ${message}` }));
}

function commentsOf(file: string, { comments }: Linted): Finding[] {
  return comments.map((comment) => ({ kind: `${file} "${comment}"`, detail: 'comment lost' }));
}
