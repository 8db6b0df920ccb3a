import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { childrenOf } from '../../syntax/children.js';
import { isLoop, type Loop } from '../../syntax/loops.js';
import { startsWithin } from '../../syntax/ordered.js';
import { isPause } from '../../syntax/pauses.js';

/** A way for statements to end. Only a `throw` statement counts as `throw`. A jump's label follows the space. */
export type Ending = 'normal' | 'return' | 'throw' | `break ${string}` | `continue ${string}`;

/** Whether a path stops at this expression or declaration. */
type Stops = (node: Node | null | undefined) => boolean;

const never: Stops = () => false;

/** The ways in which the statements may end, on the paths that do not stop. */
export function endingsOf(statements: readonly Node[], stops = never): Set<Ending> {
  return ofList(statements, stops);
}

/** The ways in which the statements may end before they have come to one of `pauses`. */
export function endingsWithoutPause(statements: readonly Node[], pauses: Node[], sourceCode: SourceCode): Set<Ending> {
  return ofList(statements, (node) => !!node && alwaysPauses(node, pauses, sourceCode));
}

function ofList(statements: readonly Node[], stops: Stops): Set<Ending> {
  const endings = new Set<Ending>(['normal']);
  for (const statement of statements) {
    if (!endings.delete('normal')) break;
    for (const ending of ofStatement(statement, stops)) endings.add(ending);
  }
  return endings;
}

function ofStatement(node: Node, stops: Stops): Ending[] {
  switch (node.type) {
    case 'BlockStatement':
      return [...ofList(node.body, stops)];
    case 'ReturnStatement':
      return stops(node.argument) ? [] : ['return'];
    case 'ThrowStatement':
      return stops(node.argument) ? [] : ['throw'];
    case 'BreakStatement':
      return [`break ${node.label?.name ?? ''}`];
    case 'ContinueStatement':
      return [`continue ${node.label?.name ?? ''}`];
    case 'IfStatement':
      if (stops(node.test)) return [];
      return [node.consequent, node.alternate].flatMap((arm) => (arm ? ofStatement(arm, stops) : ['normal']));
    case 'LabeledStatement':
      return ofStatement(node.body, stops).map((ending) => (ending === `break ${node.label.name}` ? 'normal' : ending));
    case 'WithStatement':
      return ofStatement(node.body, stops);
    case 'SwitchStatement':
      return ofSwitch(node, stops);
    case 'TryStatement':
      return ofTry(node, stops);
    default:
      if (isLoop(node)) return ofLoop(node, stops);
      return stops(node) ? [] : ['normal'];
  }
}

function ofLoop(loop: Loop, stops: Stops): Ending[] {
  const isEach = 'right' in loop;
  const entry: (Node | null)[] = isEach
    ? [isPause(loop) ? loop : loop.right]
    : loop.type === 'ForStatement'
      ? [loop.init]
      : [];
  if (!isEach && loop.type !== 'DoWhileStatement') entry.push(loop.test);
  if (entry.some(stops)) return [];

  const repeats = new Set<Ending>(['normal', 'continue ']);
  for (let outer: Node = loop.parent; outer.type === 'LabeledStatement'; outer = outer.parent) {
    repeats.add(`continue ${outer.label.name}`);
  }
  const body = ofStatement(loop.body, stops);
  const isEndless = !isEach && (!loop.test || (loop.test.type === 'Literal' && loop.test.value === true));
  const reachesTest = loop.type !== 'DoWhileStatement' || (body.some((each) => repeats.has(each)) && !stops(loop.test));
  const leaving = body.filter((ending) => !repeats.has(ending)).map(afterBreak);
  return reachesTest && !isEndless ? [...leaving, 'normal'] : leaving;
}

function ofSwitch({ discriminant, cases }: TSESTree.SwitchStatement, stops: Stops): Ending[] {
  if (stops(discriminant)) return [];
  const endings = new Set<Ending>();
  for (const { consequent } of cases) {
    endings.delete('normal');
    for (const ending of ofList(consequent, stops)) endings.add(ending);
  }
  if (cases.every(({ test }) => test)) endings.add('normal');
  return [...endings].map(afterBreak);
}

function afterBreak(ending: Ending): Ending {
  return ending === 'break ' ? 'normal' : ending;
}

function ofTry({ block, handler, finalizer }: TSESTree.TryStatement, stops: Stops): Ending[] {
  let endings = ofStatement(block, stops);
  if (handler) {
    // A block that always awaits is taken to have done so when its handler runs.
    const isReached = endings.length > 0 || stops === never;
    endings = endings.filter((ending) => ending !== 'throw');
    if (isReached) endings.push(...ofStatement(handler.body, stops));
  }
  if (!finalizer) return endings;
  const last = ofStatement(finalizer, stops);
  const overriding = last.filter((ending) => ending !== 'normal');
  return last.includes('normal') ? [...endings, ...overriding] : overriding;
}

function alwaysPauses(node: Node, all: Node[], sourceCode: SourceCode): boolean {
  if (isPause(node)) return true;
  if (!startsWithin(all, node.range)) return false;
  const pauses = (child: Node): boolean => alwaysPauses(child, all, sourceCode);
  switch (node.type) {
    case 'LogicalExpression':
    case 'AssignmentPattern':
      return pauses(node.left);
    case 'AssignmentExpression':
      return pauses(node.left) || (!/^[&|?]{2}/.test(node.operator) && pauses(node.right));
    case 'ConditionalExpression':
      return pauses(node.test) || (pauses(node.consequent) && pauses(node.alternate));
    case 'ChainExpression':
      return pauses(headOf(node.expression));
    default:
      return childrenOf(node, sourceCode).some(pauses);
  }
}

/** The one part of an optional chain that is sure to run: `a` of `a?.b(c)`. */
function headOf(link: Node): Node {
  if (link.type === 'MemberExpression') return headOf(link.object);
  if (link.type === 'TSNonNullExpression') return headOf(link.expression);
  return link.type === 'CallExpression' ? headOf(link.callee) : link;
}
