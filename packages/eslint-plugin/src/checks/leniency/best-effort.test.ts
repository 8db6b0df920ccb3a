import { describe, expect, it } from 'vitest';
import { cases, inFunction, lint } from '../../../test/lint.js';
import plugin from '../../index.js';

const { rules } = plugin.configs.correctness;
const SHOWS =
  "async function store() { if (!(await put())) { toast.error('No'); return { ok: false, error: 'No' }; } return { ok: true }; }";
const SILENT = "async function store() { if (!(await put())) return { ok: false, error: 'No' }; return { ok: true }; }";
const STRIPE = "import { loadStripe } from '@stripe/stripe-js'; const stripe = await loadStripe(key);";
const AUTH = "import { createAuthClient } from 'better-auth/client'; const auth = createAuthClient();";
const monitor = (first, last) =>
  `class Monitor { async check() { ${first} if (!isUp) { ${last} return { ok: false, error: 'Down' }; } return { ok: true }; } }`;
const UNDO = "await supabase.from('a').delete().eq('id', id);";

describe('allowBestEffort', () =>
  cases(
    {
      'accepts a finally': `try { await work(); } finally { ${UNDO} }`,
      'accepts the callback of finally': `await work().finally(async () => { ${UNDO} });`,
      'accepts an undo in a catch': `try { await work(); } catch (e) { ${UNDO} throw e; }`,
      "accepts an undo in an error's branch": `const [err] = await safeAwait(work()); if (err) { ${UNDO} return null; }`,
      'accepts an undo before a refusal': `if (!(await work())) { ${UNDO} return { ok: false }; }`,
      'accepts an undo after an error is logged': `if (job.code !== 0) { logger.error('No'); ${UNDO} return null; }`,
      'reports work that goes on after an error is logged': [`if (flag) { logger.error('No'); ${UNDO} }`, 'dropped'],
      "accepts an undo in the branch for a tag 'error'": `if (job.type === 'error') { ${UNDO} }`,
      'accepts an empty catch': `try { prepare(); ${UNDO} } catch { /* It may be gone. */ }`,
      'accepts an empty catch callback': 'await supabase.auth.signOut().catch(() => {});',
      'accepts a session look-up': 'const { data: { user } } = await supabase.auth.getUser(); show(user);',
      'accepts allSettled': 'await Promise.allSettled(ids.map((id) => safeAwait(drop(id))));',
      'accepts an error that was shown already': `${SHOWS} await store();`,
      'accepts one that a toast helper showed': `${SHOWS.replace("toast.error('No')", "ui.showToast('error')")} await store();`,
      'accepts a callback that shows the error': `${SILENT} await store(id, (why) => toast.error(why)); store(id, (why) => setError(why)).catch(warn);`,
      'reports a callback that does other work': [
        `${SILENT} await store(id, (row) => { if (row.isOld) toast.error(row.name); });`,
        'dropped',
      ],
      'reports a catch that would show the error': [`${SILENT} store(id).catch((e) => toast.error(e));`, 'statement'],
      'reports success after a callback that shows the error': [
        `${SILENT} await store(id, (why) => toast.error(why)); toast.success('Yes');`,
        'dropped',
      ],
      'lets a redirect by a library float': `${STRIPE} stripe?.redirectToCheckout({ sessionId });`,
      'lets a sign-in by another site float': "supabase.auth.signInWithOAuth({ provider: 'github' });",
      'accepts an outcome that goes to listeners': `${monitor('', "this.emit('down');")} await new Monitor().check();`,
      'reports one whose listeners hear only of the start': [
        `${monitor("this.emit('start');", '')} await new Monitor().check();`,
        'dropped',
      ],
      'reports a payment that floats': [`${STRIPE} stripe?.confirmPayment({ elements });`, 'statement'],
      'lets such a function float': `${SHOWS} setTimeout(() => store()); store();`,
      'reports success after it has floated': [`${SHOWS} store(); toast.success('Yes');`, 'statement'],
      'reports success after it': [`${SHOWS} await store(); toast.success('Yes');`, 'dropped'],
      'reports success after allSettled': [
        "await Promise.allSettled(ids.map((id) => safeAwait(drop(id)))); toast.success('Yes');",
        'dropped',
      ],
      'accepts a step before a throw': `${UNDO} throw new Error('Gave up');`,
      'accepts housekeeping':
        'const cache = { set: () => safeAwait(put()), dispose: () => safeAwait(end()) }; await cache.set(); await cache.dispose();',
      'accepts telemetry': 'const trackVisit = () => safeAwait(post()); await trackVisit();',
      'accepts the value of a parse, or nothing':
        "import { z } from 'zod'; export const port = z.number().safeParse(input).data;",
      'accepts a sign-in whose session is looked up next':
        'await supabase.auth.verifyOtp(id); const { data } = await supabase.auth.getSession(); if (!data.session) return null;',
      'reports a sign-in that is taken to have worked': [
        "await supabase.auth.verifyOtp(id); redirect('/');",
        'dropped',
      ],
      'accepts a sign-out that leaves the page': "await supabase.auth.signOut(); router.push('/login');",
      'accepts a sign-out that leaves it later': "await supabase.auth.signOut(); forget(); location.href = '/';",
      'accepts a sign-out whose callback leaves it': `${AUTH} auth.signOut({ fetchOptions: { onSuccess: () => goto('/') } });`,
      'accepts a renewal whose session is looked up later':
        'await supabase.auth.refreshSession(); prepare(); await supabase.auth.getSession();',
      'reports a sign-in that would go to a provider': [`${AUTH} await auth.signIn.social({ provider });`, 'dropped'],
      'reports a sign-in with a password': [`${AUTH} await auth.signIn.email({ email, password });`, 'dropped'],
      'accepts a mark of the last use': "await supabase.from('a').update({ last_seen_at: now() }).eq('id', id);",
      'reports a change beside that mark': ["await supabase.from('a').update({ last_seen_at: now(), id });", 'dropped'],
      'reports another time stamp': ["await supabase.from('a').update({ deleted_at: now() });", 'dropped'],
      'accepts an undo in a branch that leaves before success is announced': `const [err] = await safeAwait(work()); if (err) { ${UNDO} return; } toast.success('Yes');`,
      'lets a call with an empty catch float': `${SILENT} store().catch(() => {});`,
      'reports it if success is announced': [`${SILENT} store().catch(() => {}); toast.success('Yes');`, 'statement'],
      'accepts a sign-out whose then leaves it': "await supabase.auth.signOut().then(() => router.push('/'));",
      'accepts a redirect by a library': `${STRIPE} await stripe.redirectToCheckout({ sessionId });`,
      'reports one whose failure a catch waits for': [
        `${STRIPE} try { await stripe.redirectToCheckout({ sessionId }); } catch (e) { warn(e); }`,
        'dropped',
      ],
      'accepts an undo before a failing exit': `if (flag) { ${UNDO} say('Gave up'); process.exit(1); }`,
      'reports a step before a clean exit': [`if (flag) { ${UNDO} process.exit(0); }`, 'dropped'],
      'accepts a write whose missing value ends the process':
        "const { data } = await supabase.from('a').insert(id).select(); if (!data) process.exit(1); show(data);",
      'reports a sign-out that stays': ['await supabase.auth.signOut(); setUser(null);', 'dropped'],
      'reports a sign-out whose catch waits for the error': [
        "try { await supabase.auth.signOut(); router.push('/login'); } catch (e) { warn(e); }",
        'dropped',
      ],
      'accepts a sign-out whose catch is there for earlier work':
        "try { await closeAccount(); await supabase.auth.signOut(); router.push('/'); } catch (e) { warn(e); }",
      'lets a sign-out float whose finally leaves the page': `${AUTH} auth.signOut().finally(() => goto('/'));`,
      'accepts an undo where an error is set in a ref': `if (flag.joinError.value) { ${UNDO} }`,
      'reports a step where another ref is set': [`if (flag.isOpen.value) { ${UNDO} }`, 'dropped'],
      'accepts a clean-up at unmount': `onBeforeUnmount(async () => { ${UNDO} });`,
      'reports a step at mount': [`onMounted(async () => { ${UNDO} });`, 'dropped'],
      'accepts what a comment above lets fail': `\n// A failure here is\n// non-fatal.\n${UNDO}`,
      'accepts what a comment beside lets fail': `${UNDO} // Best effort.\n`,
      'reports what a long comment ends on': [
        `\n// The purge is best-effort.\n${'// More.\n'.repeat(3)}${UNDO}`,
        'dropped',
      ],
      'reports the line after that comment': [`\nprepare(); // Best effort.\n${UNDO}`, 'dropped'],
      'reports what a comment does not let fail': [`\n// This is not best-effort.\n${UNDO}`, 'dropped'],
      'accepts a comment in an empty catch': `${SILENT} store().catch(() => { /* Non-critical. */ }); toast.success('Yes');`,
      'reports a catch that waits for the error, whatever the comment': [
        `${SILENT}\n// Fire and forget.\nstore().catch((e) => warn(e));`,
        'statement',
      ],
      'reports a query that is never sent, whatever the comment': [
        "\n// Fire and forget.\nsupabase.from('a').delete();",
        'neverSent',
      ],
      'reports signing out': ['const logOut = () => safeAwait(post()); await logOut();', 'dropped'],
      'reports a step before a redirect': [`if (flag) { ${UNDO} throw redirect('/'); }`, 'dropped'],
      'reports a toggle': [`if (flag) { ${UNDO} return false; }`, 'dropped'],
      'reports a second try that is announced': [
        `try { await work(); } catch { ${UNDO} toast.success('Yes'); }`,
        'dropped',
      ],
      'reports an ordinary branch': [`if (flag) { ${UNDO} return null; }`, 'dropped'],
      'reports the block of a try': [`try { ${UNDO} done(); } finally { close(); }`, 'dropped'],
      'reports a fallback in a catch': [
        'try { return await work(); } catch { const [, row] = await safeAwait(load()); return row; }',
        'elided',
      ],
      'reports a query that a finally never sends': [
        "try { await work(); } finally { supabase.from('a').delete(); }",
        'neverSent',
      ],
      'leaves the use of a missing user to the value rule': [
        'const { data: { user } } = await supabase.auth.getUser(); show(user.id);',
        'dereferenced',
      ],
    },
    { rules },
  ));

describe('test files', () => {
  const code = inFunction(`${UNDO} const [, row] = await safeAwait(load()); expect(row.id); safeAwait(work());`);
  const idsIn = (filename) => lint(code, { rules, filename }).map(({ messageId }) => messageId);

  it.each(['a.test.js', 'a.spec.ts', 'src/__tests__/a.js', 'e2e/a.js'])('%s must only await', (filename) =>
    expect(idsIn(filename)).toEqual(['statement']),
  );

  it.each(['latest.js', 'contest/a.js', 'app/api/test/route.js'])('%s is no test', (filename) =>
    expect(idsIn(filename)).toEqual(['dropped', 'elided', 'statement']),
  );
});

describe('seed scripts', () => {
  const reports = (filename) => lint(inFunction(UNDO), { rules, filename }).length;

  it.each(['prisma/seed.ts', 'scripts/seed-users.js', 'db/src/seeds/users.js'])('%s may drop a result', (filename) =>
    expect(reports(filename)).toBe(0),
  );

  it.each(['wallet/seed.js', 'db/seedlings.js', 'scripts/migrate.js'])('%s is none', (filename) =>
    expect(reports(filename)).toBe(1),
  );
});
