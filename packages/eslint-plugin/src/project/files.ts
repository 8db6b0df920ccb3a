import { type Dirent, readdirSync, readFileSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { loadResolver } from './bundled/load.js';
import { cached, currentRound, observed } from './cache.js';
import { orUnknown } from './or-unknown.js';

/** A larger file is generated, and its tree would take some hundred megabytes. */
export const MAX_FILE_BYTES = 1_000_000;

/** File times are coarse: two changes this close together may get the same one. */
const CLOCK_TICK_MS = 20;

export type Kind = 'file' | 'folder';
export type JsonObject = Readonly<Record<string, unknown>>;

const statOf = (path: string): Stats | undefined => orUnknown(() => statSync(path, { throwIfNoEntry: false }));

function takeStamp(path: string): string | undefined {
  const stats = statOf(path);
  if (!stats) return undefined;
  const mayChangeUnseen = Math.abs(Date.now() - stats.ctimeMs) < CLOCK_TICK_MS;
  return `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs} ${mayChangeUnseen ? currentRound() : ''}`;
}

/** Text that changes whenever the file does, or the list of what a folder holds. */
export const stampOf = observed(takeStamp);

const listings = new Map<string, { stamp: string | undefined; round: number; kinds: Map<string, Kind | 'link'> }>();

/** One look at a folder answers for all the names that an import is tried with. */
function listingOf(folder: string): ReadonlyMap<string, Kind | 'link'> {
  const known = listings.get(folder);
  if (known?.round === currentRound()) return known.kinds;
  const stamp = takeStamp(folder);
  const kinds = known && known.stamp === stamp ? known.kinds : list(folder);
  listings.set(folder, { stamp, round: currentRound(), kinds });
  return kinds;
}

function list(folder: string): Map<string, Kind | 'link'> {
  const entries = orUnknown(() => readdirSync(folder, { withFileTypes: true })) ?? [];
  return new Map(entries.map((entry) => [entry.name, kindOfEntry(entry) ?? 'link']));
}

function kindOfEntry(entry: Dirent | Stats | undefined): Kind | undefined {
  return entry?.isFile() ? 'file' : entry?.isDirectory() ? 'folder' : undefined;
}

/** A pipe, a device and a link that leads nowhere are neither kind. */
export const kindOf = observed((path): Kind | undefined => {
  const kind = listingOf(dirname(path)).get(basename(path));
  return kind === 'link' ? kindOfEntry(statOf(path)) : kind;
});

/** What a folder holds, by name. */
export function entriesIn(folder: string): ReadonlyMap<string, Kind | 'link'> {
  stampOf(folder);
  return listingOf(folder);
}

export const isFile = (path: string): boolean => kindOf(path) === 'file';

/** A file's text, unless it is missing, too large, binary or UTF-16. */
export function readText(path: string): string | undefined {
  const stats = stampOf(path) === undefined ? undefined : statOf(path);
  if (!stats?.isFile() || stats.size > MAX_FILE_BYTES) return undefined;
  const bytes = orUnknown(() => readFileSync(path));
  return bytes && !bytes.includes(0) ? bytes.toString().replace(/^\uFEFF/, '') : undefined;
}

/** The object in a JSON file, which may have comments and trailing commas. A broken file gives none. */
export const readJson = cached((path): JsonObject | undefined => {
  const text = readText(path);
  if (text === undefined) return undefined;
  // Most are plain JSON, for which nothing need be loaded.
  const plain = asObject(orUnknown(() => JSON.parse(text) as unknown));
  if (plain) return plain;
  const errors: never[] = [];
  const parsed: unknown = orUnknown(() => loadResolver().parseJsonc(text, errors, { allowTrailingComma: true }));
  return errors.length === 0 ? asObject(parsed) : undefined;
});

export function asObject(value: unknown): JsonObject | undefined {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as JsonObject) : undefined;
}

/** The strings in a setting that takes one or several. */
export function asStrings(value: unknown): string[] {
  return [value].flat().filter((each) => typeof each === 'string');
}

/** `start` and each folder above it. */
export function foldersUpFrom(start: string): string[] {
  const folders = [start];
  for (let folder = start; dirname(folder) !== folder; folder = dirname(folder)) folders.push(dirname(folder));
  return folders;
}

/** A search for the nearest file with one of `names`, in a folder or above it. */
export function nearestOf(...names: string[]): (folder: string) => string | undefined {
  const nearest = cached((folder): string | undefined => {
    const own = names.map((name) => join(folder, name)).find(isFile);
    return own ?? (dirname(folder) === folder ? undefined : nearest(dirname(folder)));
  });
  return nearest;
}
