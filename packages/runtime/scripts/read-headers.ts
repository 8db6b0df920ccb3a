import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export type Code = [name: string, value: number];

/** Names in the headers that mark a range or a field, and are no status. */
const NOT_A_CODE =
  /^(_|FACILITY_|(STATUS_)?SEVERITY_|WSABASEERR$|DNS_ERROR_(MASK|RCODE_LAST|\w+_BASE)$)|_[ES]_(FIRST|LAST)$|_STATUS_(EXTENDED_)?END$/;

const HRESULT_CAST = /HRESULT|0x/;

/** The numeric `#define`s of a C header in file order, with the text that defined each. Aliases are resolved. */
export function readDefines(source: string): { name: string; value: number; text: string }[] {
  const known = new Map<string, { name: string; value: number; text: string }>();
  const code = source.replace(/\/\*[^]*?\*\/|\/\/.*/g, '');
  for (const [, name = '', text = ''] of code.matchAll(/^[ \t]*#[ \t]*define[ \t]+(\w+)[ \t]+(\S.*)$/gm)) {
    const value = evaluate(text, (alias) => known.get(alias)?.value);
    const origin = known.get(text.trim())?.text ?? text;
    if (value !== undefined && !known.has(name)) known.set(name, { name, value, text: origin });
  }
  return [...known.values()];
}

/** Covers the forms that these headers use: a number, a name or their sum, inside casts and wrapping macros. */
function evaluate(text: string, valueOf: (name: string) => number | undefined): number | undefined {
  const terms = text.replace(/\((HRESULT|NTSTATUS)\)|\w+\(|[()\s]/g, '').split('+');
  const sum = terms.reduce(
    (total, term) => total + (/^\d/.test(term) ? Number(term.replace(/[LU]+$/, '')) : (valueOf(term) ?? NaN)),
    0,
  );
  if (Number.isNaN(sum)) return undefined;
  return text.startsWith('HRESULT_FROM_WIN32') ? 0x80070000 + sum : sum;
}

export function readEnum(source: string, tag: string): Code[] {
  const body = new RegExp(`enum ${tag} \\{([^}]*)\\}`).exec(source)?.[1];
  if (body === undefined) throw new Error(`The header has no enum ${tag}`);
  return [...body.matchAll(/(\w+) = (\w+)/g)].map(([, name = '', value]) => [name, Number(value)]);
}

/** libuv's own numbers, without their sign. It uses them on Windows, and elsewhere for what the system has no errno. */
export function readLibuv(source: string): Code[] {
  const defines = source.matchAll(/^#[ \t]*define[ \t]+UV__(\w+)[ \t]+\(-(\d{4})\)/gm);
  return [...defines].map(([, name = '', value]) => [name, Number(value)]);
}

/** Reads every range from the headers below `root`, which is `/usr` on Debian. */
export function readRanges(root: string): Record<'linux' | 'win32' | 'hresult' | 'ntstatus', Code[]> {
  const read = (folder: string, ...files: string[]): string =>
    files.map((file) => readFileSync(join(root, folder, file), 'utf8')).join('\n');
  const windows = (...files: string[]): string => read('share/mingw-w64/include', ...files);
  const codesIn = (source: string, belongs: (name: string, text: string) => boolean = () => true): Code[] =>
    readDefines(source)
      .filter(({ name, text }) => !NOT_A_CODE.test(name) && belongs(name, text))
      .map(({ name, value }) => [name, value]);

  const winerror = windows('winerror.h', 'fltwinerror.h');
  const isHresult = (name: string, text: string): boolean =>
    HRESULT_CAST.test(text) || /^(NOERROR|NTE_OP_OK|TBS_SUCCESS|SCARD_S_SUCCESS)$/.test(name);
  const hresult = codesIn(winerror, isHresult);
  // A number answers with the first name that has it, and zero has many.
  const isGeneric = ([name]: Code): boolean => /^S_/.test(name);

  return {
    linux: codesIn(read('include/asm-generic', 'errno-base.h', 'errno.h')),
    win32: codesIn(winerror, (name, text) => !isHresult(name, text)),
    hresult: [
      ...hresult.filter(isGeneric),
      ...hresult.filter((code) => !isGeneric(code)),
      ...readEnum(windows('wbemcli.h'), 'tag_WBEMSTATUS'),
    ],
    ntstatus: codesIn(windows('ntstatus.h')),
  };
}
