import { extname, join } from 'node:path';
import { isFile, kindOf } from '../files.js';

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs', '.d.ts'];

/** TypeScript has an import name the file that a build would write. */
const WRITTEN_AS: Readonly<Record<string, readonly string[]>> = {
  '.js': ['.ts', '.tsx', '.js', '.jsx', '.d.ts'],
  '.jsx': ['.tsx', '.jsx'],
  '.mjs': ['.mts', '.mjs', '.d.mts'],
  '.cjs': ['.cts', '.cjs', '.d.cts'],
};

/** The JavaScript or TypeScript file that `path` stands for: itself, with another extension, or a folder's index. */
export function sourceFileAt(path: string): string | undefined {
  const extension = extname(path);
  const stem = path.slice(0, path.length - extension.length);
  const named = WRITTEN_AS[extension]?.map((each) => stem + each) ?? (EXTENSIONS.includes(extension) ? [path] : []);
  const withExtension = (bare: string): string | undefined => EXTENSIONS.map((each) => bare + each).find(isFile);
  return (
    named.find(isFile) ??
    withExtension(path) ??
    (kindOf(path) === 'folder' ? withExtension(join(path, 'index')) : undefined)
  );
}

/** The first of `paths` that stands for a source file. */
export function firstSourceFile(paths: readonly string[]): string | undefined {
  for (const path of paths) {
    const file = sourceFileAt(path);
    if (file) return file;
  }
  return undefined;
}
