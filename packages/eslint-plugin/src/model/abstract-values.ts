import type { Node } from '../syntax/ast.js';
import type { FunctionFacts } from './function-facts.js';
import type { Variant } from './variant.js';
import { commonShape, type Shape } from './shapes.js';

/** What an expression evaluates to, as far as results go. Everything else is `undefined`: unknown. */
export type AbstractValue = ResultValue | PromiseValue | ListValue | FunctionValue | ObjectValue;

interface Common {
  /** It is this on some paths, and something unknown on others. */
  readonly isPartial?: boolean;
  readonly members?: Members;
  /** For a proxy: what a key that `members` lacks gives, by the first pattern that matches it. */
  readonly memberPatterns?: readonly (readonly [RegExp, AbstractValue])[];
  readonly optOut?: OptOut;
  /** For an object of the project's own: works a member out when it is asked for. */
  readonly findMember?: (key: string) => AbstractValue | undefined;
  /** For a function whose source was read. */
  readonly facts?: FunctionFacts;
}

export type Members = Readonly<Record<string, AbstractValue>>;

/**
 * The ways in which a caller arranges to hear of failures by other means. It stays on the value, so it also holds at
 * each call of a function that passes the value on. Paths are dotted, as in `fetchOptions.throw`.
 */
export interface OptOut {
  /** Options, in any argument, that are switched on or given a callback. */
  readonly options?: readonly string[];
  /** The options may be set where we cannot see, as in an imported object, and that is common enough to count. */
  readonly countsUnseenOptions?: boolean;
  /** Options whose callback is given each result, and may deal with its error. */
  readonly observers?: readonly string[];
  /** Options whose callback is given the error, and may throw it. */
  readonly rethrowers?: readonly string[];
  /** Options whose callback is given what was thrown, and makes the result, which may be a success. */
  readonly catchers?: readonly string[];
  /** Parts of what the call gives that tell of a failure, as a hook's state does. */
  readonly state?: readonly string[];
  /** Methods of what the call gives that change its options, or install code that may throw. */
  readonly setUpMethods?: readonly string[];
  /** What the call gives then. Without this, it is `NO_RESULTS`. */
  readonly instead?: AbstractValue;
}

export interface ResultValue extends Common {
  readonly kind: 'result';
  readonly shape: Shape;
  /** The call that made it. */
  readonly origin?: Node;
  /** Its call returns every failure, and throws none. */
  readonly isTotal?: boolean;
  /** Other code reads it too, so what one reader leaves out is no loss. */
  readonly isShared?: boolean;
  /** What its call is made for, where that is known. After a `session` look-up, no value is itself an answer. */
  readonly purpose?: 'read' | 'write' | 'session';
  /** The method that makes its call throw instead, such as `throwOnError`. */
  readonly throwingMethod?: string;
  /** The path of the project's file that shows it to be a result, if that is not the linted one. */
  readonly definedIn?: string;
  /** The function that returned it has already logged the error, or shown it to the user. */
  readonly isAnnounced?: boolean;
}

export interface PromiseValue extends Common {
  readonly kind: 'promise';
  readonly of: AbstractValue;
  /** It may be `of` itself, as when `safeCall` runs a function that we cannot see. */
  readonly mayBeSync?: boolean;
  /** A query builder: nothing happens until it is awaited. */
  readonly isLazy?: boolean;
}

export interface ListValue extends Common {
  readonly kind: 'list';
  /** By position, as in an array literal. */
  readonly items: readonly (AbstractValue | undefined)[];
  /** Any number of further items, as from `map`. */
  readonly each?: AbstractValue | undefined;
}

/** What a wrapper can guard, as its first argument. */
export type Guarded = 'promise' | 'function' | 'either';

export interface FunctionValue extends Common {
  readonly kind: 'function';
  readonly returns: AbstractValue;
  readonly guards?: Guarded;
  /** Its timing is not declared, so it counts as asynchronous in a file that awaits it. */
  readonly isPresumedAsync?: boolean;
  /** Given a function, it returns what that function picks out of `returns`, as the hook of a store does. */
  readonly takesSelector?: boolean;
  /** What it returns has a `method` that promises whatever the callback in `option` gives. */
  readonly runsCallback?: { readonly option: string; readonly method: string };
}

export interface ObjectValue extends Common {
  readonly kind: 'object';
  /** It is one of these, which may each be one outcome of a hand-written result. */
  readonly variants?: readonly Variant[];
  readonly members: Members;
}

export const result = (shape: Shape): ResultValue => ({ kind: 'result', shape });
export const totalResult = (shape: Shape): ResultValue => ({ kind: 'result', shape, isTotal: true });
export const promise = (of: AbstractValue): PromiseValue => ({ kind: 'promise', of: awaited(of) });
export const syncOrPromise = (of: AbstractValue): PromiseValue => ({ kind: 'promise', of, mayBeSync: true });
export const listOf = (each: AbstractValue): ListValue => ({ kind: 'list', items: [], each });
export const returning = (returns: AbstractValue): FunctionValue => ({ kind: 'function', returns });
export const wrapper = (guards: Guarded, returns: AbstractValue): FunctionValue => ({
  kind: 'function',
  returns,
  guards,
});
export const object = (members: Members): ObjectValue => ({ kind: 'object', members });

/** `evaluated` as the value of each of `names`, which are separated by white space. */
export function membersNamed(names: string, evaluated: AbstractValue): Members {
  return Object.fromEntries(names.match(/\S+/g)!.map((name) => [name, evaluated]));
}

/** A value that leads back to itself, as a builder does. `describe` gets the value before it is filled in. */
export function recursive<Value extends AbstractValue>(describe: (self: Value) => Value): Value {
  const self = {} as Value;
  return Object.assign(self, describe(self));
}

export const ANY_KEY = /(?:)/;

/** Known to lead to no result that could be lost, whatever its type or its use suggests. */
export const NO_RESULTS = recursive<ObjectValue>((self) => {
  const method = recursive<FunctionValue>((itself) => ({ ...returning(self), memberPatterns: [[ANY_KEY, itself]] }));
  return { ...object({}), memberPatterns: [[ANY_KEY, method]] };
});

export function partial(evaluated: AbstractValue): AbstractValue {
  return { ...evaluated, isPartial: true };
}

export function awaited(evaluated: AbstractValue): AbstractValue {
  if (evaluated.kind !== 'promise') return evaluated;
  return evaluated.isPartial ? partial(evaluated.of) : evaluated.of;
}

/** What `x[key]` evaluates to. A module's `default` and the module stand for each other, as interop makes them. */
export function memberOf(evaluated: AbstractValue, key: string): AbstractValue | undefined {
  const { members, memberPatterns } = evaluated;
  if (evaluated.kind === 'list')
    return /^\d+$/.test(key) ? (evaluated.items[Number(key)] ?? evaluated.each) : undefined;
  const found = evaluated.findMember?.(key);
  if (found) return found;
  if (members && key === 'default') return evaluated;
  if (members && Object.hasOwn(members, key)) return members[key];
  return memberPatterns?.find(([pattern]) => pattern.test(key))?.[1];
}

export function asFunction(evaluated: AbstractValue | undefined): FunctionValue | undefined {
  const callable = evaluated?.kind === 'object' ? evaluated.members.default : evaluated;
  return callable?.kind === 'function' ? callable : undefined;
}

/** The results that `evaluated` is, promises or lists. */
export function resultsIn(evaluated: AbstractValue | undefined): ResultValue[] {
  if (evaluated?.kind === 'result') return [evaluated];
  if (evaluated?.kind === 'promise') return resultsIn(evaluated.of);
  return evaluated?.kind === 'list' ? [...evaluated.items, evaluated.each].flatMap(resultsIn) : [];
}

export function mapResults(evaluated: AbstractValue, change: (each: ResultValue) => ResultValue): AbstractValue {
  const inner = (each: AbstractValue | undefined): AbstractValue | undefined => each && mapResults(each, change);
  switch (evaluated.kind) {
    case 'result':
      return change(evaluated);
    case 'promise':
      return { ...evaluated, of: mapResults(evaluated.of, change) };
    case 'list':
      return { ...evaluated, items: evaluated.items.map(inner), each: inner(evaluated.each) };
    default:
      return evaluated;
  }
}

/** The value of an expression that is one of `options`. Two that disagree leave it unknown. */
export function oneOf(options: readonly (AbstractValue | undefined)[]): AbstractValue | undefined {
  const [first, ...others] = options.filter((option) => option !== undefined);
  const merged = others.reduce<AbstractValue | undefined>((sum, next) => sum && either(sum, next), first);
  return merged && options.some((option) => !option || option.isPartial) ? partial(merged) : merged;
}

function either(one: AbstractValue, other: AbstractValue): AbstractValue | undefined {
  if (one === other) return one;
  if (one.kind === 'result' && other.kind === 'result') return eitherResult(one, other);
  if (one.kind === 'object' && other.kind === 'object') return one.members === other.members ? one : undefined;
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
  if (one.returns === other.returns && one.members === other.members && one.guards === other.guards) return one;
  const returns = either(one.returns, other.returns);
  return returns && returning(returns);
}

function eitherResult(one: ResultValue, other: ResultValue): ResultValue | undefined {
  const shape = commonShape(one.shape, other.shape);
  if (!shape) return undefined;
  return {
    ...one,
    shape,
    isTotal: one.isTotal && other.isTotal,
    isShared: one.isShared || other.isShared,
    isAnnounced: one.isAnnounced && other.isAnnounced,
    purpose: one.purpose === other.purpose ? one.purpose : undefined,
    throwingMethod: one.throwingMethod === other.throwingMethod ? one.throwingMethod : undefined,
    optOut: one.optOut ?? other.optOut,
  };
}

/** What any one item of the list is. */
export function itemOf({ items, each }: ListValue): AbstractValue | undefined {
  return oneOf(each ? [...items, each] : items);
}
