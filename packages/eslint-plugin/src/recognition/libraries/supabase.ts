import {
  type Members,
  object,
  promise,
  type PromiseValue,
  result,
  returning,
  totalResult,
  type AbstractValue,
} from '../../model/abstract-values.js';
import { DATA_AND_ERROR, shapeOf } from '../../model/shapes.js';

const words = (text: string): string[] => text.trim().split(/\s+/);
const each = (names: string[], evaluated: AbstractValue): Members =>
  Object.fromEntries(names.map((name) => [name, evaluated]));

export const QUERY_VERBS = words('select insert upsert update delete');

/** Filters that other query builders, such as Knex, do not put on a chain. */
export const OWN_FILTERS = words(`
  eq neq gt gte lt lte ilike likeAllOf likeAnyOf ilikeAllOf ilikeAnyOf containedBy rangeGt rangeGte rangeLt rangeLte
  rangeAdjacent textSearch single maybeSingle`);

// Not `throwOnError`: what follows it is no longer a result.
const OTHER_STEPS = words(`
  like regexMatch regexIMatch is isDistinct in notIn contains overlaps match not or filter select order limit range
  abortSignal csv geojson explain rollback returns maxAffected stripNulls setHeader retry overrideTypes`);

/** Methods of `auth` that other auth clients do not have. */
export const OWN_AUTH_METHODS = words(`
  signInWithPassword signInWithOAuth signInWithOtp signInWithIdToken signInWithSSO exchangeCodeForSession
  resetPasswordForEmail`);

const steps: Record<string, AbstractValue> = {};
const query: PromiseValue = {
  ...promise(totalResult(shapeOf({ data: 'value', error: 'error', count: 'value' }, 'null'))),
  isLazy: true,
  members: steps,
};
Object.assign(steps, each([...OWN_FILTERS, ...OTHER_STEPS], returning(query)));

// These clients rethrow errors that are not their own, so their results are not total.
const request = returning(promise(result(DATA_AND_ERROR)));
const authRequest = returning(promise(result(shapeOf({ data: 'value', error: 'error' }, 'emptyFields'))));

const auth = object({
  ...each(OWN_AUTH_METHODS, authRequest),
  ...each(
    words(`signInAnonymously signUp signOut verifyOtp reauthenticate resend getSession getUser updateUser setSession
      refreshSession linkIdentity`),
    authRequest,
  ),
  // These give `data: null` on failure, where the others give an object of nulls.
  ...each(words('signInWithSSO resetPasswordForEmail getUserIdentities unlinkIdentity getClaims'), request),
  admin: object({
    ...each(
      words('inviteUserByEmail generateLink createUser listUsers getUserById updateUserById deleteUser'),
      authRequest,
    ),
    signOut: request,
  }),
  mfa: object(
    each(
      words('enroll unenroll challenge verify challengeAndVerify listFactors getAuthenticatorAssuranceLevel'),
      request,
    ),
  ),
});

const bucketMethods = words(`
  upload uploadToSignedUrl createSignedUploadUrl update move copy createSignedUrl createSignedUrls download info remove
  list listV2`);

const storage = object({
  ...each(words('listBuckets getBucket createBucket updateBucket emptyBucket deleteBucket'), request),
  from: returning(object(each(bucketMethods, request))),
});

const database: Members = { from: returning(object(each(QUERY_VERBS, returning(query)))), rpc: returning(query) };

export const SUPABASE_CLIENT = object({
  ...database,
  schema: returning(object(database)),
  auth,
  storage,
  functions: object({ invoke: request }),
});
