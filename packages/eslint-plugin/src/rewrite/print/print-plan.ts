import type { Edit } from '../../edits/edit.js';
import { importRuntime } from '../../edits/import.js';
import { styleOf } from '../../edits/style.js';
import type { Names } from '../plan/namer.js';
import type { Plan } from '../plan/plan.js';
import type { TryFacts } from '../plan/try-facts.js';
import { writeStatements } from './branches.js';
import { boxReturn } from './call.js';
import { continuesLine, type Draft } from './draft.js';
import { Excerpts } from './excerpt.js';
import { piecesOf } from './pieces.js';
import { placementOf, removeStatement, stepOf } from './placement.js';
import { rename } from './rename.js';

/** The edits that carry out a plan, the import included; null where the runtime cannot be imported. */
export function rewrite(plan: Plan, names: Names, facts: TryFacts, importFrom?: string): Edit[] | null {
  const { context, sourceCode, directives } = facts;
  const { statement, catchParameter, mergedDeclaration } = plan;
  const unwraps = catchParameter.form === 'declared' && catchParameter.unwraps;
  const wanted = unwraps ? (['safeAwait', 'thrownValue'] as const) : (['safeAwait'] as const);
  const runtime = importRuntime(context, statement.handler.body, wanted, importFrom);
  if (!runtime.resolved) return null;

  const edits = [
    ...(plan.boxed ? plan.returns.flatMap(boxReturn) : []),
    ...[...names.renames].flatMap(([variable, name]) => rename(variable, name, sourceCode)),
  ];
  const placement = placementOf(statement, names.needsBlock || continuesLine(plan.before[0], sourceCode), sourceCode);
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
    ...(mergedDeclaration ? [removeStatement(mergedDeclaration, sourceCode)] : []),
    ...placement.edits(text),
  ];
}
