import { tryLibrary } from '../../packages/eslint-plugin/test/try-library.js';
import { install } from './install.js';

const { modules } = await install(
  ['@reduxjs/toolkit@2.16.0', 'react-redux@9.3.1', 'react@19.3.1', 'react-dom@19.3.1'],
  ['@reduxjs/toolkit/query/react', 'react', 'react-dom/server'],
);
const { givesResult, throwsInstead } = tryLibrary(
  modules,
  `const { ApiProvider, createApi, fetchBaseQuery } = require('@reduxjs/toolkit/query/react');
  const api = createApi({ baseQuery: fetchBaseQuery({ baseUrl: 'http://localhost' }), endpoints: () => ({}) })
    .injectEndpoints({ endpoints: (build) => ({ rename: build.mutation({ query: () => '/a' }) }) });
  const { createElement } = require('react'), { renderToString } = require('react-dom/server');
  const render = (component) => renderToString(createElement(ApiProvider, { api, setupListeners: false }, createElement(component)))`,
);
const using = (hook) => ({ setUp: `let rename; render(() => { const [trigger] = ${hook}(); rename = trigger; })` });

givesResult('rename()', { ...using('api.useRenameMutation'), throwingMethod: 'unwrap' });
givesResult('rename()', using('api.endpoints.rename.useMutation'));
throwsInstead('rename().unwrap()', using('api.useRenameMutation'));
