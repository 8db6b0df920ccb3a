import type { SourceCode } from '../../syntax/ast.js';
import { lintCount } from '../cache.js';
import { readText, stampOf } from '../files.js';
import { parseModule } from './parse-module.js';

// A tree takes some forty times the room of its text, and V8 lets its heap grow to four times what is kept in it.
// Files that are linted together import the same modules, so a tree is dropped once its neighbourhood has been passed.
const MAX_KEPT_CHARACTERS = 1_500_000;

interface Kept {
  readonly stamp: string | undefined;
  readonly sourceCode: SourceCode;
  /** The `lintCount()` after which it is dropped. */
  readonly until: number;
}

/** The one that was used last comes last. */
const trees = new Map<string, Kept>();
const parseCounts = new Map<string, number>();

/** The parsed file at `path`, unless it cannot be read or parsed. */
export function openModule(path: string): SourceCode | undefined {
  const stamp = stampOf(path);
  const kept = trees.get(path);
  trees.delete(path);
  const sourceCode = kept && kept.stamp === stamp ? kept.sourceCode : parseFile(path);
  if (!sourceCode) return undefined;
  trees.set(path, { stamp, sourceCode, until: lintCount() + lifeOf(path, sourceCode) });
  return sourceCode;
}

/** The file at `path` as it was last parsed, if its tree is still kept. */
export function keptModule(path: string): SourceCode | undefined {
  return trees.get(path)?.sourceCode;
}

/** For how many linted files an unused tree is kept: longer if it is slow to parse, or was dropped too soon before. */
function lifeOf(path: string, { text }: SourceCode): number {
  return (5 + text.length / 200) * 4 ** (parseCounts.get(path)! - 1);
}

function parseFile(path: string): SourceCode | undefined {
  dropOldTrees();
  parseCounts.set(path, (parseCounts.get(path) ?? 0) + 1);
  const text = readText(path);
  return text === undefined ? undefined : parseModule(text, path);
}

function dropOldTrees(): void {
  let characters = 0;
  for (const [path, { sourceCode, until }] of [...trees].reverse()) {
    if (until < lintCount() || characters > MAX_KEPT_CHARACTERS) trees.delete(path);
    else characters += sourceCode.text.length;
  }
}
