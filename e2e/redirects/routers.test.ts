// Holds the plugin's table of redirects to the frameworks themselves.
import { beforeAll, describe, expect, it } from 'vitest';
import { ROUTERS } from '../../packages/eslint-plugin/src/recognition/redirects.js';
import { Project } from '../installs/support/project.js';
import { PINNED } from '../installs/support/versions.js';

const PACKAGES = [
  'next@15.5.31',
  '@sveltejs/kit@2.70.4',
  'react-router@7.18.8',
  '@tanstack/react-router@1.170.46',
  'react@19.3.1',
  'react-dom@19.3.1',
];

/** For each framework: the module to load, the arguments of its exports, and how it knows what they throw. */
const PROBES = {
  'Next.js': {
    module: 'next/navigation.js',
    args: { redirect: ['/'], permanentRedirect: ['/'] },
    recognises: '(thrown) => catchMe(() => router.unstable_rethrow(thrown)).error === thrown',
  },
  SvelteKit: {
    module: '@sveltejs/kit',
    args: { redirect: [302, '/'], error: [404] },
    recognises: '(thrown) => router.isRedirect(thrown) || router.isHttpError(thrown)',
  },
  'React Router': {
    module: 'react-router',
    args: { redirect: ['/'], redirectDocument: ['/'], replace: ['/'] },
    recognises: '(thrown) => thrown instanceof Response',
  },
  'TanStack Router': {
    module: '@tanstack/react-router',
    args: { redirect: [{ to: '/' }] },
    recognises: '(thrown) => router.isRedirect(thrown) || router.isNotFound(thrown)',
  },
};

let project;
beforeAll(async () => {
  project = await Project.withTarballs('--ignore-scripts', '--omit=optional', PINNED.eslint10, ...PACKAGES);
  project.write(
    'eslint.config.mjs',
    "import errslot from 'eslint-plugin-errslot';\nexport default [errslot.configs.correctness];\n",
  );
});

async function outputOf(script) {
  project.write('probe.js', script);
  return JSON.parse(await project.run('node', 'probe.js'));
}

describe.each(ROUTERS)('$name', ({ name, throwing, thrown, throwsErrors }) => {
  const { module, args, recognises } = PROBES[name];

  it.each([...throwing, ...thrown])('%s behaves as the table says', async (exported) => {
    const facts = await outputOf(`
      import { catchMe, safeAwait, thrownValue } from 'errslot';
      // Next.js offers \`forbidden\` and \`unauthorized\` only behind this flag.
      process.env.__NEXT_EXPERIMENTAL_AUTH_INTERRUPTS = '1';
      const router = await import('${module}');
      const recognises = ${recognises};
      let throwsItself = true;
      const [err] = await safeAwait(() => {
        const made = router.${exported}(...${JSON.stringify(args[exported] ?? [])});
        throwsItself = false;
        throw made;
      });
      console.log(JSON.stringify({ throwsItself, knowsError: recognises(err), knowsThrown: recognises(thrownValue(err)) }));
    `);
    expect(facts).toEqual({ throwsItself: throwing.includes(exported), knowsError: throwsErrors, knowsThrown: true });
  });
});

describe('a React Router loader', () => {
  const loaderWith = (guard) => `
    import { safeAwait, thrownValue } from 'errslot';
    import { redirect } from 'react-router';
    export async function loader() {
      const [err] = await safeAwait(async () => {
        throw redirect('/login');
      });
      ${guard}
      return null;
    }
  `;

  it.each([
    ['if (err) throw thrownValue(err);', [], 302],
    ['if (err) throw err;', ['boxedRedirect'], 500],
    ['if (err) return { hasFailed: true };', ['swallowedRedirect'], 200],
  ])('with `%s` gets the reports %j, and answers %i', async (guard, expected, status) => {
    project.write('loader.js', loaderWith(guard));
    const [{ messages }] = JSON.parse((await project.attempt('eslint', '--format=json', 'loader.js')).stdout);
    expect(messages.map(({ messageId }) => messageId)).toEqual(expected);

    const answered = await outputOf(`
      import { createStaticHandler } from 'react-router';
      import { loader } from './loader.js';
      const answer = await createStaticHandler([{ path: '/', loader }]).query(new Request('http://localhost/'));
      console.log(answer.status ?? answer.statusCode);
    `);
    expect(answered).toBe(status);
  });
});
