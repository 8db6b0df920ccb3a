import { createClient } from '@supabase/supabase-js';
import { describe, expect, it } from 'vitest';
import { expectShape, isThenable } from '../../../test/match-shape.js';
import { recognised, tryLibrary } from '../../../test/try-library.js';
import { SUPABASE_CLIENT } from './supabase.js';

const UUID = '00000000-0000-4000-8000-000000000000';
const USER = { email: 'a@example.test', password: 'password' };

/** Arguments that get each method as far as failing. The others are content with a string. */
const ARGUMENTS = {
  signInWithPassword: [USER],
  signInWithOtp: [USER],
  signInWithOAuth: [{ provider: 'github' }],
  signUp: [USER],
  resend: [{ type: 'signup', ...USER }],
  setSession: [{}],
  getClaims: ['a.b.c'],
  createUser: [USER],
  updateUser: [USER],
  // It echoes the provider in `data` even on failure.
  linkIdentity: [{}],
  signInWithSSO: [{ domain: 'example.test' }],
  verifyOtp: [USER],
  verify: [{ webauthn: { type: 'request', credential_response: { toJSON: () => ({}) } } }],
  signInWithWeb3: [{ chain: 'ethereum', message: 'a', signature: '0x0' }],
  deleteFactor: [{ id: UUID, userId: UUID }],
  listFactors: [{ userId: UUID }],
  listPasskeys: [{ userId: UUID }],
  deletePasskey: [{ userId: UUID, passkeyId: UUID }],
  listBuckets: [],
  putVectors: [{ vectors: [{}] }],
  deleteVectors: [{ keys: ['a'] }],
  signOut: [UUID],
  createSignedUrls: [['a'], 60],
};

function failingClient() {
  const requests = [];
  const fetch = async (url) => {
    requests.push(url);
    return Response.json({ message: 'no', msg: 'no', code: 'no' }, { status: 400 });
  };
  const client = createClient('http://localhost', 'key', {
    global: { fetch },
    auth: { autoRefreshToken: false, persistSession: false, experimental: { passkey: true } },
    // Node 20 has no WebSocket, and no test connects.
    realtime: { transport: class {} },
  });
  return { client, requests };
}

/** Each path from the client to a promise of a result, such as `storage.from.upload`. */
function pathsIn(row, path = []) {
  if (row.kind === 'promise') return [[path.join('.'), row]];
  if (row.kind === 'function') return pathsIn(row.returns, path);
  return Object.entries(row.members).flatMap(([name, member]) => pathsIn(member, [...path, name]));
}

function follow(client, path) {
  return path.split('.').reduce((owner, name) => {
    return typeof owner[name] === 'function' ? owner[name](...(ARGUMENTS[name] ?? [UUID, UUID])) : owner[name];
  }, client);
}

/** With no session these have nothing to fail at. */
const SUCCEED = /^auth\.(?:getSession|signOut|signInWithOAuth|mfa\.getAuthenticatorAssuranceLevel)$/;

it.each(pathsIn(SUPABASE_CLIENT))('%s behaves as its row says', async (path, { of: { shape }, isLazy = false }) => {
  const { client, requests } = failingClient();
  const pending = follow(client, path);
  expect(isThenable(pending)).toBe(true);
  if (isLazy) {
    await new Promise((resolve) => setTimeout(resolve));
    expect(requests).toEqual([]);
  }
  const real = await pending;
  if (SUCCEED.test(path)) expect(real).toHaveProperty('error');
  else expectShape(real, shape, true);
});

it('knows every step of a query', () => {
  const query = failingClient().client.from('a').select();
  const methods = [];
  for (let owner = Object.getPrototypeOf(query); owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    methods.push(...Object.getOwnPropertyNames(owner));
  }
  const known = Object.keys(SUPABASE_CLIENT.members.rpc.returns.members);
  expect(new Set(methods)).toEqual(new Set([...known, 'constructor', 'then', 'processResponse', 'throwOnError']));
});

it('is right to leave out getPublicUrl', () => {
  expect(failingClient().client.storage.from('a').getPublicUrl('b')).not.toHaveProperty('error');
});

describe('a client that createClient made', () => {
  const SET_UP = `const { createClient } = require('@supabase/supabase-js');
    const rows = async (url, { method, headers }) => {
      const hasBody = method === 'GET' || /representation/.test(new Headers(headers).get('Prefer')) || /rpc/.test(url);
      if (fails) return Response.json({ message: 'no' }, { status: 400 });
      return hasBody && method !== 'HEAD' ? Response.json([{ id: 1 }]) : new Response(null, { status: 204 });
    };
    const realtime = { transport: class {} }, plain = { autoRefreshToken: false, persistSession: false };
    const db = createClient('http://localhost', 'key', { realtime, auth: plain, global: { fetch: rows } });
    const strict = createClient('http://localhost', 'key', { realtime, auth: { ...plain, throwOnError: true } })`;
  const { givesResult, throwsInstead } = tryLibrary({ '@supabase/supabase-js': { createClient } }, SET_UP);

  givesResult("db.from('a').select().eq('id', 1)", { purpose: 'read', throwingMethod: 'throwOnError' });
  givesResult("db.from('a').select('*', { count: 'exact', head: true }).limit(1)");
  givesResult("db.from('a').select('*', { head: false })");
  givesResult("db.from('a').update({}).eq('id', 1)", { purpose: 'write' });
  givesResult("db.from('a').insert({}).select().limit(1)", { purpose: 'write' });
  givesResult("db.rpc('a')", { purpose: undefined });
  givesResult("db.storage.from('a').exists('b')");
  givesResult("strict.functions.invoke('a')");
  givesResult(`strict.auth.admin.deleteUser('${UUID}')`);
  throwsInstead("db.from('a').select().throwOnError()");
  throwsInstead("strict.auth.resetPasswordForEmail('a')");

  it('does not take data for empty where head is decided at run time', () => {
    expect(recognised(`${SET_UP}; db.from('a').select('*', { head })`).of.shape.isValueAlwaysEmpty).toBeFalsy();
  });
});
