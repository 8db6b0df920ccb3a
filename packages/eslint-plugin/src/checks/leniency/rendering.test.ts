import { describe } from 'vitest';
import { cases } from '../../../test/lint.js';
import plugin from '../../index.js';

const file = (code) =>
  `function access(role) { if (role === 'owner') return { ok: true, error: null }; return { ok: false, error: 'No' }; }\n${code}`;
const ASK = 'const { error } = access(role);';

describe('a check that is made while rendering', () =>
  cases(
    {
      'may be skipped by an early return': file(
        `export function A({ role, hidden }) { ${ASK} if (hidden) return null; return <b title={error} />; }`,
      ),
      'may give way to another reason': file(
        `export function A({ role, full }) { const denial = access(role).error; return <b title={full || denial} />; }`,
      ),
      'may be skipped in a hook': file(`export const useHint = (role, full) => { ${ASK} return full || error; };`),
      'must be read somewhere': [file(`export function A({ role }) { ${ASK} return <b />; }`), 'neverRead'],
      'is not one in a handler': [
        file(
          `export function A({ role, loud }) { const go = () => { ${ASK} if (loud) warn(error); }; return <b onClick={go} />; }`,
        ),
        'somePath',
      ],
      'is not one in an async component': [
        "import { safeAwait } from 'errslot'; export async function A({ loud }) { const [err] = await safeAwait(work()); return <b>{loud && err}</b>; }",
        'somePath',
      ],
      'does not excuse a use of the value': [
        "import { safeCall } from 'errslot'; export function A({ loud, text }) { const [err, row] = safeCall(() => JSON.parse(text)); return <b>{loud ? err : row?.name}</b>; }",
        'somePath',
      ],
    },
    { whole: true, ext: 'jsx' },
  ));

describe('a value that goes to a page with its error unread', () => {
  const READ = "const { data } = await supabase.from('a').select();";
  cases(
    {
      'may be a prop, or be printed': `${READ} return <List rows={data}>{JSON.stringify(data)}</List>;`,
      'may be spread':
        "import { z } from 'zod'; const query = z.object({}).safeParse(id); return <List {...query.data} />;",
      'may come through a data hook': `const { data: rows } = await useAsyncData('a', async () => { ${READ} return data; });`,
      'may not if the page would show a thrown error': [
        `const { data: rows, error } = useAsyncData('a', async () => { ${READ} return data; });`,
        'elided',
      ],
      'may not be picked apart': [`${READ} return <p>{data.length}</p>;`, 'elided'],
      'may not go elsewhere too': [`${READ} await keep(data); return <List rows={data} />;`, 'elided'],
      'may not come from a write': [
        "const { data } = await supabase.from('a').insert(id).select(); return <List rows={data} />;",
        'elided',
      ],
    },
    { rules: plugin.configs.correctness.rules, filename: 'page.tsx' },
  );
});
