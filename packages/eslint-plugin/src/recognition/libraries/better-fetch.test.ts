import * as library from '@better-fetch/fetch';
import { tryLibrary } from '../../../test/try-library.js';

const { givesResult, throwsInstead, tellsInstead } = tryLibrary(
  { '@better-fetch/fetch': library },
  "const { betterFetch, createFetch } = require('@better-fetch/fetch'), url = 'http://localhost/a'",
);

givesResult('betterFetch(url)');
givesResult('betterFetch(url, { throw: false })');
givesResult('createFetch({ retry: 0 })(url)');
throwsInstead('betterFetch(url, { throw: true })');
throwsInstead('betterFetch(url, { ...strict })', { setUp: 'const strict = { throw: true }' });
throwsInstead('createFetch({ throw: true })(url)');
throwsInstead('createFetch(optionsFromElsewhere())(url)', {
  setUp: 'const optionsFromElsewhere = () => ({ throw: true })',
});
tellsInstead('betterFetch(url, { onError: heard })');
tellsInstead('createFetch({ onError(context) { heard(context); } })(url)');
