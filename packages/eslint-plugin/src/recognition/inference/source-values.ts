import {
  type AbstractValue,
  asFunction,
  awaited,
  memberOf,
  type ObjectValue,
  oneOf,
  resultsIn,
} from '../../model/abstract-values.js';

type FindMember = (key: string) => AbstractValue | undefined;

/** An object of the project's own. Each member is worked out when it is asked for, as that may mean reading a file. */
export function sourceObject(find: FindMember): ObjectValue {
  return { kind: 'object', members: {}, findMember: (key) => withoutResults(find(key)) };
}

/** A result that is kept in a field or given as an argument may since have been replaced or read. */
export function withoutResults(value: AbstractValue | undefined): AbstractValue | undefined {
  return resultsIn(value).length > 0 ? undefined : value;
}

/** Whether it is, or promises, an object or function of the project's own that gives no result as it stands. */
export function isOwnObject(value: AbstractValue | undefined): boolean {
  const settled = value && awaited(value);
  return settled?.kind === 'object' && !!(settled.findMember ?? settled.facts ?? settled.variants);
}

/** `oneOf`, in which a stand-in such as `{}` or a mock does not cancel the client or result beside it. */
export function oneOfKnown(options: readonly (AbstractValue | undefined)[]): AbstractValue | undefined {
  const hasOther = options.some((option) => option && !isOwnObject(option));
  if (hasOther) return oneOf(options.map((option) => (isOwnObject(option) ? undefined : option)));
  return oneOf(options) ?? commonMembersOf(options);
}

/** One of several objects, such as two clients for the same service, has the members that all of them have. */
function commonMembersOf(options: readonly (AbstractValue | undefined)[]): AbstractValue | undefined {
  const finders = options.map((option) => option?.findMember);
  if (finders.length === 0 || !finders.every((find) => find !== undefined)) return undefined;
  const found = new Map<string, AbstractValue | undefined>();
  return sourceObject((key) => {
    if (found.has(key)) return found.get(key);
    const members = finders.map((find) => find(key));
    found.set(key, members.every(Boolean) ? commonMember(members as AbstractValue[]) : undefined);
    return found.get(key);
  });
}

/** A mock's member does not cancel a library's. */
function commonMember(members: readonly AbstractValue[]): AbstractValue | undefined {
  const fromLibraries = members.map((member) => (member.facts || isOwnObject(member) ? undefined : member));
  return oneOf(members) ?? oneOf(fromLibraries) ?? commonMembersOf(members);
}

/** What `new` gives, for a class of the project or of a library. */
export function instanceOf(constructor: AbstractValue | undefined): AbstractValue | undefined {
  return constructor && (memberOf(constructor, 'prototype') ?? withoutResults(asFunction(constructor)?.returns));
}

/** What the code gives says more than its written type, as it shows a client's options. The type fills in the rest. */
export function withWrittenType(
  inferred: AbstractValue | undefined,
  written: () => AbstractValue | undefined,
): AbstractValue | undefined {
  if (!inferred) return written();
  if (inferred.kind !== 'object' || !isOwnObject(inferred)) return inferred;
  const { findMember, facts } = inferred;
  if (findMember) {
    const writtenMember = (key: string): AbstractValue | undefined => {
      const owner = written();
      return owner && memberOf(owner, key);
    };
    return { ...inferred, findMember: (key) => withWrittenType(findMember(key), () => writtenMember(key)) };
  }
  const declared = written();
  return declared?.kind === 'function' ? { ...declared, facts } : inferred;
}
