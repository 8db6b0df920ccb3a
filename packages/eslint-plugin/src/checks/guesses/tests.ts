// Guesses, by name, at test files, scripts and assertions.
import { relative } from 'node:path';
import type { Context, Node } from '../../syntax/ast.js';
import { callTaking, chainRootOf, lastNameOf } from '../../syntax/calls.js';
import { presenceTestOf } from '../../syntax/conditions.js';

const TEST_PATH =
  /(?:^|[\\/._-])(?:tests?|spec|e2e|cy)\.\w+$|(?:^|[\\/])(?:tests?|specs?|e2e|cypress|playwright|__(?:tests|mocks)__|test-(?:utils|helpers))[\\/]/;
/** `app/api/webhooks/test/route.ts` serves a URL that ends in `test`. */
const ROUTE_PATH = /(?:^|[\\/])(?:(?:route|page|layout)\.|\+)[\w.@]+$/;

/** The folders above the project do not count. */
export function isTestFile({ cwd, filename }: Context): boolean {
  const path = relative(cwd, filename);
  return TEST_PATH.test(path) && (!ROUTE_PATH.test(path) || /\.(?:test|spec)\./.test(path));
}

const SCRIPT_PATH = /(?:^|[\\/])(?:scripts|examples?)[\\/]|\.config\.\w+$/;
/** Under these, `scripts` holds code for the browser, or a feature of that name. */
const SHIPPED_SCRIPTS = /(?:^|[\\/])(?:src|app|lib|pages|public|static|assets)[\\/](?:.*[\\/])?scripts[\\/]/;

/** A file that only a developer runs, with its output in view: a script, an example or a tool's config. */
export function isDeveloperScript({ cwd, filename }: Context): boolean {
  const path = relative(cwd, filename);
  return SCRIPT_PATH.test(path) && !SHIPPED_SCRIPTS.test(path) && !ROUTE_PATH.test(path);
}

/** Elsewhere, a seed may be a wallet's or a plant's. */
const SEED_PATH = /(?:^|[\\/])(?:scripts|db|database|prisma|supabase)[\\/](?:.*[\\/])?seeds?[-_.\\/]/;

/** `db/seed.ts` or `scripts/seed-users.ts`, which fills a developer's database with samples. */
export function isSeedScript({ cwd, filename }: Context): boolean {
  return SEED_PATH.test(relative(cwd, filename));
}

const ASSERTION = /^(?:assert|expect|invariant|ensure|must|check|require|verify|validate|should)(?:[A-Z]|$)/;

/** `assert(row)`, `assert.ok(row)` or `expect(row)`: a call that is there to throw. */
export function isAsserted(value: Node): boolean {
  const callee = callTaking(presenceTestOf(value).condition)?.callee;
  return callee !== undefined && [callee, chainRootOf(callee)].some((part) => ASSERTION.test(lastNameOf(part) ?? ''));
}
