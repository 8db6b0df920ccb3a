// oxc-parser exports these without declarations. Its version is pinned.
declare module 'oxc-parser/src-js/bindings' {
  import type { ParserOptions } from 'oxc-parser';

  /** `program` is JSON. */
  export function parseSync(path: string, text: string, options: ParserOptions): { program: string; errors: unknown[] };
}

declare module 'oxc-parser/src-js/wrap.js' {
  export function jsonParseAst(json: string): object;
}
