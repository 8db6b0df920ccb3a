import { createRequire } from 'node:module';

// Each `.cjs` file here is built into a bundle of its own, so that a run pays for loading only what it uses.
const load = createRequire(import.meta.url);

interface Parser {
  parse: typeof import('@babel/parser').parse;
}

interface Scopes {
  analyze: typeof import('@typescript-eslint/scope-manager').analyze;
  visitorKeys: typeof import('@typescript-eslint/visitor-keys').visitorKeys;
}

interface Resolver {
  createPathsMatcher: typeof import('get-tsconfig').createPathsMatcher;
  resolveExports: typeof import('resolve-pkg-maps').resolveExports;
  resolveImports: typeof import('resolve-pkg-maps').resolveImports;
  parseJsonc: typeof import('jsonc-parser').parse;
  parseYaml: typeof import('js-yaml').load;
  globSync: typeof import('tinyglobby').globSync;
  picomatch: typeof import('picomatch');
}

export const loadParser = loaderOf<Parser>('./parser.cjs');
export const loadScopes = loaderOf<Scopes>('./scopes.cjs');
export const loadResolver = loaderOf<Resolver>('./resolver.cjs');

function loaderOf<Bundle>(path: string): () => Bundle {
  let bundle: Bundle | undefined;
  return () => (bundle ??= load(path) as Bundle);
}
