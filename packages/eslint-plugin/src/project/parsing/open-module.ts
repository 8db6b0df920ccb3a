import type { SourceCode } from '../../syntax/ast.js';
import { readText, stampOf } from '../files.js';
import { parseModule } from './parse-module.js';

/** A tree takes some fifty times the room of its text, so only the latest few are kept, for the next question. */
const MAX_KEPT_CHARACTERS = 300_000;

const kept = new Map<string, { stamp: string | undefined; sourceCode: SourceCode }>();
let keptCharacters = 0;

/** The parsed file at `path`, unless it cannot be read or parsed. */
export function openModule(path: string): SourceCode | undefined {
  const stamp = stampOf(path);
  const known = kept.get(path);
  forget(path);
  const sourceCode = known && known.stamp === stamp ? known.sourceCode : parseFile(path);
  if (!sourceCode) return undefined;

  // The new one is not counted yet, so that one large module does not push out all the small ones that it needs.
  for (const oldest of kept.keys()) {
    if (keptCharacters <= MAX_KEPT_CHARACTERS) break;
    forget(oldest);
  }
  kept.set(path, { stamp, sourceCode });
  keptCharacters += sourceCode.text.length;
  return sourceCode;
}

function parseFile(path: string): SourceCode | undefined {
  const text = readText(path);
  return text === undefined ? undefined : parseModule(text, path);
}

function forget(path: string): void {
  keptCharacters -= kept.get(path)?.sourceCode.text.length ?? 0;
  kept.delete(path);
}
