import { RuleTester } from '@typescript-eslint/rule-tester';
import { describe } from 'vitest';
import { cases } from '../../test/lint.js';
import { noUnawaitedResult } from './no-unawaited-result.js';

const SAVE = 'safeAwait(save(id))';

describe('a floating promise', () =>
  cases({
    'as a statement': [`${SAVE};`, 'statement'],
    'behind ||': [`flag || ${SAVE};`, 'statement'],
    'in one arm': [`flag ? ${SAVE} : stop();`, 'statement'],
    'from an optional call': ['const store = safeFn(async () => 1); store?.(id);', 'statement'],
    'from safeCall of an async function': ['safeCall(async () => save(id));', 'statement'],
    'with a catch that never runs': [`${SAVE}.catch(report);`, 'statement'],
    'in a method': [
      `return { go() { ${SAVE}; }, ['x']() { ${SAVE}; }, get y() { ${SAVE}; } };`,
      'statement',
      'statement',
      'statement',
    ],
    'in a class field': [`return class { static { ${SAVE}; } };`, 'statement'],
    'in Promise.all': [`Promise.all([${SAVE}, ${SAVE}]);`, 'statement'],
    'from map': [`ids.map((id) => ${SAVE});`, 'list'],
    'from an awaited map': [`await ids.map((id) => ${SAVE});`, 'list'],
    'from forEach': [`ids.forEach(function (id) { if (!id) return; return ${SAVE}; });`, 'callback'],
    'from forEach, by name': [`const store = (id) => ${SAVE}; ids.forEach(store);`, 'callback'],
    'in a variable that is never read': [`const pending = ${SAVE};`, 'variable'],
    'in a list that is only pushed to': [`const jobs = []; jobs.push(${SAVE}); jobs.push(${SAVE});`, 'variable'],
    'returned to a timer': [`setTimeout(() => ${SAVE}, 10);`, 'handler'],
    'returned to a listener': [`flag.addEventListener('click', () => { return ${SAVE}; });`, 'handler'],
    'returned to an emitter': [`flag.on('close', () => ${SAVE});`, 'handler'],
    'returned to an event property': [`flag.onclick = () => ${SAVE};`, 'handler'],
    'a query returned to an event': ["return <a onClick={() => supabase.from('a').delete()} />;", 'neverSent'],
    'a query that would throw': ["supabase.from('a').delete().throwOnError().eq('id', id);", 'neverSent'],
    'unless that query is sent': "supabase.from('a').delete().throwOnError().then(done);",
    "unless a component's own callback returns it": `return <Form onSave={() => ${SAVE}} />;`,
    'unless it only logs': `const sendDebugLog = () => ${SAVE}; sendDebugLog();`,
    'unless voided': `void ${SAVE}; void (flag && ${SAVE}); const _pending = ${SAVE};`,
    'unless returned, stored or passed on': `jobs.add(${SAVE}); job.pending = ${SAVE}; return () => ${SAVE};`,
    'unless a callback takes the result': `${SAVE}.then(([err]) => report(err));`,
    'unless the name is shadowed': 'return (safeAwait) => { safeAwait(1); };',
  }));

describe('a promise read as a result', () =>
  cases({
    destructured: [`const [err] = ${SAVE}; return err;`, 'destructured'],
    assigned: [`let err; [err] = flag ? ${SAVE} : ${SAVE}; return err;`, 'destructured'],
    'destructured from Promise.all': [`const [[err]] = Promise.all([${SAVE}]); return err;`, 'destructured'],
    'destructured in a loop': [`for (const [err] of ids.map((id) => ${SAVE})) report(err);`, 'destructured'],
    indexed: [`return ${SAVE}[0];`, 'indexed'],
    'indexed twice, as one fault': [`const pending = ${SAVE}; if (pending[0]) return; return pending[1];`, 'indexed'],
    spread: [`return [id, ...${SAVE}];`, 'spread'],
    'spread into an object': [`return { ...${SAVE} };`, 'spread'],
    tested: [`if (!${SAVE}) stop();`, 'tested'],
    'tested through a variable': [`const pending = ${SAVE}; return pending ? 1 : 2;`, 'tested'],
    'unless it may be unset': `let pending; if (!pending) pending = ${SAVE}; return pending;`,
    'unless it is a cache': `const pending = flag ? ${SAVE} : null; if (pending) return pending;`,
    'unless the variable holds other things too': `let result = ${SAVE}; result = await result; return result[0];`,
    'unless it may be synchronous': 'const [err] = safeCall(parse, id); return err;',
  }));

const head = "import { safeAwait } from 'errslot'\n";
new RuleTester().run('no-unawaited-result', noUnawaitedResult, {
  valid: [`${head}export const go = () => safeAwait(save())`],
  invalid: [
    {
      name: 'fixes code that could not have worked',
      code: `${head}async function go() { const [err] = safeAwait(save()) }`,
      output: `${head}async function go() { const [err] = await safeAwait(save()) }`,
      errors: [{ messageId: 'destructured', column: 37, endColumn: 46 }],
    },
    {
      name: 'does not join the line before',
      code: `${head}async function go() {\n  start()\n  safeAwait(save())[0]?.report()\n}`,
      output: `${head}async function go() {\n  start()\n  ;(await safeAwait(save()))[0]?.report()\n}`,
      errors: [{ messageId: 'indexed' }],
    },
    {
      name: 'only suggests outside an async function',
      code: `${head}function go() { const [err] = safeAwait(save()) }`,
      errors: [
        {
          messageId: 'destructured',
          suggestions: [
            { messageId: 'makeAsync', output: `${head}async function go() { const [err] = await safeAwait(save()) }` },
          ],
        },
      ],
    },
    {
      name: 'offers nothing in a default parameter',
      code: `${head}async function go(err = safeAwait(save())[0]) {}`,
      errors: [{ messageId: 'indexed' }],
    },
    {
      name: 'only suggests for a floating promise, since waiting changes the order of effects',
      code: `${head}async function go() { safeAwait(save()) }`,
      errors: [
        {
          messageId: 'statement',
          suggestions: [
            {
              messageId: 'awaitAndCheck',
              output: `${head}async function go() { const [err] = await safeAwait(save()); if (err) throw err; }`,
            },
            { messageId: 'discard', output: `${head}async function go() { void safeAwait(save()) }` },
          ],
        },
      ],
    },
  ],
});
