/** What `attempt` gives, or nothing if it throws. A project's files may be in any state, and must not stop a lint. */
export function orUnknown<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}
