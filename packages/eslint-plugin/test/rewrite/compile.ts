import { join } from 'node:path';
import type { Linter } from 'eslint';
import ts from 'typescript';
import tseslint from 'typescript-eslint';
import { FOLDER } from './lint.js';

/** A module that every case may import from './api'. */
const API = `
export interface User { id: string; name?: string }
export type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
export interface Box { id: string; name?: string; readonly to?: string; user?: User; shape: Shape }
export interface Tools {
  op(text: string): Promise<User>;
  request<T>(path: string): Promise<T>;
  later(user: User): Promise<User>;
  sync<T>(value: T): T;
  log(...values: unknown[]): void;
  setName(name: string): void;
  takeUser(user: User): string;
  flag: boolean;
  box: Box;
}
export declare function load(id?: string): Promise<User>;
export declare function circle(): Promise<{ kind: 'circle'; radius: number }>;
export declare function count(text: string): Promise<number>;
export declare function request<T>(path: string): Promise<T>;
export declare function parse(user: User): User;
export declare function assertText(value: unknown): asserts value is string;
export declare function fail(): never;
export declare function report(message: string): void;
export declare function note(...values: unknown[]): void;
export async function save(id: string): Promise<void> {}
`;

const parsedFiles = new Map<string, ts.SourceFile | undefined>();

function programFor(path: string, code: string, strict: boolean): ts.Program {
  const options: ts.CompilerOptions = {
    strict,
    checkJs: true,
    noImplicitReturns: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    lib: ['lib.es2022.d.ts'],
    types: [],
    paths: { errslot: [join(FOLDER, '../../../runtime/src/index.ts')] },
  };
  const api = join(FOLDER, 'api.ts');
  const host = ts.createCompilerHost(options, true);
  const { getSourceFile } = host;
  host.fileExists = (name) => name === api || ts.sys.fileExists(name);
  host.readFile = (name) => (name === path ? code : name === api ? API : ts.sys.readFile(name));
  host.getSourceFile = (name, version) => {
    if (name === path) return getSourceFile(name, version);
    if (!parsedFiles.has(name)) parsedFiles.set(name, getSourceFile(name, version));
    return parsedFiles.get(name);
  };
  return ts.createProgram([path], options, host);
}

export function diagnosticsOf(code: string, strict: boolean, file = 'subject.ts'): { start: number; text: string }[] {
  const path = join(FOLDER, file);
  const program = programFor(path, code, strict);
  const source = program.getSourceFile(path);
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
    ({ start = 0, messageText }) => ({ start, text: ts.flattenDiagnosticMessageText(messageText, ' ') }),
  );
}

export function typeErrors(code: string, strict: boolean, file?: string): string[] {
  return diagnosticsOf(code, strict, file).map(({ text }) => text);
}

/** Configuration that gives the rules type information, for the text of each pass. */
export function withTypes(strict = true): Linter.Config {
  const { parseForESLint } = tseslint.parser as { parseForESLint(code: string, options: object): unknown };
  const parser = {
    parseForESLint: (code: string, options: { filePath: string }) =>
      parseForESLint(code, { ...options, programs: [programFor(join(options.filePath), code, strict)] }),
  };
  return { languageOptions: { parser } } as Linter.Config;
}
