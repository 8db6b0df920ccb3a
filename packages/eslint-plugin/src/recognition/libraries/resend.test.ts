import * as library from 'resend';
import { beforeAll, expect, it, vi } from 'vitest';
import { recognised, tryLibrary } from '../../../test/try-library.js';

const SET_UP = "const { Resend } = require('resend'), post = new Resend('re_key')";

// It logs each failure outside production.
beforeAll(() => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
});

/** Each method of each resource, as in `contacts.topics.list`. */
function methodsOf(owner, path = []) {
  const own = path.length > 0 ? Object.getOwnPropertyNames(Object.getPrototypeOf(owner)) : [];
  const resources = Object.entries(owner).filter(([key, value]) => key !== 'resend' && value?.resend);
  return [
    ...own.map((name) => [...path, name].join('.')),
    ...resources.flatMap(([key, value]) => methodsOf(value, [...path, key])),
  ];
}

/** It serves as any method's options, and as its id. */
const ANYTHING = `const anything = {
  id: 'a', email: 'a', inboxId: 'a', threadId: 'a', emailId: ['a'], labelId: 'a', draftId: 'a', segmentId: 'a',
  topics: [], steps: [], connections: [], file: new Blob(),
}`;
const { givesResult } = tryLibrary({ resend: library }, `${SET_UP}; ${ANYTHING}`);

/** These make a second request with what the first gave. */
const NEEDS_REAL_ANSWERS = /receiving\.forward|^templates\.(?:create|duplicate)/;

const known = methodsOf(new library.Resend('re_key')).filter((path) => recognised(`${SET_UP}; post.${path}()`));
for (const path of known.filter((each) => !NEEDS_REAL_ANSWERS.test(each))) {
  const given = path.startsWith('batch') ? '[]' : 'anything, anything';
  givesResult(`post.${path}(${given})`);
}

it('knows the everyday methods, but not the check of a signature, which throws', () => {
  expect(known).toEqual(expect.arrayContaining(['emails.send', 'batch.send', 'contacts.create', 'domains.verify']));
  expect(known).not.toContain('webhooks.verify');
  expect(() => new library.Resend('re_key').webhooks.verify({ headers: {} })).toThrow();
});
