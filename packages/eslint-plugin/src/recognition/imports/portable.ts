import type { AbstractValue, Members } from '../../model/abstract-values.js';
import type { FunctionFacts, PassedOnCallback } from '../../model/function-facts.js';

/** The way from one value to another: `.key` for a member, `()` for what a function returns, `await` for a promise. */
export type Step = `.${string}` | '()' | 'await';

/** Asks again, of the module that a value came from, about a part that was left out. */
export interface Source {
  readonly path: string;
  valueAt(steps: readonly Step[]): AbstractValue | undefined;
  factAt<Name extends keyof FunctionFacts>(steps: readonly Step[], name: Name): FunctionFacts[Name] | undefined;
}

/** A library's values can lead back to themselves, and need no change that far in. */
const MAX_NESTING = 6;

const portableParts = new WeakSet<object>();

/** `value` with nothing in it that would keep its module's syntax tree alive. `steps` led to it. */
export function portable(value: AbstractValue, steps: readonly Step[], source: Source, nesting = 0): AbstractValue {
  if (nesting > MAX_NESTING) return isTiedToTree(value) ? { kind: 'object', members: {} } : value;
  const inner = (part: AbstractValue, step: Step): AbstractValue =>
    portable(part, [...steps, step], source, nesting + 1);
  const copy = { ...value, ...lazyPartsOf(value, steps, source) };
  if (value.members && Object.values(value.members).some((member) => isTiedToTree(member))) {
    const entries = Object.entries(value.members).map(([key, member]) => [key, inner(member, `.${key}`)]);
    copy.members = Object.fromEntries(entries) as Members;
  }
  switch (copy.kind) {
    case 'result':
      return { ...copy, origin: undefined, definedIn: source.path };
    case 'function':
      return { ...copy, returns: inner(copy.returns, '()') };
    case 'promise':
      return { ...copy, of: inner(copy.of, 'await') };
    case 'list': {
      const items = copy.items.map((item, index) => item && inner(item, `.${index}`));
      return { ...copy, items, each: copy.each && inner(copy.each, `.${items.length}`) };
    }
    default:
      return copy;
  }
}

function lazyPartsOf(
  value: AbstractValue,
  steps: readonly Step[],
  source: Source,
): Pick<AbstractValue, 'findMember' | 'facts'> {
  let { findMember, facts } = value;
  if (findMember && !portableParts.has(findMember)) portableParts.add((findMember = memberFinder(steps, source)));
  if (facts && !portableParts.has(facts)) portableParts.add((facts = new PortableFacts(facts, steps, source)));
  return { findMember, facts };
}

// It stands apart so that its closure captures nothing else.
function memberFinder(steps: readonly Step[], source: Source): (key: string) => AbstractValue | undefined {
  return (key) => source.valueAt([...steps, `.${key}`]);
}

/** The facts that nearly every call needs are copied. Each of the others is a question of its own. */
class PortableFacts implements FunctionFacts {
  readonly isAsync: boolean;
  readonly givesNoResult: boolean;
  readonly passesOn: PassedOnCallback | undefined;

  constructor(
    facts: FunctionFacts,
    private readonly steps: readonly Step[],
    private readonly source: Source,
  ) {
    this.isAsync = facts.isAsync;
    this.givesNoResult = facts.givesNoResult;
    this.passesOn = facts.passesOn;
  }

  get isNotGeneric(): boolean {
    return this.source.factAt(this.steps, 'isNotGeneric') ?? false;
  }

  get returnsPlainValue(): boolean {
    return this.source.factAt(this.steps, 'returnsPlainValue') ?? false;
  }

  get neverReturns(): boolean {
    return this.source.factAt(this.steps, 'neverReturns') ?? false;
  }

  get alwaysReturns(): boolean {
    return this.source.factAt(this.steps, 'alwaysReturns') ?? false;
  }

  get throwsRedirect(): string | undefined {
    return this.source.factAt(this.steps, 'throwsRedirect');
  }
}

function isTiedToTree(start: AbstractValue): boolean {
  const reached = new Set([start]);
  for (const value of reached) {
    if (value.kind === 'result' && value.origin) return true;
    if ([value.findMember, value.facts].some((part) => part && !portableParts.has(part))) return true;
    if (value.kind === 'function') reached.add(value.returns);
    else if (value.kind === 'promise') reached.add(value.of);
    else if (value.kind === 'list') for (const item of [...value.items, value.each]) if (item) reached.add(item);
  }
  return false;
}
