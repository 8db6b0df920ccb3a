import { astro } from './astro.js';
import { awaitToJs } from './await-to-js.js';
import { betterAuth } from './better-auth.js';
import { betterFetch } from './better-fetch.js';
import { eden } from './eden.js';
import { errslot } from './errslot.js';
import { esToolkit } from './es-toolkit.js';
import { goGoTry } from './go-go-try.js';
import { heyApi } from './hey-api.js';
import type { Library } from './library.js';
import { neverthrow } from './neverthrow.js';
import { nextSafeAction } from './next-safe-action.js';
import { openapiFetch } from './openapi-fetch.js';
import { radash } from './radash.js';
import { resend } from './resend.js';
import { resolvjs } from './resolvjs.js';
import { rtkQuery } from './rtk-query.js';
import { safeAwait } from './safe-await.js';
import { stripe } from './stripe.js';
import { supabase } from './supabase.js';
import { tanstackQuery } from './tanstack-query.js';
import { tryToCatch } from './try-to-catch.js';
import { tryPackage } from './try.js';
import { valibot } from './valibot.js';
import { xan105Error } from './xan105-error.js';
import { zod } from './zod.js';

/** Helpers that catch what a promise or function throws. */
export const WRAPPER_LIBRARIES: Library = {
  ...awaitToJs,
  ...esToolkit,
  ...goGoTry,
  ...radash,
  ...resolvjs,
  ...safeAwait,
  ...tryPackage,
  ...tryToCatch,
  ...xan105Error,
};

/** Every module that is known without being read. Each is tested against the real package. */
export const LIBRARIES: Library = {
  ...errslot,
  ...WRAPPER_LIBRARIES,
  ...astro,
  ...betterAuth,
  ...betterFetch,
  ...eden,
  ...heyApi,
  ...neverthrow,
  ...nextSafeAction,
  ...openapiFetch,
  ...resend,
  ...rtkQuery,
  ...stripe,
  ...supabase,
  ...tanstackQuery,
  ...valibot,
  ...zod,
};
