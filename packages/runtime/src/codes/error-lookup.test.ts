import { expect, test } from 'vitest';
import { constants } from 'node:os';
import { readFile } from 'node:fs/promises';
import { getSystemErrorMap } from 'node:util';
import { NonError, safeAwait } from '../index.js';
import { ERRNO_DESCRIPTIONS } from './errno-descriptions.js';
import { errorLookup, hresult, linux, ntstatus, win32 } from './index.js';
import { libuv } from './libuv.js';

const namesIn = (table: object): string[] => Object.keys(table).filter((key) => !/^\d/.test(key));

test.each<[...Parameters<typeof errorLookup>, string, string]>([
  [2, undefined, 'ENOENT', 'The path does not exist'],
  [-2, 'linux', 'ENOENT', 'The path does not exist'],
  [11, 'linux', 'EAGAIN', 'Not ready yet; retry later'],
  ['EWOULDBLOCK', undefined, 'EWOULDBLOCK', 'The call would have to wait'],
  [2, 'win32', 'ERROR_FILE_NOT_FOUND', 'File not found'],
  [-4058, undefined, 'ENOENT', 'The path does not exist'],
  [-4078, 'win32', 'ECONNREFUSED', 'Nothing accepts connections at that address'],
  [-3008, undefined, 'EAI_NONAME', 'The host name is not known'],
  ['ENOTFOUND', undefined, 'ENOTFOUND', 'The host name is not known'],
  [{ code: 'EAI_AGAIN' }, undefined, 'EAI_AGAIN', 'The name server is unavailable for now; retry later'],
  [new NonError({ code: 'EPIPE' }), undefined, 'EPIPE', 'The reading end is closed'],
  [{ code: -2147024891 }, undefined, 'E_ACCESSDENIED', 'Access denied'],
  [{ code: 5 }, 'win32', 'ERROR_ACCESS_DENIED', 'Access denied'],
  [new Error('plain'), undefined, 'UNKNOWN', 'The error has no code'],
  [10061, undefined, 'WSAECONNREFUSED', 'Connection refused'],
  [15841, undefined, 'ERROR_API_UNAVAILABLE', 'API unavailable'],
  [0, 'hresult', 'S_OK', 'OK'],
  [0x8000ffff, undefined, 'E_UNEXPECTED', 'Unexpected'],
  [0x8007000e | 0, undefined, 'E_OUTOFMEMORY', 'Out of memory'],
  ['0x80004001', undefined, 'E_NOTIMPL', 'Not implemented'],
  [0x80070020n, 'hresult', 'ERROR_SHARING_VIOLATION', 'Sharing violation'],
  ['WBEM_E_ACCESS_DENIED', undefined, 'WBEM_E_ACCESS_DENIED', 'Access denied'],
  [0, 'ntstatus', 'STATUS_SUCCESS', 'Success'],
  [-1073741819, undefined, 'STATUS_ACCESS_VIOLATION', 'Access violation'],
])('%s in %s is %s', (code, range, name, description) => {
  expect(errorLookup(code, range)).toEqual([description, name]);
});

test.each([999_999, 2.5, NaN, 2 ** 32 + 2, '', 'ENOPE', 'constructor', '__proto__'])('%s is unknown', (code) => {
  expect(errorLookup(code)).toEqual([`Unknown error code ${code}`, 'UNKNOWN']);
});

test('a range hides the others', () => {
  expect(errorLookup('ENOENT', 'win32')).toEqual(['Unknown win32 code ENOENT', 'UNKNOWN']);
});

test('the tables are complete, and hold no range markers', () => {
  expect([linux, win32, hresult, ntstatus].map((table) => namesIn(table).length)).toEqual([133, 2095, 1610, 1797]);
  expect(namesIn(linux)).toEqual(Object.keys(ERRNO_DESCRIPTIONS));
  expect([win32.FACILITY_WIN32, win32.WSABASEERR, hresult.OLE_E_FIRST]).toEqual([undefined, undefined, undefined]);
});

test('every entry has a description, and cannot be changed', () => {
  const entries = [linux, win32, hresult, ntstatus].flatMap((table) => Object.values(table));
  expect(entries.filter((entry) => !/^[A-Z\d][^_]*$/.test(entry[0]) || !Object.isFrozen(entry))).toEqual([]);
});

test.runIf(process.platform === 'linux')('the errno numbers agree with those of Node', () => {
  // ENOTSUP belongs to the C library, not to the kernel.
  const differing = Object.entries(constants.errno).filter(([name, number]) => {
    return name !== 'EWOULDBLOCK' && name !== 'ENOTSUP' && linux[number]?.[1] !== name;
  });
  expect(differing).toEqual([]);
});

test("goes by an error's code, whatever its errno is", async () => {
  const [error] = await safeAwait(readFile(new URL('absent', import.meta.url)));
  expect(errorLookup(error!)[1]).toBe('ENOENT');
  // 61 is ECONNREFUSED on macOS, and ENODATA on Linux.
  expect(errorLookup(Object.assign(new Error(), { code: 'ECONNREFUSED', errno: -61 }))[1]).toBe('ECONNREFUSED');
});

test.each([
  ["a child process's exit status", Object.assign(new Error(), { code: 1 })],
  ["a DOMException's code", new DOMException('', 'AbortError')],
  ["a database's code", { code: '01000' }],
])('does not take %s for a system code', (_kind, error) => {
  expect(errorLookup(error)[1]).toBe('UNKNOWN');
});

test('knows and describes every name that Node reports, and its numbers that are the same everywhere', () => {
  const known = [...getSystemErrorMap()];
  expect(known.filter(([, [name]]) => errorLookup(name)[1] !== name)).toEqual([]);
  expect(known.filter(([number, [name]]) => number <= -3000 && errorLookup(number)[1] !== name)).toEqual([]);
  expect(Object.values(libuv).filter(([description, name]) => description === name)).toEqual([]);
});
