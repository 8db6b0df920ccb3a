import {
  type FunctionValue,
  membersNamed,
  NO_RESULTS,
  object,
  recursive,
  returning,
} from '../../model/abstract-values.js';
import { BETTER_FETCH_OPTIONS, betterFetchRequest } from './better-fetch.js';
import { sameExports } from './library.js';

const read = betterFetchRequest('read');
const write = betterFetchRequest('write');
const attempt = betterFetchRequest();

/** The client is a proxy that makes a request of any path. Some groups, such as `forgetPassword`, are one themselves. */
const group = recursive<FunctionValue>((self) => ({
  ...write,
  memberPatterns: [
    [/^(?:checkRolePermission|use[A-Z].*)$/, returning(NO_RESULTS)],
    [/^(?:get|list|has|check|is|view)/, read],
    [/^verify/, attempt],
    [/^(?!(?:then|catch|finally)$)/, self],
  ],
}));

// Only the core and the official plugins: any other plugin may add plain functions to the client.
const client = object({
  getSession: betterFetchRequest('session'),
  signIn: { ...object({}), memberPatterns: [[/^(?!then$)/, attempt]] },
  ...membersNamed('$fetch verifyEmail verifyPassword refreshToken', attempt),
  ...membersNamed('listSessions listAccounts accountInfo getAccessToken isUsernameAvailable token jwks', read),
  ...membersNamed(
    `signOut updateUser updateSession deleteUser changeEmail changePassword resetPassword requestPasswordReset
      sendVerificationEmail revokeSession revokeSessions revokeOtherSessions linkSocial unlinkAccount`,
    write,
  ),
  ...membersNamed(
    `signUp forgetPassword admin apiKey device emailOtp magicLink multiSession oauth2 oneTimeToken organization passkey
      phoneNumber siwe sso subscription twoFactor`,
    group,
  ),
});

export const betterAuth = sameExports(
  'better-auth/client better-auth/react better-auth/vue better-auth/svelte better-auth/solid better-auth/lynx',
  { createAuthClient: returning({ ...client, optOut: { options: BETTER_FETCH_OPTIONS, countsUnseenOptions: true } }) },
);
