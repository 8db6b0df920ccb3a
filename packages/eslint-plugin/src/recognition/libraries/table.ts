import { awaitToJs } from './await-to-js.js';
import { errslot } from './errslot.js';
import { esToolkit } from './es-toolkit.js';
import { goGoTry } from './go-go-try.js';
import type { Library } from './library.js';
import { radash } from './radash.js';
import { resolvjs } from './resolvjs.js';
import { safeAwait } from './safe-await.js';
import { tryToCatch } from './try-to-catch.js';
import { tryPackage } from './try.js';
import { xan105Error } from './xan105-error.js';

/** Every module that is known without being read. The test beside this file runs each against the real package. */
export const LIBRARIES: Library = {
  ...awaitToJs,
  ...errslot,
  ...esToolkit,
  ...goGoTry,
  ...radash,
  ...resolvjs,
  ...safeAwait,
  ...tryPackage,
  ...tryToCatch,
  ...xan105Error,
};
