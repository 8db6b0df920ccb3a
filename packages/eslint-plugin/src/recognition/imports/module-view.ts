import { type AbstractValue, memberOf } from '../../model/abstract-values.js';
import type { Imported } from '../modules.js';
import { type Outline, WHOLE_MODULE } from './outline.js';

/** What can be asked of a module, whether it is the linted one or one that it imports. */
export interface ModuleView {
  readonly outline: Outline;
  /** What a name at its top level evaluates to. */
  valueOf(local: string): AbstractValue | undefined;
  /** Where one of its imports leads. */
  find(imported: Imported): Found | undefined;
}

/** A name declared in one of the project's modules, or a member of something that is known as a whole. */
export type Found =
  { readonly view: ModuleView; readonly local: string } | { readonly whole: AbstractValue; readonly name: string };

export function valueOfFound(found: Found | undefined): AbstractValue | undefined {
  if (!found || 'view' in found) return found?.view.valueOf(found.local);
  return found.name === WHOLE_MODULE ? found.whole : memberOf(found.whole, found.name);
}
