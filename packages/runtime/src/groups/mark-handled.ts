import { isPromiseLike } from '../wrappers/is-promise-like.js';

/** Keeps members that are not yet awaited from causing an unhandled rejection. Starts no lazy thenable. */
export function markHandled(members: Iterable<unknown>): void {
  for (const member of members) {
    try {
      if (Array.isArray(member)) member.forEach(markOne);
      else markOne(member);
    } catch {
      // A revoked Proxy holds no promise.
    }
  }
}

function markOne(member: unknown): void {
  if (!isPromiseLike(member)) return;
  try {
    Promise.prototype.then.call(member, undefined, () => {});
  } catch {
    // Only native promises are accepted here, and only they report unhandled rejections.
  }
}
