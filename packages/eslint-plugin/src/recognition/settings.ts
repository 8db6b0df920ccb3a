import { dirname, relative, resolve, sep } from 'node:path';
import { DATA_AND_ERROR, ERROR_FIRST, type Shape, VALUE_FIRST } from '../model/shapes.js';
import { loadResolver } from '../project/bundled/load.js';
import type { ParsedModule } from '../syntax/ast.js';

/** A module that need not have been parsed. */
export type Importer = Omit<ParsedModule, 'sourceCode'>;

/** One entry of `settings.errslot.sources`. */
export interface ConfiguredSource {
  readonly matches: (module: string) => boolean;
  /** A dotted path, in which `*` stands for any one key. */
  readonly export: string;
  readonly shape: Shape;
}

const SHAPES = new Map<unknown, Shape>([
  ['error-first', ERROR_FIRST],
  ['value-first', VALUE_FIRST],
  ['object', DATA_AND_ERROR],
]);

const EXTENSION = /\.[cm]?[jt]sx?$/;

interface Settings {
  readonly sources: readonly ConfiguredSource[];
  readonly followImports: boolean;
}

const DEFAULTS: Settings = { sources: [], followImports: true };

/** Keyed on the user's own object, so this holds nothing about any file. */
const parsed = new WeakMap<object, Settings>();

export function configuredSourcesOf(context: Importer): readonly ConfiguredSource[] {
  return settingsOf(context).sources;
}

/** Whether the project's other files may be read. */
export function followsImports(context: Importer): boolean {
  return settingsOf(context).followImports;
}

/** @throws TypeError naming the key, for a bad setting. */
function settingsOf({ settings }: Importer): Settings {
  if (settings.errslot === undefined) return DEFAULTS;
  const own = record(settings.errslot, 'settings.errslot', Object.keys(DEFAULTS));
  const { sources = [], followImports = true } = own;
  if (!Array.isArray(sources)) throw invalid('settings.errslot.sources', 'an array', sources);
  if (typeof followImports !== 'boolean')
    throw invalid('settings.errslot.followImports', 'true or false', followImports);
  if (!parsed.has(own)) parsed.set(own, { sources: sources.map(parseSource), followImports });
  return parsed.get(own)!;
}

/** The ways in which a glob may name what `specifier` imports: as written and from the project's root, bare or not. */
export function spellingsOf(specifier: string, { cwd, filename }: Importer): string[] {
  const paths = [specifier];
  if (specifier.startsWith('.')) {
    const fromRoot = relative(cwd, resolve(cwd, dirname(filename), specifier));
    // `**` does not match `..`, so `**/utils/to` needs the leading dots gone.
    paths.push(specifier.replace(/^(?:\.\.?\/)+/, ''), fromRoot.replaceAll(sep, '/'));
  }
  return paths.flatMap((path) => [path, path.replace(EXTENSION, ''), path.replace(/\/index(?:\.\w+)?$/, '')]);
}

function parseSource(entry: unknown, index: number): ConfiguredSource {
  const key = `settings.errslot.sources[${index}]`;
  const { module, export: name, shape: shapeName } = record(entry, key, ['module', 'export', 'shape']);
  if (typeof module !== 'string' || !module) throw invalid(`${key}.module`, 'a module name or glob', module);
  if (typeof name !== 'string' || !name)
    throw invalid(`${key}.export`, "an export's name, 'default', '*', or a path such as 'client.users.*'", name);
  const shape = SHAPES.get(shapeName);
  if (!shape) throw invalid(`${key}.shape`, "'error-first', 'value-first' or 'object'", shapeName);

  const matchesGlob = loadResolver().picomatch(module.replace(EXTENSION, '') || module, { dot: true });
  return { matches: (path) => path === module || matchesGlob(path), export: name, shape };
}

function record(value: unknown, key: string, allowed: readonly string[]): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) throw invalid(key, 'an object', value);
  const unknown = Object.keys(value).find((name) => !allowed.includes(name));
  if (unknown) throw new TypeError(`${key}.${unknown} is not a setting. Expected: ${allowed.join(', ')}.`);
  return value as Record<string, unknown>;
}

function invalid(key: string, expected: string, value: unknown): TypeError {
  const kind = value === null ? 'null' : Array.isArray(value) ? 'an array' : typeof value;
  return new TypeError(`${key} must be ${expected}, but is ${typeof value === 'string' ? `'${value}'` : kind}.`);
}
