import type { Node } from '../syntax/ast.js';
import { readAlike, type Shape } from './shapes.js';

/** What an expression evaluates to, as far as results go. Everything else is `undefined`: unknown. */
export type Yield = ResultYield | PromiseYield | ListYield | FunctionYield | ObjectYield;

interface Common {
  /** It is this on some paths, and something unknown on others. */
  readonly isPartial?: boolean;
  readonly members?: Members;
}

export type Members = Readonly<Record<string, Yield>>;

export interface ResultYield extends Common {
  readonly kind: 'result';
  readonly shape: Shape;
  /** The call that made it. */
  readonly origin?: Node;
  /** Its call returns every failure, and throws none. */
  readonly isTotal?: boolean;
  /** Other code reads it too, so what one reader leaves out is no loss. */
  readonly isShared?: boolean;
}

export interface PromiseYield extends Common {
  readonly kind: 'promise';
  readonly of: Yield;
  /** It may be `of` itself, as when `safeCall` runs a function that we cannot see. */
  readonly mayBeSync?: boolean;
  /** A query builder: nothing happens until it is awaited. */
  readonly isLazy?: boolean;
}

export interface ListYield extends Common {
  readonly kind: 'list';
  /** By position, as in an array literal. */
  readonly items: readonly (Yield | undefined)[];
  /** Any number of further items, as from `map`. */
  readonly each?: Yield | undefined;
}

/** What a wrapper can guard, as its first argument. */
export type Guarded = 'promise' | 'function' | 'either';

export interface FunctionYield extends Common {
  readonly kind: 'function';
  readonly returns: Yield;
  readonly guards?: Guarded;
  /** Its timing is not declared, so it counts as asynchronous in a file that awaits it. */
  readonly isPresumedAsync?: boolean;
}

export interface ObjectYield extends Common {
  readonly kind: 'object';
  readonly members: Members;
}

export const result = (shape: Shape): ResultYield => ({ kind: 'result', shape });
export const totalResult = (shape: Shape): ResultYield => ({ kind: 'result', shape, isTotal: true });
export const promise = (of: Yield): PromiseYield => ({ kind: 'promise', of: awaited(of) });
export const syncOrPromise = (of: Yield): PromiseYield => ({ kind: 'promise', of, mayBeSync: true });
export const listOf = (each: Yield): ListYield => ({ kind: 'list', items: [], each });
export const returning = (returns: Yield): FunctionYield => ({ kind: 'function', returns });
export const wrapper = (guards: Guarded, returns: Yield): FunctionYield => ({ kind: 'function', returns, guards });
export const object = (members: Members): ObjectYield => ({ kind: 'object', members });

export function partial(yielded: Yield): Yield {
  return { ...yielded, isPartial: true };
}

export function awaited(yielded: Yield): Yield {
  if (yielded.kind !== 'promise') return yielded;
  return yielded.isPartial ? partial(yielded.of) : yielded.of;
}

/** The yield of `x[key]`. A module's `default` and the module stand for each other, as interop makes them. */
export function memberOf(yielded: Yield, key: string): Yield | undefined {
  const { members } = yielded;
  if (yielded.kind === 'list') return /^\d+$/.test(key) ? (yielded.items[Number(key)] ?? yielded.each) : undefined;
  if (members && key === 'default') return yielded;
  return members && Object.hasOwn(members, key) ? members[key] : undefined;
}

export function asFunction(yielded: Yield | undefined): FunctionYield | undefined {
  const callable = yielded?.kind === 'object' ? yielded.members.default : yielded;
  return callable?.kind === 'function' ? callable : undefined;
}

/** The results that `yielded` is, promises or lists. */
export function resultsIn(yielded: Yield | undefined): ResultYield[] {
  if (yielded?.kind === 'result') return [yielded];
  if (yielded?.kind === 'promise') return resultsIn(yielded.of);
  return yielded?.kind === 'list' ? [...yielded.items, yielded.each].flatMap(resultsIn) : [];
}

export function mapResults(yielded: Yield, change: (each: ResultYield) => ResultYield): Yield {
  const inner = (each: Yield | undefined): Yield | undefined => each && mapResults(each, change);
  switch (yielded.kind) {
    case 'result':
      return change(yielded);
    case 'promise':
      return { ...yielded, of: mapResults(yielded.of, change) };
    case 'list':
      return { ...yielded, items: yielded.items.map(inner), each: inner(yielded.each) };
    default:
      return yielded;
  }
}

/** The yield of an expression that is one of `options`. Two that disagree leave it unknown. */
export function oneOf(options: readonly (Yield | undefined)[]): Yield | undefined {
  const [first, ...others] = options.filter((option) => option !== undefined);
  const merged = others.reduce<Yield | undefined>((sum, next) => sum && either(sum, next), first);
  return merged && options.some((option) => !option || option.isPartial) ? partial(merged) : merged;
}

function either(one: Yield, other: Yield): Yield | undefined {
  if (one === other) return one;
  if (one.kind === 'result' && other.kind === 'result') {
    if (!readAlike(one.shape, other.shape)) return undefined;
    return { ...one, isTotal: one.isTotal && other.isTotal, isShared: one.isShared || other.isShared };
  }
  if (one.kind === 'promise' || other.kind === 'promise') {
    const of = either(awaited(one), awaited(other));
    if (!of || one.kind !== 'promise' || other.kind !== 'promise') return of && syncOrPromise(of);
    return { ...one, of, mayBeSync: one.mayBeSync || other.mayBeSync, isLazy: one.isLazy && other.isLazy };
  }
  if (one.kind === 'list' && other.kind === 'list' && one.each && other.each) {
    const each = either(one.each, other.each);
    return each && one.items.length + other.items.length === 0 ? listOf(each) : undefined;
  }
  if (one.kind !== 'function' || other.kind !== 'function') return undefined;
  const returns = either(one.returns, other.returns);
  return returns && returning(returns);
}

/** What any one item of the list is. */
export function itemOf({ items, each }: ListYield): Yield | undefined {
  return oneOf(each ? [...items, each] : items);
}
