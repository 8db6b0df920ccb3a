import {
  type AbstractValue,
  membersNamed,
  object,
  type ObjectValue,
  promise,
  recursive,
  result,
  type ResultValue,
  returning,
} from '../../model/abstract-values.js';
import { DATA_AND_ERROR, type Shape } from '../../model/shapes.js';
import type { Library } from './library.js';

const shape: Shape = { ...DATA_AND_ERROR, emptyError: 'null', otherKeys: ['headers'] };

// Not total: rendering a React email may throw.
const request = (purpose: ResultValue['purpose']): AbstractValue => returning(promise({ ...result(shape), purpose }));

const RESOURCES = `
  agent apiKeys attachments attempts audiences automations batch broadcasts claims contactProperties contacts domains
  drafts emails events imports inboxes labels logs oauthGrants receiving runs segments suppressions templates threads
  topics usage`;

/** Every resource uses the same verbs, and may hold others, as in `contacts.topics.update`. */
const resource = recursive<ObjectValue>((self) =>
  object({
    ...membersNamed(RESOURCES, self),
    ...membersNamed('get list search metrics recipients clickedLinks', request('read')),
    ...membersNamed(
      'send create update remove add set cancel duplicate publish forward reply replay revoke share stop verify',
      request('write'),
    ),
  }),
);

// `webhooks.verify` checks a signature at once, and throws.
const webhooks = object(Object.fromEntries(Object.entries(resource.members).filter(([name]) => name !== 'verify')));

export const resend: Library = {
  resend: { Resend: returning(object({ ...membersNamed(RESOURCES, resource), webhooks })) },
};
