// Usage: tsx e2e/corpus/run.ts [PACKAGE…]
// Rewrites real packages, checks the output, and measures how many blocks the rewrite reaches.
// The diffs are left in e2e/.cache/diffs. With package names it runs on those alone, and checks no target.
import { faultsBesideStrict } from './beside-typescript-eslint.js';
import { newFindings, typeErrors, writeProject } from './compile.js';
import { migrate, type Migration, type Original, readOriginal } from './migrate.js';
import { corpusPackages } from './packages.js';

/** The least share of its blocks that each run must rewrite. */
const TARGETS = {
  'recommended, all': 0.33,
  'adopt, all': 0,
  'migrate, JavaScript': 0.85,
  'migrate, TypeScript with types': 0.6,
  'migrate, TypeScript with types, not strict': 0,
  'migrate, TypeScript without types': 0,
};
type Run = keyof typeof TARGETS;

const totals = new Map<Run, { blocks: number; left: string[] }>();
const faults: string[] = [];

function record(run: Run, { corpusPackage, blocks }: Original, migration: Migration): void {
  const { name, isCounted } = corpusPackage;
  console.log(`${name}: ${run}: ${blocks - migration.left.length} of ${blocks}${isCounted ? '' : ' (not counted)'}`);
  faults.push(...migration.faults.map((fault) => `${name}: ${run}: ${fault}`));
  const total = totals.get(run) ?? { blocks: 0, left: [] };
  if (isCounted) totals.set(run, { blocks: total.blocks + blocks, left: [...total.left, ...migration.left] });
}

function migrateTypeScript(original: Original, adopted: Migration): void {
  const { corpusPackage, sources } = original;
  const untyped = migrate(original, 'untyped', 'migrate');
  for (const isStrict of [true, false]) {
    const typed = migrate(original, isStrict ? 'strict' : 'loose', 'migrate', writeProject(corpusPackage, isStrict));
    const before = typeErrors(corpusPackage, sources, isStrict);
    for (const migration of [typed, untyped, adopted]) {
      const errors = newFindings(before, typeErrors(corpusPackage, migration.sources, isStrict));
      migration.faults.push(...errors.map((error) => `strict ${isStrict ? 'on' : 'off'}: ${error}`));
    }
    record(`migrate, TypeScript with types${isStrict ? '' : ', not strict'}`, original, typed);
  }
  record('migrate, TypeScript without types', original, untyped);
  // Each pass of a fix has every typed rule run anew, so one package has to do.
  if (corpusPackage.name !== '@supabase/auth-js') return;
  const beside = faultsBesideStrict(original, ['recommended', 'adopt', 'migrate'], writeProject(corpusPackage, true));
  faults.push(...beside.map((fault) => `${corpusPackage.name}: ${fault}`));
}

const only = process.argv.slice(2);
for (const corpusPackage of corpusPackages().filter(({ name }) => only.length === 0 || only.includes(name))) {
  const original = readOriginal(corpusPackage);
  for (const [path, { messages }] of original.linted) {
    if (messages.some(({ fatal }) => fatal)) faults.push(`${path} does not parse`);
  }
  record('recommended, all', original, migrate(original, 'recommended', 'recommended'));
  const adopted = migrate(original, 'adopt', 'adopt');
  if (corpusPackage.language === 'typescript') migrateTypeScript(original, adopted);
  else record('migrate, JavaScript', original, migrate(original, 'migrate', 'migrate'));
  record('adopt, all', original, adopted);
}

if (totals.size === 0 && only.length === 0) faults.push('no package was counted');
for (const [run, { blocks, left }] of totals) {
  const share = 1 - left.length / blocks;
  console.log(`\n${run}: ${blocks - left.length} of ${blocks} blocks rewritten (${(share * 100).toFixed(1)}%)`);
  const counts = [...new Set(left)].map((id) => [id, left.filter((each) => each === id).length] as const);
  for (const [id, count] of counts.sort((a, b) => b[1] - a[1])) {
    console.log(`${String(count).padStart(6)}  ${id === 'tryAwait' ? 'exact, but needs wrapBlocks' : id}`);
  }
  if (only.length === 0 && !(share >= TARGETS[run])) faults.push(`${run}: below the target of ${TARGETS[run] * 100}%`);
}

console.log(faults.length > 0 ? `\n${faults.join('\n')}\n\n${faults.length} faults` : '\nNo faults.');
process.exitCode = faults.length > 0 ? 1 : 0;
