import type { AbstractValue } from '../../model/abstract-values.js';
import { cached } from '../../project/cache.js';
import { readText } from '../../project/files.js';
import { orUnknown } from '../../project/or-unknown.js';
import { openModule } from '../../project/parsing/open-module.js';
import { exportsOfGeneratedModule } from '../modules.js';
import { type Outline, outlineOf } from './outline.js';

/** A generated client is known like a library. Any other file is known by its outline. */
export const readModule = cached((path): { outline?: Outline; generated?: AbstractValue } => {
  const text = readText(path);
  if (text === undefined) return {};
  const generated = exportsOfGeneratedModule(text);
  if (generated) return { generated };
  const sourceCode = openModule(path);
  return { outline: sourceCode && orUnknown(() => outlineOf(sourceCode)) };
});
