import type { Node, Variable } from '../../syntax/ast.js';
import { isFunction } from '../../syntax/functions.js';
import { memoize } from '../../syntax/memoize.js';
import { encloses, indexFrom } from '../../syntax/ordered.js';
import { innermost } from '../../syntax/transparent.js';
import { carrierOf } from './carrier.js';
import { isPinned } from './directives.js';
import { endingsWithoutPause } from './endings.js';
import { isInertStatement } from './inert.js';
import { mergesAmong } from './merged-declaration.js';
import type { Carrier, Split } from './plan.js';
import { isShared } from './races.js';
import { disposes } from './surroundings.js';
import { isNeverThenable } from './thenable.js';
import type { TryFacts } from './try-facts.js';
import { isAssignableAt, localsOf } from './variable-facts.js';

/**
 * Guards as little as exactness allows. Statements at the end that cannot throw move out, and the last guarded
 * statement may hand them one value:
 *
 *     check(id);                    guarded
 *     const user = await get(id);   guarded, the carrier
 *     return { user };              after
 */
export function splitBlock(facts: TryFacts): Split {
  const { statement, sourceCode, contents } = facts;
  const { body } = statement.block;
  // A resource is disposed of at the end of its block, so nothing may leave that block.
  if (disposes(statement.block)) return { before: [], guarded: body, after: [] };

  let end = body.length;
  while (isInertStatement(body[end - 1]!, sourceCode)) end -= 1;
  const last = body[end - 1]!;
  const returnsEarly = contents.returns.some((each) => each !== last && each.range[0] < last.range[1]);
  if (returnsEarly || endingsWithoutPause(body.slice(0, end), contents.pauses, sourceCode).has('normal')) {
    return { before: [], guarded: body, after: [] };
  }

  let carrier = usableCarrier(last, end === 1, facts);
  if (last.type === 'ReturnStatement') {
    return { before: [], guarded: body, carrier: end === body.length ? carrier : undefined, after: [] };
  }

  const locals = [
    ...localsOf(statement.block, sourceCode),
    ...contents.hoisted.flatMap((declaration) => sourceCode.getDeclaredVariables(declaration)),
  ];
  if (locals.some((local) => isUsedBeyond(local, last, carrier))) {
    carrier = undefined;
    const lastUse = locals.reduce((latest, local) => Math.max(latest, lastUseOf(local)), 0);
    end = Math.max(end, indexFrom(body, lastUse + 1));
  }
  return { before: [], guarded: body.slice(0, end), carrier, after: body.slice(end) };
}

/** Whether code that would leave the block needs one of its variables, other than the one that is carried out. */
function isUsedBeyond(local: Variable, last: Node, carrier: Carrier | undefined): boolean {
  if (carrier?.statement.type === 'VariableDeclaration' && carrier.variable === local) return false;
  if (lastUseOf(local) >= last.range[1]) return true;
  return (
    !!carrier &&
    local.references.some(({ identifier }) => encloses(last, identifier) && !encloses(carrier.value, identifier))
  );
}

const lastUseOf = memoize(({ references }: Variable): number =>
  references.reduce((latest, { identifier }) => Math.max(latest, identifier.range[0]), 0),
);

function usableCarrier(statement: Node, isAlone: boolean, facts: TryFacts): Carrier | undefined {
  const { context, sourceCode } = facts;
  const carrier = carrierOf(statement, sourceCode);
  if (!carrier) return undefined;
  const { role, value, variable } = carrier;
  if (role === 'discard') return isAlone ? carrier : undefined;
  if (isPinned(statement, facts)) return undefined;
  if (role === 'return') return isAlone ? carrier : undefined;

  // A function takes its name from the variable that it is assigned to.
  if (!variable || isFunction(innermost(value)) || innermost(value).type === 'ClassExpression') return undefined;
  if (role === 'declare')
    return isOnlyUsedAfter(variable, statement) && isNeverThenable(value, context) ? carrier : undefined;
  if (!isAssignableAt(variable, statement, sourceCode)) return undefined;
  // TypeScript overlooks an assignment in a closure. JavaScript reads better with it left there.
  if (facts.dialect !== 'untyped') return carrier;
  const isWorthMoving = isAlone || isShared(variable, facts) || mergesAmong([statement], facts).length > 0;
  return isWorthMoving && isNeverThenable(value, context) ? carrier : undefined;
}

function isOnlyUsedAfter({ references }: Variable, statement: Node): boolean {
  const uses = references.filter(({ init }) => !init);
  return uses.length > 0 && uses.every(({ identifier }) => identifier.range[0] >= statement.range[1]);
}
