import { wrongArgument } from '../input/wrong-argument.js';
import { isError } from '../thrown/is-error.js';
import { layersOf } from '../thrown/layers-of.js';
import { readProperty } from '../thrown/read-property.js';
import { hresult } from './hresult.js';
import { libuv } from './libuv.js';
import { linux } from './linux.js';
import { ntstatus } from './ntstatus.js';
import type { CodeEntry } from './table.js';
import { win32 } from './win32.js';

type Code = number | bigint | string;
type Range = 'linux' | 'win32' | 'hresult' | 'ntstatus';

const RANGES: Range[] = ['linux', 'win32', 'hresult', 'ntstatus'];
const NUMERAL = /^(-?\d+|0x[\da-f]+)$/i;

/**
 * Describes a system error, given the error itself, its name, or its number, signed or unsigned. With no range, the
 * first of Linux, Win32, HRESULT, NTSTATUS and libuv that knows the code answers. An unknown code has the name
 * `'UNKNOWN'`. Pass the error and not its `errno`, which differs from one system to the next.
 *
 * @example
 * errorLookup(5, 'win32'); // => ['Access denied', 'ERROR_ACCESS_DENIED']
 * errorLookup({ code: 'ENOTFOUND' }); // => ['The host name is not known', 'ENOTFOUND']
 * new Failure(...errorLookup(-2147217375)).code; // => 'WBEM_E_INVALID_SYNTAX'
 */
export function errorLookup(code: Code | Error | { readonly code: unknown }, range?: Range): CodeEntry {
  if (!isCode(code) && !isErrorLike(code))
    throw wrongArgument('errorLookup', 'code', 'an error, a number or a name', code);
  if (range !== undefined && !RANGES.includes(range)) {
    throw wrongArgument('errorLookup', 'range', `one of '${RANGES.join("', '")}'`, range);
  }

  const given = isCode(code)
    ? code
    : layersOf(code)
        .map((layer) => readProperty(layer, 'code'))
        .find(isCode);
  if (given === undefined) return ['The error has no code', 'UNKNOWN'];

  const key = typeof given === 'string' && !NUMERAL.test(given) ? given : Number(given);
  // An error's own small number may be an exit status, an HTTP status or a database's code, so no range is guessed.
  const isAmbiguous = !isCode(code) && !range && typeof key === 'number' && key >= 0 && key < 2 ** 31;
  return (!isAmbiguous && search(key, range)) || [`Unknown ${range ?? 'error'} code ${given}`, 'UNKNOWN'];
}

function isCode(value: unknown): value is Code {
  return ['number', 'bigint', 'string'].includes(typeof value);
}

function isErrorLike(value: unknown): boolean {
  return typeof value === 'object' && value !== null && ('code' in value || isError(value));
}

function search(key: string | number, range: Range | undefined): CodeEntry | undefined {
  for (const candidate of range ? [range] : RANGES) {
    const entry = find(candidate, key);
    if (entry) return entry;
  }
  if (typeof key === 'string') return range ? undefined : libuv[key];
  // On Windows, Node's `errno` is libuv's number.
  return !range || range === 'win32' ? libuv[-key] : undefined;
}

function find(range: Range, key: string | number): CodeEntry | undefined {
  const table = { linux, win32, hresult, ntstatus }[range];
  if (typeof key === 'string') return table[key];
  if (!Number.isInteger(key) || key < -(2 ** 31) || key >= 2 ** 32) return undefined;
  // The kernel and Node report an errno negated.
  if (range === 'linux') return table[Math.abs(key)];

  const unsigned = key >>> 0;
  // An HRESULT of the form 0x8007xxxx carries a Win32 code.
  const carried = range === 'hresult' && unsigned > 0x80070000 ? win32[unsigned - 0x80070000] : undefined;
  return table[unsigned] ?? carried;
}
