import type { Content } from '../../model/object-variants.js';
import type { TupleItem } from '../../model/tuple-variants.js';
import { isErrorName, isErrorTypeName } from '../../syntax/error-names.js';
import type { BoundProperty, BoundType } from './expand.js';
import type { WrittenType } from './written-type.js';

/** The members of a property's union. Names are not followed: that would read a file for each key of each object. */
function partsOf(start: BoundType): WrittenType[] {
  const parts: WrittenType[] = [];
  const pending = [start];
  for (const bound of pending) {
    const { type, given } = bound;
    if (type.kind === 'union') pending.push(...type.parts.map((part) => ({ ...bound, type: part })));
    else if (type.kind === 'parameter') pending.push(given[type.index] ?? { ...bound, type: type.fallback });
    else parts.push(type);
  }
  return parts;
}

const holdsSomething = ({ kind }: WrittenType): boolean => kind !== 'null' && kind !== 'undefined' && kind !== 'never';

export function contentOf({ type, isOptional }: BoundProperty): Content {
  const parts = partsOf(type);
  const held = parts.filter(holdsSomething);
  if (held.length === 0) return !isOptional && parts.every(({ kind }) => kind === 'null') ? 'null' : 'undefined';
  if (isOptional || held.length < parts.length) return 'optional';
  const kind = held.length === 1 ? held[0]!.kind : undefined;
  return kind === 'true' || kind === 'false' ? kind : kind === 'function' ? 'method' : 'filled';
}

export function tupleItemOf(item: BoundProperty): TupleItem {
  const parts = partsOf(item.type);
  return {
    content: contentOf(item),
    isLabelledAsError: isErrorName(item.name),
    mayBeNull: parts.some(({ kind }) => kind === 'null'),
    held: parts.filter(holdsSomething).map(kindHeldBy),
  };
}

function kindHeldBy(type: WrittenType): TupleItem['held'][number] {
  if (type.kind === 'named') return isErrorTypeName(type.path.at(-1)) ? 'error' : 'other';
  return type.kind === 'string' || type.kind === 'open' ? type.kind : 'other';
}
