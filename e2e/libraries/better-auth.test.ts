import { expect, it } from 'vitest';
import { recognised, tryLibrary } from '../../packages/eslint-plugin/test/try-library.js';
import { install } from './install.js';

const { modules } = await install(
  ['better-auth@1.7.30', 'react@19.3.1'],
  ['better-auth/client', 'better-auth/react', 'better-auth/client/plugins'],
);
const SET_UP = `const { createAuthClient } = require('better-auth/client'), baseURL = 'http://localhost';
  const { adminClient } = require('better-auth/client/plugins');
  const gate = createAuthClient({ baseURL, plugins: [adminClient()] })`;
const { givesResult, throwsInstead, tellsInstead } = tryLibrary(modules, SET_UP);

givesResult('gate.getSession()', { purpose: 'session' });
givesResult('gate.signUp.email({})');
givesResult('gate.updateUser({})', { purpose: 'write' });
givesResult('gate.admin.listUsers({})', { purpose: 'read' });
givesResult('gate.organization.setActive({})', { purpose: 'write' });
givesResult('gate.oauth2.client.rotateSecret({})', { purpose: 'write' });
givesResult("gate.$fetch('/a')");
givesResult('signIn.email({})', {
  setUp: "const { signIn } = require('better-auth/react').createAuthClient({ baseURL })",
});
throwsInstead('gate.signIn.email({}, { throw: true })');
throwsInstead('gate.signOut({ fetchOptions: { throw: true } })');
throwsInstead('createAuthClient({ baseURL, fetchOptions: { throw: true } }).signIn.email({})');
tellsInstead('gate.signIn.email({}, { onError: heard })');
tellsInstead('gate.signOut({ fetchOptions: { onError: heard } })');
tellsInstead('createAuthClient({ baseURL, fetchOptions: { onError: heard } }).signOut()');

it('leaves out a method that answers at once', () => {
  const call = "gate.admin.checkRolePermission({ role: 'admin', permissions: { user: ['ban'] } })";
  expect(new Function('require', `${SET_UP}; return ${call}`)((name) => modules[name])).toBe(true);
  expect(recognised(`${SET_UP}; ${call}`)).toBeUndefined();
});
