import { describe } from 'vitest';
import { projects } from '../project/scratch-project.js';

const HELPER = `import { redirect } from 'next/navigation';
export async function requireUser() { if (!(await session())) redirect('/login'); }`;
const IMPORTS = "import { safeAwait } from 'errslot'; import { requireUser } from './auth.js';";

describe('a redirect that a helper throws', () =>
  projects({
    'is swallowed by a catch': {
      'page.js': `${IMPORTS} try {\nawait requireUser(); // lost\n} catch {}`,
      'auth.js': HELPER,
      'package.json': { dependencies: { next: '*' } },
    },
    'is swallowed by a wrapper': {
      'page.js': `${IMPORTS}\nconst [err] = await safeAwait(requireUser()); // lost\nif (err) console.warn(err);`,
      'auth.js': HELPER,
    },
    "is not SvelteKit's way of failing": {
      'page.js': `${IMPORTS} try { await requireUser(); } catch {}`,
      'auth.js':
        "import { error } from '@sveltejs/kit'; export async function requireUser() { if (!user) error(404); }",
    },
    'reaches the router from a server action anyway': {
      'form.js': `'use client'; ${IMPORTS} try { await requireUser(); } catch {}`,
      'auth.js': HELPER,
    },
    'is not looked for in a package that has no router': {
      'job.js': `${IMPORTS} try { await requireUser(); } catch {}`,
      'auth.js': HELPER,
      'package.json': { dependencies: { express: '*' } },
    },
  }));
