import type { Edit } from '../../edits/edit.js';
import { importRuntime } from '../../edits/import.js';
import { styleOf } from '../../edits/style.js';
import { runtimeExports } from '../../project/runtime-access.js';
import type { SourceCode } from '../../syntax/ast.js';
import type { Names } from '../plan/namer.js';
import type { Merge, Plan } from '../plan/plan.js';
import type { TryFacts } from '../plan/try-facts.js';
import { annotationOf, isCastTo } from '../types/declared.js';
import { writeStatements } from './branches.js';
import { boxReturn } from './call.js';
import type { Draft, RuntimeName } from './draft.js';
import { Excerpts } from './excerpt.js';
import { piecesOf } from './pieces.js';
import { placementOf, removeStatements, stepOf } from './placement.js';
import { rename, replaceCaught } from './rename.js';

/** The edits that carry out a plan, the import included; null where the runtime cannot be imported. */
export function rewrite(plan: Plan, names: Names, facts: TryFacts, importFrom?: string): Edit[] | null {
  const { context, sourceCode, directives } = facts;
  const { statement, catchParameter, merges } = plan;
  const slot = catchParameter.form === 'slot' ? catchParameter : undefined;
  // An inlined `thrownValue` must mean the runtime's however deep in the handler it stands.
  const deepest = slot?.unwraps ? slot.variable.references[0]!.identifier : statement.handler.body;
  const runtime = importRuntime(context, deepest, runtimeNamesFor(plan, facts, importFrom), importFrom);
  if (!runtime.resolved) return null;

  const caught = slot?.unwraps ? `${runtime.names.thrownValue}(${names.error})` : names.error;
  const edits = [
    ...(plan.boxed ? plan.returns.flatMap(boxReturn) : []),
    ...merges.map((merge) => declareInPlace(merge, sourceCode)),
    ...[slot?.variable, slot?.castCopy].flatMap((variable) =>
      variable ? replaceCaught(variable, caught, sourceCode) : [],
    ),
    ...[...names.renames].flatMap(([variable, name]) =>
      variable === slot?.variable ? [] : rename(variable, name, sourceCode),
    ),
  ];
  const placement = placementOf(plan, sourceCode);
  const style = styleOf(sourceCode);
  const draft: Draft = {
    plan,
    facts,
    names,
    runtime: runtime.names,
    pieces: piecesOf(plan, facts),
    excerpts: new Excerpts(sourceCode, edits, directives.length > 0),
    style,
    outer: placement.indent,
    inner: placement.indent + stepOf(statement, sourceCode),
  };
  const text = writeStatements(draft, placement.lastSemicolon).join(style.eol);
  return [
    ...runtime.edits,
    ...removeStatements(
      merges.map(({ declaration }) => declaration),
      sourceCode,
    ),
    ...placement.edits(text),
  ];
}

function runtimeNamesFor(plan: Plan, { statement, context }: TryFacts, importFrom?: string): RuntimeName[] {
  const { catchParameter, handlesError, usesSuccess } = plan;
  if (!handlesError && !usesSuccess && runtimeExports('ignoreErrors', statement, context, importFrom))
    return ['ignoreErrors'];
  return catchParameter.form !== 'unused' && catchParameter.unwraps ? ['safeAwait', 'thrownValue'] : ['safeAwait'];
}

/** Makes `x = …` into `const x = …`. */
function declareInPlace({ declaration, variable, assignment }: Merge, sourceCode: SourceCode): Edit {
  const isTypedByCast = isCastTo(annotationOf(variable), assignment.right, sourceCode);
  const target = isTypedByCast ? variable.name : sourceCode.getText(declaration.declarations[0]!.id);
  return { range: assignment.left.range, text: `const ${target}` };
}
