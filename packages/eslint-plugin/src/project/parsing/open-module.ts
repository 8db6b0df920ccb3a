import type { SourceCode } from '../../syntax/ast.js';
import { readText, stampOf } from '../files.js';
import { parseModule } from './parse-module.js';

interface Parsed {
  readonly stamp: string | undefined;
  readonly sourceCode: SourceCode;
}

/** The trees that were used last, up to a total length of their text. A tree takes some forty times the room of that. */
class RecentTrees {
  private readonly trees = new Map<string, Parsed>();
  private characters = 0;

  constructor(private readonly maxCharacters: number) {}

  take(path: string): Parsed | undefined {
    const parsed = this.trees.get(path);
    this.characters -= parsed?.sourceCode.text.length ?? 0;
    this.trees.delete(path);
    return parsed;
  }

  put(path: string, parsed: Parsed): void {
    for (const oldest of this.trees.keys()) {
      if (this.characters <= this.maxCharacters) break;
      this.take(oldest);
    }
    this.trees.set(path, parsed);
    this.characters += parsed.sourceCode.text.length;
  }
}

// Most modules are needed once. They must not push out the few that are asked about again and again.
const passing = new RecentTrees(100_000);
const lasting = new RecentTrees(1_500_000);
/** A module this long has many exports, and is slow to parse a second time. */
const LONG_MODULE = 20_000;
const parseCounts = new Map<string, number>();

/** The parsed file at `path`, unless it cannot be read or parsed. */
export function openModule(path: string): SourceCode | undefined {
  const stamp = stampOf(path);
  const kept = passing.take(path) ?? lasting.take(path);
  const sourceCode = kept && kept.stamp === stamp ? kept.sourceCode : parseFile(path);
  if (!sourceCode) return undefined;
  const isNeededAgain = parseCounts.get(path)! > 1 || sourceCode.text.length > LONG_MODULE;
  (isNeededAgain ? lasting : passing).put(path, { stamp, sourceCode });
  return sourceCode;
}

function parseFile(path: string): SourceCode | undefined {
  parseCounts.set(path, (parseCounts.get(path) ?? 0) + 1);
  const text = readText(path);
  return text === undefined ? undefined : parseModule(text, path);
}
