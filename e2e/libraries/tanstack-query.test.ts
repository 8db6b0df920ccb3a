import { tryLibrary } from '../../packages/eslint-plugin/test/try-library.js';
import { install } from './install.js';

const { modules } = await install(
  ['@tanstack/react-query@5.108.9', 'openapi-fetch@0.17.0', 'react@19.3.1', 'react-dom@19.3.1'],
  ['@tanstack/react-query', 'openapi-fetch', 'react', 'react-dom/server'],
);
const { givesResult, throwsInstead, tellsInstead } = tryLibrary(
  modules,
  `const { QueryClient, useMutation } = require('@tanstack/react-query');
  const api = require('openapi-fetch').default({ baseUrl: 'http://localhost' }), mutationFn = () => api.POST('/a');
  const render = (component) => require('react-dom/server').renderToString(require('react').createElement(component))`,
);
const using = (options) => ({
  setUp: `let mutation; render(() => { mutation = useMutation(${options}, new QueryClient()); })`,
});

givesResult('mutation.mutateAsync()', using('{ mutationFn }'));
// The hook's own ways to hear of a failure know only rejections.
givesResult('mutation.mutateAsync()', using('{ mutationFn, throwOnError: true, onError() {} }'));
givesResult('mutation.mutateAsync()', using('{ mutationFn, onSuccess(result) { if (result.error) return; } }'));
tellsInstead('mutation.mutateAsync()', using('{ mutationFn, onSuccess({ error }) { if (error) heard(error); } }'));
throwsInstead(
  'mutation.mutateAsync()',
  using('{ async mutationFn() { const { data, error } = await mutationFn(); if (error) throw error; return data; } }'),
);
