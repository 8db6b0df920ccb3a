import { type Role, type Shape, shapeOf } from '../../model/shapes.js';
import type { Node, SourceCode } from '../../syntax/ast.js';
import { callOf, memberAccessOn } from '../../syntax/calls.js';
import { isTruthTested, presenceTestOf } from '../../syntax/conditions.js';
import { keyOf } from '../../syntax/keys.js';
import { memoize } from '../../syntax/memoize.js';
import { entriesOf, withoutDefault } from '../../syntax/patterns.js';
import { isPattern, targetOf } from '../../syntax/positions.js';
import { type Binding, bindingOf, isReassigned, readsOf } from '../../syntax/references.js';

const ROLES = new Map<string, Role>([
  ['success', 'flag'],
  ['ok', 'flag'],
  ['data', 'value'],
  ['value', 'value'],
  ['result', 'value'],
  ['error', 'error'],
  ['serverError', 'error'],
  ['validationErrors', 'error'],
]);

const PREDICATES = new Map<string, 'success' | 'failure'>([
  ['isOk', 'success'],
  ['isErr', 'failure'],
]);

/** For each key that one site takes from what a call gave, the expressions that read it. */
type Reads = ReadonlyMap<string, readonly Node[]>;

/** Enough to tell how a variable is used, and few enough that a variable which many calls share costs little. */
const firstReadsOf = memoize((binding: Binding): Node[] => readsOf(binding).slice(0, 20));

/** The keys of a helper whose error the file tests. Each of `outputs` is a call, or the `await` of one. */
export function objectShapeOf(outputs: readonly Node[], sourceCode: SourceCode): Shape | undefined {
  const sites = outputs.map((output) => readsAt(output, sourceCode));
  const evidence = sites.filter(testsOutcome);
  if (evidence.length === 0) return undefined;

  const keys = new Set(evidence.flatMap((reads) => [...reads.keys()]));
  const isFamiliar = (key: string): boolean => keys.has(key) || ROLES.has(key) || PREDICATES.has(key);
  // A site that finds quite other things in it shows that the function is generic.
  if (sites.some((reads) => reads.size > 0 && ![...reads.keys()].some(isFamiliar))) return undefined;

  const hasPredicates = [...PREDICATES.keys()].some((name) => keys.has(name));
  if (keys.has('serverError')) keys.add('validationErrors').add('data');
  else keys.add('error');
  const seen = new Set([...keys, ...sites.flatMap((reads) => [...reads.keys()])]);
  const roles = [...ROLES].filter(([key, role]) => (role === 'value' ? seen : keys).has(key));
  const failedValue = outputs.some(unpacksValueBesideError) ? 'kept' : 'undefined';
  return { ...shapeOf(Object.fromEntries(roles), failedValue), predicates: hasPredicates ? PREDICATES : undefined };
}

/** Whoever writes `{ data: { user }, error }` counts on `data` being there after a failure, and a guess knows no better. */
function unpacksValueBesideError(output: Node): boolean {
  const pattern = targetOf(output);
  const entries = pattern?.type === 'ObjectPattern' ? entriesOf(pattern) : [];
  const partsWith = (role: Role): Node[] =>
    entries.flatMap(([key = '', entry]) => (ROLES.get(key) === role ? entry : []));
  return partsWith('error').length > 0 && partsWith('value').some(isPattern);
}

function testsOutcome(reads: Reads): boolean {
  const isTested = (read: Node): boolean => isTruthTested(presenceTestOf(read).condition);
  const withRole = (role: Role): Node[] => [...reads].flatMap(([key, nodes]) => (ROLES.get(key) === role ? nodes : []));
  if ([...PREDICATES.keys()].some((name) => reads.get(name)?.some(callOf))) return true;
  // `ok` alone may be a response's, and `success` alone a count.
  if (withRole('flag').some(isTested)) return withRole('error').length > 0;
  // A record that is loaded with its `error` has fields of its own.
  const otherKeys = [...reads.keys()].filter((key) => !ROLES.has(key));
  const isRecord = reads.has('id') || otherKeys.length > (withRole('value').length > 0 ? 2 : 1);
  return !isRecord && withRole('error').some(isTested);
}

function readsAt(output: Node, sourceCode: SourceCode): Reads {
  const reads = new Map<string, Node[]>();
  const add = (key: string | undefined, nodes: readonly Node[]): void => {
    if (key === undefined) return;
    if (!reads.has(key)) reads.set(key, []);
    for (const node of nodes) reads.get(key)!.push(node);
  };
  const target = targetOf(output);
  const whole = target?.type === 'Identifier' ? bindingOf(target, sourceCode) : undefined;
  // A variable that is reassigned may be read for the sake of another call.
  for (const holder of whole ? (isReassigned(whole) ? [] : readsOf(whole)) : [output]) {
    const [member, pattern] = [memberAccessOn(holder), targetOf(holder)];
    if (member && !(holder.type === 'CallExpression' && (keyOf(member) ?? '') in Promise.prototype))
      add(keyOf(member), [member]);
    if (pattern?.type !== 'ObjectPattern' && pattern?.type !== 'ArrayPattern') continue;
    for (const [key, entry] of entriesOf(pattern)) {
      const name = withoutDefault(entry);
      const part = name.type === 'Identifier' ? bindingOf(name, sourceCode) : undefined;
      add(key, part ? firstReadsOf(part) : []);
    }
  }
  return reads;
}
