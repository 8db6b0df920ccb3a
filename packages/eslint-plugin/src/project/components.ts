import { existsSync, readFileSync } from 'node:fs';
import type { Context } from '../syntax/ast.js';
import { perFile } from '../syntax/per-file.js';

export function isComponent({ filename }: Context): boolean {
  return /\.(?:vue|svelte)$/.test(filename);
}

/** The whole of a component as saved, where the linter shows one of its scripts alone, as oxlint does. */
export function hiddenSourceOf(context: Context): string | undefined {
  return isComponent(context) ? read(context.sourceCode, context) : undefined;
}

const read = perFile((sourceCode, { physicalFilename }: Context): string | undefined => {
  const services = sourceCode.parserServices ?? {};
  if ('getDocumentFragment' in services || 'isSvelte' in services || !existsSync(physicalFilename)) return undefined;
  return readFileSync(physicalFilename, 'utf8');
});
