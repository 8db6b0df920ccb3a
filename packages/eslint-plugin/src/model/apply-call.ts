import {
  type AbstractValue,
  asFunction,
  awaited,
  type FunctionValue,
  NO_RESULTS,
  oneOf,
  type OptOut,
  promise,
  returning,
} from './abstract-values.js';

/** `maybe`: it is given something other than a literal. `unseen`: it could be inside something that we cannot read. */
export type OptionState = 'on' | 'maybe' | 'unseen' | 'off';

/** What the code at one call shows. Paths are dotted, and options are looked for in every argument. */
export interface CallSite {
  option(path: string): OptionState;
  /** What the option evaluates to. */
  valueOfOption(path: string): AbstractValue | undefined;
  /** Whether the option is a callback that may deal with the error of the result that it is given. */
  observesFailure(path: string): boolean;
  /** Whether the option is a callback that may throw. */
  mayThrow(path: string): boolean;
  /** Whether the option is a callback that is not seen to return an error. */
  mayRecover(path: string): boolean;
  /** Whether this part of what the call gives may be read. */
  isRead(path: string): boolean;
  /** Whether `method` of what the call gives is used to switch on one of `options`, or to install code that may throw. */
  isSetUpToThrow(method: string, options: readonly string[]): boolean;
}

/** What a call or a `new` of `callee` gives. */
export function applyCall(callee: FunctionValue, site: CallSite): AbstractValue | undefined {
  const given = withCallback(callee, site);
  return given && afterOptOut(given, site);
}

function withCallback({ returns, runsCallback }: FunctionValue, site: CallSite): AbstractValue | undefined {
  if (!runsCallback) return returns;
  const fromCallback = asFunction(site.valueOfOption(runsCallback.option))?.returns;
  if (!fromCallback) return undefined;
  // The same observers can be given to the method. The callback's own options are out of its caller's reach.
  const settled = { ...awaited(fromCallback), optOut: { observers: returns.optOut?.observers } };
  return { ...returns, members: { ...returns.members, [runsCallback.method]: returning(promise(settled)) } };
}

function afterOptOut(given: AbstractValue, site: CallSite): AbstractValue {
  const { optOut } = given;
  if (!optOut) {
    if (given.kind !== 'promise' || !given.of.optOut) return given;
    const of = afterOptOut(given.of, site);
    return of === NO_RESULTS ? of : { ...given, of };
  }
  const { options = [], countsUnseenOptions, instead = NO_RESULTS } = optOut;
  const states = options.map((path) => site.option(path));
  if (states.includes('on') || hearsOfFailure(optOut, site)) return instead;
  if (states.includes('maybe') || (countsUnseenOptions && states.includes('unseen')))
    return oneOf([given, instead]) ?? instead;
  // The arguments of a function that only passes the value on are seldom its options.
  return countsUnseenOptions ? { ...given, optOut: { ...optOut, countsUnseenOptions: false } } : given;
}

function hearsOfFailure(optOut: OptOut, site: CallSite): boolean {
  const { options = [], observers = [], rethrowers = [], catchers = [], state = [], setUpMethods = [] } = optOut;
  return (
    observers.some((path) => site.observesFailure(path)) ||
    rethrowers.some((path) => site.mayThrow(path)) ||
    catchers.some((path) => site.mayRecover(path)) ||
    state.some((path) => site.isRead(path)) ||
    setUpMethods.some((method) => site.isSetUpToThrow(method, options))
  );
}
