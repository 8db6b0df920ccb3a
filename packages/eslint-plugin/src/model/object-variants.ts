import { membersNamed, recursive, result, type OptOut, type ResultValue, returning } from './abstract-values.js';
import { type Role, type Shape, shapeOf } from './shapes.js';
import type { Content, Variant } from './variant.js';

export type { Content, Variant };

// Keys can only be judged by their names. These are all the names that count.
const ERROR_KEYS = ['error', 'err', 'serverError', 'validationErrors'];
/** These are the error only where a flag says that the call failed. */
const EXPLANATION_KEYS = ['errors', 'issues', 'reason', 'message'];
const FLAG_KEYS = ['success', 'ok'];
const VALUE_KEYS = ['data', 'value', 'result'];
/** Keys of something that is shown or stored, whose `error` is only one more fact about it. */
const STATE_KEY = /^(?:(?:is)?(?:loading|pending|fetching|submitting|touched)|(?:created|updated)_?at)$/i;
const PREDICATES = new Map<string, 'success' | 'failure'>([
  ['isOk', 'success'],
  ['isSuccess', 'success'],
  ['isErr', 'failure'],
  ['isError', 'failure'],
  ['isFailure', 'failure'],
]);
/** An object with none of these keys cannot tell of a failure. */
export const OUTCOME_KEYS = [...ERROR_KEYS, ...FLAG_KEYS, ...PREDICATES.keys()];
/** Options by which a caller asks to hear of a failure in another way. */
export const OPT_OUT_OPTIONS = ['throw', 'throwOnError', 'throwHttpError', 'onError'];
/** As in `attempt({ try: load, catch: () => Ok([]) })`. */
export const CATCH_OPTION = 'catch';
const OPT_OUT: OptOut = { options: OPT_OUT_OPTIONS, catchers: [CATCH_OPTION] };
/** Methods that work on the value, and give a result with the same error. */
const PASSING_METHODS = ['map', 'andThen', 'flatMap'];

/** The variants by what each says of the outcome. One that can be either is in both lists. */
interface Outcomes {
  readonly successes: readonly Variant[];
  readonly failures: readonly Variant[];
}

/**
 * The result that `variants` make up, if they report failure in some cases and not in others.
 * `undefined` in the list stands for returning nothing, as in `if (!id) return { error }` with no other `return`.
 */
export function resultOfVariants(variants: readonly (Variant | undefined)[]): ResultValue | undefined {
  const objects = variants.filter((variant) => variant !== undefined).map(withFlagAsError);
  const mayBeNothing = objects.length < variants.length;
  const shape = objects.length > 0 ? shapeOfObjects(objects, mayBeNothing) : undefined;
  if (!shape) return undefined;
  const plain: ResultValue = { ...result(shape), isPartial: mayBeNothing, optOut: OPT_OUT };
  const passing = PASSING_METHODS.filter((name) => shape.predicates && objects.every(({ keys }) => keys.has(name)));
  if (passing.length === 0) return plain;
  return recursive<ResultValue>((self) => ({ ...plain, members: membersNamed(passing.join(' '), returning(self)) }));
}

/** `{ error: true, message }` and `{ error: false, data }` are tested like an error that is set or empty. */
function withFlagAsError(variant: Variant): Variant {
  const content = contentOf(variant, 'error');
  if (content !== 'true' && content !== 'false') return variant;
  // Being open, it makes no claim about how the error is empty.
  return {
    ...variant,
    keys: new Map(variant.keys).set('error', content === 'true' ? 'filled' : 'undefined'),
    isOpen: true,
  };
}

function shapeOfObjects(variants: readonly Variant[], mayBeNothing: boolean): Shape | undefined {
  const allKeys = [...new Set(variants.flatMap(({ keys }) => [...keys.keys()]))];
  if (allKeys.some((key) => STATE_KEY.test(key))) return undefined;
  const predicates = new Map([...PREDICATES].filter(([name]) => variants.every((each) => isMethod(each, name))));
  const errorKeys = errorKeysOf(variants);
  const outcomes = outcomesOf(variants, errorKeys);
  const isClassLike = predicates.has('isErr') || new Set(predicates.values()).size === 2;
  if (errorKeys.length === 0)
    return isClassLike ? { ...shapeOf({ error: 'error' }), predicates } : shapeByFlag(variants);
  if (!isClassLike && !tellsOutcome(outcomes, errorKeys, mayBeNothing)) return undefined;

  const others = allKeys.filter((key) => !errorKeys.includes(key) && !variants.some((each) => isMethod(each, key)));
  const flags = others.filter((key) => isFlag(key, outcomes));
  const { valueKeys, failedValue } = valuesOf(
    others.filter((key) => !flags.includes(key)),
    outcomes,
  );
  const roles: Record<string, Role> = {};
  for (const key of flags) roles[key] = 'flag';
  for (const key of valueKeys) roles[key] = 'value';
  for (const key of errorKeys) roles[key] = 'error';
  const isComplete = !variants.some(({ isOpen }) => isOpen);
  return {
    ...shapeOf(roles, failedValue),
    emptyError: isComplete ? emptinessOf(errorKeys[0]!, outcomes.successes) : undefined,
    otherKeys: isComplete ? allKeys.filter((key) => !Object.hasOwn(roles, key)) : undefined,
    predicates: predicates.size > 0 ? predicates : undefined,
  };
}

const contentOf = ({ keys }: Variant, key: string): Content => keys.get(key) ?? 'undefined';
const isMethod = (variant: Variant, key: string): boolean => contentOf(variant, key) === 'method';
const isEmpty = (variant: Variant, key: string): boolean => /^(?:null|undefined)$/.test(contentOf(variant, key));
const mayHold = (variant: Variant, key: string): boolean => /^(?:filled|optional)$/.test(contentOf(variant, key));
const hasFlag = (variant: Variant, is: Content): boolean => FLAG_KEYS.some((key) => contentOf(variant, key) === is);

function errorKeysOf(variants: readonly Variant[]): string[] {
  const named = ERROR_KEYS.filter((key) => variants.some((variant) => mayHold(variant, key)));
  if (named.length > 0) return named;
  const failures = variants.filter((variant) => hasFlag(variant, 'false'));
  const explains = (key: string): boolean =>
    variants.every((variant) => (failures.includes(variant) ? mayHold(variant, key) : isEmpty(variant, key)));
  return failures.length > 0 ? EXPLANATION_KEYS.filter(explains) : [];
}

/** In `{ success, message }` with a message either way, only the flag tells the outcome. No key holds the error. */
function shapeByFlag(variants: readonly Variant[]): Shape | undefined {
  const flag = FLAG_KEYS.find((key) => variants.every((variant) => /^(?:true|false)$/.test(contentOf(variant, key))));
  const failures = variants.filter((variant) => hasFlag(variant, 'false'));
  const isExplained = failures.every((variant) => EXPLANATION_KEYS.some((key) => mayHold(variant, key)));
  if (!flag || !isExplained || failures.length === 0 || failures.length === variants.length) return undefined;
  return shapeOf({ [flag]: 'flag' });
}

function outcomesOf(variants: readonly Variant[], errorKeys: readonly string[]): Outcomes {
  const surelyFails = (variant: Variant): boolean =>
    hasFlag(variant, 'false') || errorKeys.some((key) => contentOf(variant, key) === 'filled');
  const mayFail = (variant: Variant): boolean =>
    surelyFails(variant) || (!hasFlag(variant, 'true') && errorKeys.some((key) => mayHold(variant, key)));
  return { successes: variants.filter((variant) => !surelyFails(variant)), failures: variants.filter(mayFail) };
}

function tellsOutcome({ successes, failures }: Outcomes, errorKeys: readonly string[], mayBeNothing: boolean): boolean {
  if (failures.length === 0 || failures.some((variant) => hasFlag(variant, 'true'))) return false;
  // `findProblem()` gives a record or nothing too, so the error must be about all there is.
  if (successes.length === 0) return mayBeNothing && failures.every(({ keys, isOpen }) => !isOpen && keys.size <= 2);
  const undecided = failures.filter((variant) => successes.includes(variant));
  return undecided.length < failures.length || undecided.every((variant) => isMadeToReport(variant, errorKeys));
}

/** Tells `{ success: boolean; error?: string }` from a record that happens to have an optional `error`. */
function isMadeToReport(variant: Variant, errorKeys: readonly string[]): boolean {
  const others = [...variant.keys.keys()].filter((key) => !errorKeys.includes(key));
  if (contentOf(variant, 'id') === 'filled' || others.some((key) => isMethod(variant, key))) return false;
  if (others.some((key) => FLAG_KEYS.includes(key))) return true;
  if (variant.isOpen) return false;
  const hasUsualValue = others.some((key) => VALUE_KEYS.includes(key));
  if (hasUsualValue) return others.length <= 3;
  return (
    others.length <= (others.includes('id') ? 1 : 2) && others.every((key) => contentOf(variant, key) !== 'filled')
  );
}

function isFlag(key: string, { successes, failures }: Outcomes): boolean {
  const isFalsy = (variant: Variant): boolean => isEmpty(variant, key) || contentOf(variant, key) === 'false';
  if (FLAG_KEYS.includes(key)) return !successes.some(isFalsy);
  return successes.length > 0 && successes.every((each) => contentOf(each, key) === 'true') && failures.every(isFalsy);
}

/** The keys that only a success fills. Failing that, a `data` that is filled either way. */
function valuesOf(
  keys: readonly string[],
  { successes, failures }: Outcomes,
): { valueKeys: string[]; failedValue: Shape['failedValue'] } {
  const given = keys.filter((key) => successes.some((variant) => mayHold(variant, key)));
  const isLost = (key: string): boolean =>
    failures.every((variant) => isEmpty(variant, key) || contentOf(variant, key) === 'optional') &&
    !failures.every(({ keys, hasSpread }) => hasSpread && !keys.has(key));
  const lost = given.filter(isLost);
  if (lost.length === 0) return { valueKeys: given.filter((key) => VALUE_KEYS.includes(key)), failedValue: 'kept' };
  return { valueKeys: lost, failedValue: emptinessOf(lost[0]!, failures) ?? 'undefined' };
}

function emptinessOf(key: string, variants: readonly Variant[]): 'null' | 'undefined' | undefined {
  return (['null', 'undefined'] as const).find(
    (empty) => variants.length > 0 && variants.every((variant) => contentOf(variant, key) === empty),
  );
}
