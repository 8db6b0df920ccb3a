import { type AbstractValue, type Members, result, returning, syncOrPromise } from '../model/abstract-values.js';
import type { Shape } from '../model/shapes.js';
import { exportsObject } from './libraries/library.js';
import type { ConfiguredSource } from './settings.js';

interface Path {
  readonly keys: readonly string[];
  readonly shape: Shape;
}

/** What the settings say that one module exports. */
export function exportsConfiguredBy(sources: readonly ConfiguredSource[]): Members {
  // A module and its default export stand for each other.
  const paths = sources.map(({ export: path, shape }) => ({ keys: path.replace(/^default\./, '').split('.'), shape }));
  const members = membersAlong(paths);
  return members['*'] ? { default: members['*'], ...members } : members;
}

/** A path through `*` also holds for the keys that are named beside it, unless theirs is as long. */
function membersAlong(paths: readonly Path[]): Members {
  const names = new Set(paths.flatMap(({ keys }) => keys.slice(0, 1)));
  const entries = [...names].map((name): [string, AbstractValue] => {
    const rests = [...new Set(['*', name])]
      .flatMap((first) => paths.filter(({ keys }) => keys[0] === first))
      .map(({ keys, shape }) => ({ keys: keys.slice(1), shape }));
    const holder = exportsObject(membersAlong(rests));
    const shape = rests.findLast(({ keys }) => keys.length === 0)?.shape;
    return [name, shape ? { ...holder, ...returning(syncOrPromise(result(shape))), isPresumedAsync: true } : holder];
  });
  return Object.fromEntries(entries);
}
