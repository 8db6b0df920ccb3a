import { RuleTester } from '@typescript-eslint/rule-tester';
import { FOLDER, text } from '../../test/rewrite/lint.js';
import { noTryAwait } from './no-try-await.js';

const IMPORT = "import { ignoreErrors, safeAwait, thrownValue } from 'errslot';\n";

/** A case that one pass of `--fix` rewrites. */
function fixes(name: string, before: string, after: string, options: object = {}, blocks = 1) {
  const errors = Array.from({ length: blocks }, () => ({ messageId: 'tryAwait' as const }));
  return { name, code: IMPORT + before, output: IMPORT + after, options: [options], errors };
}

// In a folder that can resolve the runtime, wherever the tests are started from.
const FILE = `${FOLDER}subject.js`;

new RuleTester({
  defaultFilenames: { ts: FILE, tsx: FILE },
  linterOptions: { reportUnusedDisableDirectives: 'off' },
}).run('no-try-await', noTryAwait, {
  valid: [
    'try { await send(); } finally { close(); }',
    'try { parse(); } catch { await recover(); }',
    'try { on(async () => { await send(); }); } catch {}',
    "try { log('await'); } catch {}",
    `${IMPORT}try { await safeAwait(send()); } catch {}`,
  ],
  invalid: [
    fixes(
      'the declaration becomes the value slot',
      text`
        async function show(id) {
          let user;
          try {
            user = await getUser(id);
          } catch (e) {
            log(e);
            return null;
          }
          return user.name;
        }
      `,
      text`
        async function show(id) {
          const [e, user] = await safeAwait(() => getUser(id));
          if (e) {
            log(thrownValue(e));
            return null;
          }
          return user.name;
        }
      `,
    ),
    fixes(
      'a handler that does not exit gets an else, and an unused parameter goes',
      text`
        let port = 80;
        try {
          port = await findPort();
        } catch (e) {
          warn();
        }
      `,
      text`
        let port = 80;
        const [err, newPort] = await safeAwait(() => findPort());
        if (err) {
          warn();
        } else {
          port = newPort;
        }
      `,
    ),
    fixes(
      'an empty catch is a deliberate discard',
      text`
        try {
          await unlink(path); // may be gone
        } catch {
          // best effort
        }
      `,
      text`
        // best effort
        await ignoreErrors(() => unlink(path)); // may be gone
      `,
    ),
    fixes(
      'a promise that is ready needs no function',
      'async function ping(n) {}\ntry { await ping(1); } catch {}',
      'async function ping(n) {}\nawait ignoreErrors(ping(1));',
    ),
    fixes(
      'neighbours get names of their own',
      'try { await open(); } catch { a(); }\ntry { await sendMail(); } catch { b(); }',
      'const [err] = await safeAwait(() => open());\nif (err) {\n  a();\n}\nconst [sendMailErr] = await safeAwait(() => sendMail());\nif (sendMailErr) {\n  b();\n}',
      {},
      2,
    ),
    fixes(
      'assumeErrors makes the parameter the slot',
      'try { await open(); } catch (e) { log(e); }\ntry { await send(); } catch (e) { log({ e }); }',
      'const [e] = await safeAwait(() => open());\nif (e) {\n  log(e);\n}\nconst [err] = await safeAwait(() => send());\nif (err) {\n  log({ e: err });\n}',
      { assumeErrors: true },
      2,
    ),
    fixes(
      'a value that may be a promise leaves in a box',
      text`
        async function loadPage(url) {
          try {
            const response = await fetch(url);
            return parse(await response.text());
          } catch {
            return null;
          }
        }
      `,
      text`
        async function loadPage(url) {
          const [err, outcome] = await safeAwait(async () => {
            const response = await fetch(url);
            return { value: parse(await response.text()) };
          });
          if (err) {
            return null;
          }
          return outcome.value;
        }
      `,
      { wrapBlocks: true },
    ),
    fixes(
      'a finally stays around the rewrite',
      text`
        try {
          await send({
            text: \`a
          b\`,
          });
        } catch {
          retry();
        } finally {
          close();
        }
      `,
      text`
        try {
          const [err] = await safeAwait(() => send({
            text: \`a
          b\`,
          }));
          if (err) {
            retry();
          }
        } finally {
          close();
        }
      `,
    ),
    fixes(
      'a bare body and a case get braces',
      text`
        if (ready)
          try { await send(); } catch {}
        else wait();
        switch (kind) {
          case 1:
            try { await send(); } catch { stop(); }
            break;
        }
      `,
      text`
        if (ready) {
          await ignoreErrors(() => send());
        } else wait();
        switch (kind) {
          case 1: {
            const [err] = await safeAwait(() => send());
            if (err) {
              stop();
            }
            break;
          }
        }
      `,
      {},
      2,
    ),
    fixes(
      'a comment survives wherever it stands',
      'try /* 1 */ { // 2\n  await /* 3 */ send(); // 4\n  // 5\n} /* 6 */ catch (e /* 7 */) { // 8\n  stop();\n}',
      text`
        const [err] = await safeAwait(async () => {
          // 2
          await /* 3 */ send(); // 4
          // 5
        });
        /* 1 */
        /* 6 */
        /* 7 */
        if (err) {
          // 8
          stop();
        }
      `.trimEnd(),
    ),
    fixes(
      'directives stay on the code that they meant',
      text`
        let sent;
        try {
          // eslint-disable-next-line no-undef
          sent = await send();
          // eslint-disable-next-line no-shadow
        } catch (e) {
          log(e);
        }
      `,
      text`
        let sent;
        const [err] = await safeAwait(async () => {
          // eslint-disable-next-line no-undef
          sent = await send();
        });
        if (err) {
          // eslint-disable-next-line no-shadow
          const e = thrownValue(err);
          log(e);
        }
      `,
    ),
    {
      name: 'a directive about a line that is taken apart',
      code: 'try { await send(); } catch { stop(); } // eslint-disable-line no-undef',
      errors: [{ messageId: 'directiveComment', column: 1, endColumn: 4 }],
    },
    {
      name: 'a value that is already a result',
      code: `${IMPORT}try { prepare(); return await safeAwait(send()); } catch {}`,
      errors: [{ messageId: 'alreadyResult' }],
    },
    {
      name: 'a block is a suggestion by default, as is guarding its one await',
      code: `${IMPORT}try {\n  const url = locate();\n  const { body } = await fetch(url);\n  show(body);\n} catch {\n  throw offline;\n}`,
      errors: [
        {
          messageId: 'tryAwait',
          suggestions: [
            {
              messageId: 'wrapBlock',
              output: `${IMPORT}const [err] = await safeAwait(async () => {\n  const url = locate();\n  const { body } = await fetch(url);\n  show(body);\n});\nif (err) {\n  throw offline;\n}`,
            },
            {
              messageId: 'guardAwait',
              output: `${IMPORT}const url = locate();\nconst [err, response] = await safeAwait(() => fetch(url));\nif (err) {\n  throw offline;\n}\nconst { body } = response;\nshow(body);`,
            },
          ],
        },
      ],
    },
    {
      name: 'a refusal still offers to guard the await',
      code: `${IMPORT}for (;;) {\n  try {\n    const done = await poll();\n    if (done.ok) break;\n  } catch {\n    continue;\n  }\n}`,
      errors: [
        {
          messageId: 'jumpsOut',
          suggestions: [
            {
              messageId: 'guardAwait',
              output: `${IMPORT}for (;;) {\n  const [err, done] = await safeAwait(() => poll());\n  if (err) {\n    continue;\n  }\n  if (done.ok) break;\n}`,
            },
          ],
        },
      ],
    },
    fixes(
      'await using counts as an await',
      'try {\n  await using file = open();\n} catch {}',
      'await ignoreErrors(async () => {\n  await using file = open();\n});',
      { wrapBlocks: true },
    ),
  ],
});
