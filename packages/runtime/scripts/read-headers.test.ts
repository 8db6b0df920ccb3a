import { expect, test } from 'vitest';
import { readDefines, readEnum, readLibuv } from './read-headers.js';

test('reads numbers, sums, aliases and casts, and skips other macros', () => {
  const header = `
    #define GUARD
    #define BASE 100 /* a comment */
    # define NEXT __LONG(0x10L)
    #define SUM (BASE + 4)
    #define ALIAS SUM
    #define CAST ((HRESULT)0x80000001)
    #define CARRIED HRESULT_FROM_WIN32(BASE)
    #define MACRO(x) 5
    #define TEXT other`;
  expect(Object.fromEntries(readDefines(header).map(({ name, value }) => [name, value]))).toEqual({
    BASE: 100,
    NEXT: 16,
    SUM: 104,
    ALIAS: 104,
    CAST: 0x80000001,
    CARRIED: 0x80070064,
  });
});

test('reads one enum, and says when it is missing', () => {
  expect(readEnum('enum a { X = 1 } enum b { Y = 0x2,\n Z = 3 }', 'b')).toEqual([
    ['Y', 2],
    ['Z', 3],
  ]);
  expect(() => readEnum('', 'b')).toThrow('no enum b');
});

test("reads libuv's own numbers, and not the system's that it borrows", () => {
  const header = [
    '#define UV__EOF (-4095)',
    '# define UV__EIO UV__ERR(EIO)',
    '# define UV__EIO (-5)',
    '# define UV__EIO (-4070)',
  ];
  expect(readLibuv(header.join('\n'))).toEqual([
    ['EOF', 4095],
    ['EIO', 4070],
  ]);
});
