import type { Edit } from '../edits/edit.js';

interface Suggestion<MessageId> {
  messageId: MessageId;
  data: Record<string, string>;
  fix: () => Edit[];
}

/** A suggestion, or none where there are no edits to offer. */
export function suggestion<MessageId extends string>(
  messageId: MessageId,
  edits: Edit[] | undefined | false,
  data: Record<string, string> = {},
): Suggestion<MessageId>[] {
  return edits ? [{ messageId, data, fix: () => edits }] : [];
}
