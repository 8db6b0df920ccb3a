import {
  type FunctionValue,
  type Members,
  membersNamed,
  NO_RESULTS,
  object,
  type ObjectValue,
  promise,
  type PromiseValue,
  recursive,
  result,
  type ResultValue,
  returning,
  totalResult,
} from '../../model/abstract-values.js';
import { type Shape, shapeOf } from '../../model/shapes.js';
import type { Library } from './library.js';

type Purpose = ResultValue['purpose'];

const words = (text: string): string[] => text.trim().split(/\s+/);

const WRITING_VERBS = 'insert upsert update delete';
export const QUERY_VERBS = words(`select ${WRITING_VERBS}`);

/** Filters that other query builders, such as Knex, do not put on a chain. */
export const OWN_FILTERS = words(`
  eq neq gt gte lt lte ilike likeAllOf likeAnyOf ilikeAllOf ilikeAnyOf containedBy rangeGt rangeGte rangeLt rangeLte
  rangeAdjacent textSearch single maybeSingle`);

// Not `throwOnError`: what follows it is no longer a result.
const PLAIN_STEPS = `${OWN_FILTERS.join(' ')}
  like regexMatch regexIMatch is isDistinct in notIn contains overlaps match not or filter order limit range
  abortSignal rollback returns maxAffected stripNulls retry overrideTypes`;

/** After one of these, a write may answer with a body. */
const STEPS_THAT_ASK_FOR_DATA = 'select csv geojson explain setHeader';

/** Methods of `auth` that other auth clients do not have. */
export const OWN_AUTH_METHODS = words(`
  signInWithPassword signInWithOAuth signInWithOtp signInWithIdToken signInWithSSO signInWithWeb3 exchangeCodeForSession
  resetPasswordForEmail`);

const ROWS: Shape = {
  ...shapeOf({ data: 'value', error: 'error', count: 'value' }, 'null'),
  emptyError: 'null',
  otherKeys: ['status', 'statusText', 'success'],
};

/** A builder. One whose `data` stays null is given what it becomes once data is asked for. */
function query(purpose: Purpose, onceAsked?: PromiseValue): PromiseValue {
  const shape = onceAsked ? { ...ROWS, isValueAlwaysEmpty: true } : ROWS;
  return recursive<PromiseValue>((self) => ({
    ...promise({ ...totalResult(shape), purpose, throwingMethod: 'throwOnError' }),
    isLazy: true,
    members: {
      ...membersNamed(PLAIN_STEPS, returning(self)),
      ...membersNamed(STEPS_THAT_ASK_FOR_DATA, returning(onceAsked ?? self)),
    },
  }));
}

/** With `head: true`, only the count comes back. */
function queryThatTakesHead(purpose: Purpose): FunctionValue {
  const withRows = query(purpose);
  return returning({ ...withRows, optOut: { options: ['head'], instead: query('read', withRows) } });
}

const table = object({
  select: queryThatTakesHead('read'),
  ...membersNamed(WRITING_VERBS, returning(query('write', query('write')))),
});
const database: Members = { from: returning(table), rpc: queryThatTakesHead(undefined) };

/** These clients rethrow errors that are not their own, so their results are not total. */
function requests(names: string, purpose: Purpose, failedValue: Shape['failedValue'] = 'null'): Members {
  const shape: Shape = {
    ...shapeOf({ data: 'value', error: 'error' }, failedValue),
    emptyError: 'null',
    otherKeys: [],
  };
  return membersNamed(names, returning(promise({ ...result(shape), purpose })));
}

const admin = object({
  ...requests('inviteUserByEmail generateLink createUser updateUserById deleteUser', 'write', 'emptyFields'),
  ...requests('getUserById', 'read', 'emptyFields'),
  // A list that fails is an empty list.
  ...requests('listUsers', 'read', 'kept'),
  ...requests('signOut', 'write'),
  mfa: object({ ...requests('listFactors', 'read'), ...requests('deleteFactor', 'write') }),
  passkey: object({ ...requests('listPasskeys', 'read'), ...requests('deletePasskey', 'write') }),
  oauth: object({
    ...requests('listClients', 'read', 'kept'),
    ...requests('getClient', 'read'),
    ...requests('createClient updateClient deleteClient regenerateClientSecret', 'write'),
  }),
  customProviders: object({
    ...requests('listProviders', 'read', 'kept'),
    ...requests('getProvider', 'read'),
    ...requests('createProvider updateProvider deleteProvider', 'write'),
  }),
});

const auth = object({
  ...requests(
    `signInWithPassword signInWithOAuth signInWithOtp signInWithIdToken signInWithWeb3 signInAnonymously
      exchangeCodeForSession verifyOtp reauthenticate setSession refreshSession`,
    undefined,
    'emptyFields',
  ),
  ...requests('signUp signOut resend updateUser linkIdentity', 'write', 'emptyFields'),
  ...requests('getSession getUser', 'session', 'emptyFields'),
  ...requests('getClaims', 'session'),
  ...requests('signInWithSSO signInWithPasskey', undefined),
  ...requests('getUserIdentities', 'read'),
  ...requests('resetPasswordForEmail unlinkIdentity registerPasskey', 'write'),
  admin,
  mfa: object({
    ...requests('listFactors getAuthenticatorAssuranceLevel', 'read'),
    ...requests('challenge verify challengeAndVerify', undefined),
    ...requests('enroll unenroll', 'write'),
    webauthn: object({
      ...requests('challenge verify authenticate', undefined),
      ...requests('enroll register', 'write'),
    }),
  }),
  oauth: object({
    ...requests('getAuthorizationDetails listGrants', 'read'),
    ...requests('approveAuthorization denyAuthorization revokeGrant', 'write'),
  }),
  passkey: object({
    ...requests('list', 'read'),
    ...requests('startRegistration startAuthentication verifyAuthentication', undefined),
    ...requests('verifyRegistration update delete', 'write'),
  }),
});

const bucket = object({
  ...requests('createSignedUploadUrl createSignedUrl createSignedUrls download info list listV2', 'read'),
  ...requests('upload uploadToSignedUrl update move copy remove purgeCache', 'write'),
  // Its only error is "not found", which `data` tells as well.
  exists: returning(promise({ ...result(shapeOf({ data: 'flag', error: 'error' })), purpose: 'read' })),
});

const vectorIndex = object({
  ...requests('getVectors listVectors queryVectors', 'read'),
  ...requests('putVectors deleteVectors', 'write'),
});

const vectorBucket = object({
  ...requests('getIndex listIndexes', 'read'),
  ...requests('createIndex deleteIndex', 'write'),
  index: returning(vectorIndex),
});

const buckets: Members = { ...requests('listBuckets', 'read'), ...requests('createBucket deleteBucket', 'write') };

const storage = object({
  ...buckets,
  ...requests('getBucket', 'read'),
  ...requests('updateBucket emptyBucket purgeBucketCache', 'write'),
  analytics: object(buckets),
  vectors: object({ ...buckets, ...requests('getBucket', 'read'), from: returning(vectorBucket) }),
  from: returning(bucket),
});

const INVOCATION: Shape = {
  ...shapeOf({ data: 'value', error: 'error' }, 'null'),
  emptyError: 'null',
  otherKeys: ['response'],
};

export const SUPABASE_CLIENT = object({
  ...database,
  schema: returning(object(database)),
  auth,
  storage,
  functions: object({ invoke: returning(promise(result(INVOCATION))) }),
});

// The option does not reach `auth.admin`.
const throwingAuth: ObjectValue = { ...NO_RESULTS, members: { admin } };
const createClient = returning({
  ...SUPABASE_CLIENT,
  optOut: { options: ['auth.throwOnError'], instead: object({ ...SUPABASE_CLIENT.members, auth: throwingAuth }) },
});

export const supabase: Library = {
  '@supabase/supabase-js': { createClient, SupabaseClient: createClient },
  '@supabase/ssr': { createBrowserClient: createClient, createServerClient: createClient },
};
