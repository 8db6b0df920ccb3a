import { describe } from 'vitest';
import { cases } from '../../../../test/lint.js';

describe('an option', () => {
  const calling = (options, setUp = '') =>
    `import { betterFetch } from '@better-fetch/fetch'; ${setUp}; await betterFetch(url, ${options});`;
  cases({
    'behind a condition': calling('strict && { throw: true }'),
    'that is decided at run time': calling('{ throw: strict }'),
    'through a call that makes options': calling('withDefaults({ throw: true })'),
    'through a function that passes the result on': calling(
      '{ throw: true }',
      'const get = (options) => betterFetch(url, options); await get({ onError })',
    ),
    'that a function adds': calling('withDefaults({})', 'const withDefaults = (own) => ({ ...own, throw: true })'),
    'not one that is undefined': [calling('{ onError: undefined }'), 'dropped'],
    'not a key further down': [calling('{ body: { throw: true } }'), 'dropped'],
    'not in options that spread themselves': [calling('a', 'const a = { ...b }, b = { ...a }'), 'dropped'],
    'not one of the call that a helper guards': [
      `import { get } from 'unknown-package';
      async function settle(job) { try { return { data: await job }; } catch (error) { return { error }; } }
      await settle(get({ throwOnError: true }));`,
      'dropped',
    ],
    "that may be in a client's imported options": `import { createAuthClient } from 'better-auth/react';
      import { options } from 'unknown-package'; await createAuthClient(options).signOut();`,
  });
});

describe('a `catch` option of your own helper', () => {
  const catching = (handler) => `import { Ok, Err, handle } from 'unknown-package';
    async function attempt(steps) {
      try { return { data: await steps.try() }; } catch (error) { return { error: steps.catch(error) }; }
    }
    await attempt({ try: load, catch: ${handler} });`;
  cases({
    'that recovers': catching('() => Ok([])'),
    'that returns nothing': catching('(cause) => { warn(cause); }'),
    'that cannot be read': catching('handle'),
    'not one that makes an error': [catching('(cause) => Err(cause)'), 'dropped'],
    'not one that is undefined': [catching('undefined'), 'dropped'],
  });
});

describe("a hook's state", () => {
  const rtk = (pattern, body = '') => `import { createApi } from '@reduxjs/toolkit/query/react';
    const { useSaveMutation } = createApi({});
    export async function useButton() { const ${pattern} = useSaveMutation(); ${body}; await save(); }`;
  const tanstack = (options, body = '') => `import { useMutation } from '@tanstack/react-query';
    import { actions } from 'astro:actions';
    const useLike = () => useMutation({ mutationFn: () => actions.like(), ${options} });
    export async function useButton() { const like = useLike(); ${body}; await like.mutateAsync(); }`;
  cases({
    'in a pattern': rtk('[save, { isError }]', 'show(isError)'),
    'as a member': rtk('[save, state]', 'show(state.error)'),
    'handed on whole': rtk('[save, state]', 'show(state)'),
    'not a part that tells of no failure': [rtk('[save, state]', 'show(state.isLoading)'), 'dropped'],
    'read where a wrapping hook is used': tanstack('', 'show(like.data)'),
    'given to a callback that we cannot read': tanstack('onSettled: report'),
    'not a list of dependencies': [tanstack('', 'useEffect(go, [like])'), 'dropped'],
    'not a callback that only skips its work': [tanstack('onSuccess(r) { if (!r.error) refresh(); }'), 'dropped'],
    "kept by next-safe-action's hook": `import { useAction } from 'next-safe-action/hooks';
      const { executeAsync } = useAction(save);
      const first = await executeAsync(); if (first.serverError) stop(); await executeAsync();`,
    'not a client that a hook gives': [
      `import { useStripe } from '@stripe/react-stripe-js';
      export async function usePay() { const stripe = useStripe(); await stripe?.confirmCardPayment(secret); }`,
      'dropped',
    ],
  });
});
