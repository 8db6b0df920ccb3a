import { defineError } from 'errslot';

export const badRequest = defineError({ code: 'BAD_REQUEST', message: (reason: string) => reason });
export const notFound = defineError({ code: 'NOT_FOUND', message: (what: string) => `There is no ${what}` });
export const wrongMethod = defineError({ code: 'WRONG_METHOD', message: (allowed: string) => `Use ${allowed}` });
export const tooLarge = defineError({
  code: 'TOO_LARGE',
  message: (limit: number) => `The body is over ${limit} bytes`,
});
export const storageFailed = defineError({ code: 'STORAGE', message: (action: string) => `Could not ${action}` });
export const peerDown = defineError({ code: 'PEER_DOWN', message: 'The peer is unavailable' });
export const peerRefused = defineError({ code: 'PEER_REFUSED', message: 'The peer gave no list of notes' });
