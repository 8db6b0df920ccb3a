import { type AbstractValue, asFunction, awaited, memberOf } from '../../model/abstract-values.js';
import { type Found, type ModuleView, valueOfFound } from '../imports/module-view.js';
import { WHOLE_MODULE } from '../imports/outline.js';
import { instanceOf, sourceObject } from '../inference/source-values.js';
import { isMapName } from './collections.js';
import { OPEN, type Property, type WrittenType } from './written-type.js';

/** A written type, with what its names mean. */
export interface BoundType {
  readonly type: WrittenType;
  readonly view: ModuleView;
  /** What the type parameters stand for. */
  readonly given: readonly BoundType[];
}

export interface BoundProperty extends Omit<Property, 'type'> {
  readonly type: BoundType;
}

/** One member of a union, once every name has been followed. */
export type Alternative =
  | { readonly kind: 'open' | 'null' | 'undefined' | 'primitive' }
  | { readonly kind: 'promise' | 'array' | 'map' | 'record' | 'function'; readonly of: BoundType }
  | { readonly kind: 'tuple'; readonly items: readonly BoundProperty[] }
  | {
      readonly kind: 'object';
      readonly properties: ReadonlyMap<string, BoundProperty>;
      readonly isOpen: boolean;
      /** It is cut from another type, as by `Pick` or `Partial`. What is left may look like a result by chance. */
      readonly isDerived?: boolean;
    }
  | { readonly kind: 'value'; readonly value: AbstractValue };

/** A type that takes more steps than this to work out is open. That covers one that refers to itself. */
const MAX_STEPS = 300;
const MAX_ALTERNATIVES = 50;

const UNKNOWN: readonly Alternative[] = [{ kind: 'open' }];

export const isEmpty = ({ kind }: Alternative): boolean => kind === 'null' || kind === 'undefined';

/** The members of the union that `start` stands for. */
export function expand(start: BoundType): readonly Alternative[] {
  return new Expansion().of(start);
}

/** The same, once awaited. */
export function expandAwaited(start: BoundType): readonly Alternative[] {
  return new Expansion().awaited(start);
}

class Expansion {
  private steps = 0;

  of(bound: BoundType): readonly Alternative[] {
    if (++this.steps > MAX_STEPS) return UNKNOWN;
    const { type, view } = bound;
    const bind = (inner: WrittenType): BoundType => ({ ...bound, type: inner });
    const bindProperty = (property: Property): BoundProperty => ({ ...property, type: bind(property.type) });
    switch (type.kind) {
      case 'never':
        return [];
      case 'open':
      case 'null':
      case 'undefined':
        return [{ kind: type.kind }];
      case 'union':
        return type.parts.flatMap((part) => this.of(bind(part)));
      case 'intersection':
        return type.parts.map((part) => this.of(bind(part))).reduce(intersect);
      case 'tuple':
        return [{ kind: 'tuple', items: type.items.map(bindProperty) }];
      case 'object': {
        const properties = new Map(type.properties.map((property) => [property.name, bindProperty(property)]));
        return [{ kind: 'object', properties, isOpen: type.isOpen }];
      }
      case 'function':
        return [{ kind: 'function', of: bind(type.returns) }];
      case 'index':
        return this.of(bind(type.owner)).flatMap((owner) => this.member(owner, type.key));
      case 'parameter':
        return this.of(bound.given[type.index] ?? bind(type.fallback));
      case 'typeof':
        return known(valueAt(type.path, view));
      case 'instance':
        return known(instanceOf(valueAt(type.path, view)));
      case 'named':
        return this.named(type.path, type.given.map(bind), view);
      default:
        return [{ kind: 'primitive' }];
    }
  }

  awaited(bound: BoundType): readonly Alternative[] {
    return this.of(bound).flatMap((each) => {
      if (each.kind === 'value') return known(awaited(each.value));
      return each.kind === 'promise' ? this.awaited(each.of) : [each];
    });
  }

  private member(owner: Alternative, key: string): readonly Alternative[] {
    if (owner.kind === 'value') return known(memberOf(owner.value, key));
    const property = owner.kind === 'object' ? owner.properties.get(key) : undefined;
    return property ? this.of(property.type) : UNKNOWN;
  }

  private named([first = '', second]: readonly string[], given: BoundType[], view: ModuleView): readonly Alternative[] {
    const imported = view.outline.imports.get(first);
    if (second !== undefined && imported?.name !== WHOLE_MODULE) return UNKNOWN;
    if (!imported && !view.outline.types.has(first)) return this.builtIn(first, given, view);

    const found: Found | undefined = imported
      ? view.find({ ...imported, name: second ?? imported.name })
      : { view, local: first };
    if (found && 'whole' in found)
      return known(memberOf(found.whole, `type ${found.name}`) ?? instanceOf(valueOfFound(found)));
    const type = found?.view.outline.types.get(found.local);
    return found && type ? this.of({ type, view: found.view, given }) : UNKNOWN;
  }

  private builtIn(name: string, given: readonly BoundType[], view: ModuleView): readonly Alternative[] {
    const [of = { type: OPEN, view, given: [] }] = given;
    if (isMapName(name) && given[1]) return [{ kind: 'map', of: given[1] }];
    if (name === 'Record' && given[1]) return [{ kind: 'record', of: given[1] }];
    switch (name) {
      case 'Promise':
      case 'PromiseLike':
        return [{ kind: 'promise', of }];
      case 'Array':
      case 'ReadonlyArray':
      case 'Set':
      case 'ReadonlySet':
        return [{ kind: 'array', of }];
      case 'Readonly':
        return this.of(of);
      case 'Partial':
      case 'Required':
        return this.of(of).map((each) => withKeys(each, () => true));
      case 'Pick':
      case 'Omit': {
        const keys = given[1]?.type;
        if (keys?.kind !== 'keys') return UNKNOWN;
        return this.of(of).map((each) => withKeys(each, (key) => keys.names.includes(key) === (name === 'Pick')));
      }
      case 'NonNullable':
        return this.of(of).filter((each) => !isEmpty(each));
      case 'Awaited':
        return this.awaited(of);
      case 'InstanceType':
        return this.of(of).flatMap((each) => known(each.kind === 'value' ? instanceOf(each.value) : undefined));
      case 'ReturnType':
        return this.of(of).flatMap((each) => {
          if (each.kind === 'function') return this.of(each.of);
          return known(each.kind === 'value' ? asFunction(each.value)?.returns : undefined);
        });
      default:
        return UNKNOWN;
    }
  }
}

function known(value: AbstractValue | undefined): readonly Alternative[] {
  return value ? [{ kind: 'value', value }] : UNKNOWN;
}

function withKeys(whole: Alternative, isKept: (key: string) => boolean): Alternative {
  if (whole.kind === 'object')
    return { ...whole, properties: new Map([...whole.properties].filter(([key]) => isKept(key))), isDerived: true };
  if (whole.kind !== 'value' || whole.value.kind !== 'object') return { kind: 'open' };
  return { kind: 'value', value: sourceObject((key) => (isKept(key) ? memberOf(whole.value, key) : undefined)) };
}

function valueAt([first = '', ...keys]: readonly string[], view: ModuleView): AbstractValue | undefined {
  return keys.reduce((owner, key) => owner && memberOf(owner, key), view.valueOf(first));
}

function intersect(lefts: readonly Alternative[], rights: readonly Alternative[]): readonly Alternative[] {
  if (lefts.length * rights.length > MAX_ALTERNATIVES) return UNKNOWN;
  return lefts.flatMap((left) => rights.map((right) => both(left, right)));
}

function both(left: Alternative, right: Alternative): Alternative {
  if (left.kind === 'object' && right.kind === 'object') {
    const properties = new Map([...left.properties, ...right.properties]);
    return {
      kind: 'object',
      properties,
      isOpen: left.isOpen || right.isOpen,
      isDerived: left.isDerived || right.isDerived,
    };
  }
  const [object, other] = left.kind === 'object' ? [left, right] : [right, left];
  if (object.kind !== 'object') return { kind: 'open' };
  return other.kind === 'open' || other.kind === 'record' ? { ...object, isOpen: true } : other;
}
