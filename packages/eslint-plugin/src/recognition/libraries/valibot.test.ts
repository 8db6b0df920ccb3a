import * as valibot from 'valibot';
import { tryLibrary } from '../../../test/try-library.js';

const { givesResult, throwsInstead } = tryLibrary(
  { valibot },
  "const v = require('valibot'), input = fails ? 1 : 'text'",
);

givesResult('v.safeParse(v.string(), input)');
givesResult('v.safeParseAsync(v.string(), input)');
givesResult('v.safeParser(v.string())(input)');
givesResult('v.safeParserAsync(v.string())(input)');
throwsInstead('v.parse(v.string(), input)');
