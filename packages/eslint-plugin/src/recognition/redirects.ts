import type { Node, SourceCode, TSESTree } from '../syntax/ast.js';
import { keyOf } from '../syntax/keys.js';
import { outermost } from '../syntax/transparent.js';
import { exportNamedBy } from './modules.js';

/** A framework that leaves a page by throwing. */
export interface Router {
  readonly name: string;
  readonly modules: readonly string[];
  /** Exports that throw when they are called. */
  readonly throwing: readonly string[];
  /** Exports that give a value for the caller to throw. */
  readonly thrown: readonly string[];
  /** Whether what is thrown is an Error. The runtime puts anything else inside one, where the framework misses it. */
  readonly throwsErrors: boolean;
}

export const ROUTERS: readonly Router[] = [
  {
    name: 'Next.js',
    modules: ['next/navigation', 'next/navigation.js'],
    throwing: ['redirect', 'permanentRedirect', 'notFound', 'forbidden', 'unauthorized'],
    thrown: [],
    throwsErrors: true,
  },
  { name: 'SvelteKit', modules: ['@sveltejs/kit'], throwing: ['redirect', 'error'], thrown: [], throwsErrors: false },
  {
    name: 'React Router',
    modules: ['react-router', 'react-router-dom', ...['node', 'react', 'cloudflare'].map((to) => `@remix-run/${to}`)],
    throwing: [],
    thrown: ['redirect', 'redirectDocument', 'replace'],
    throwsErrors: false,
  },
  {
    name: 'TanStack Router',
    modules: ['@tanstack/react-router', '@tanstack/solid-router', '@tanstack/vue-router', '@tanstack/router-core'],
    throwing: [],
    thrown: ['redirect', 'notFound'],
    throwsErrors: false,
  },
];

/** The name of the framework whose redirect `node` throws: `redirect('/')`, or the call in `throw redirect('/')`. */
export function redirectThrownBy(node: Node, sourceCode: SourceCode): string | undefined {
  const imported = node.type === 'CallExpression' ? exportNamedBy(node.callee, sourceCode) : undefined;
  const router = imported && ROUTERS.find(({ modules }) => modules.includes(imported.module));
  if (!router || node.type !== 'CallExpression') return undefined;
  const isThrown = outermost(node).parent?.type === 'ThrowStatement' || hasThrowOption(node);
  const throws = router.throwing.includes(imported.name) || (isThrown && router.thrown.includes(imported.name));
  return throws ? router.name : undefined;
}

/** TanStack's `redirect({ to, throw: true })`. */
function hasThrowOption({ arguments: [options] }: TSESTree.CallExpression): boolean {
  const entries = options?.type === 'ObjectExpression' ? options.properties : [];
  return entries.some(
    (entry) =>
      entry.type === 'Property' && keyOf(entry) === 'throw' && entry.value.type === 'Literal' && !!entry.value.value,
  );
}
