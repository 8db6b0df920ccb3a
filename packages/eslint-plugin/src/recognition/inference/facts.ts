import type { FunctionFacts, PassedOnCallback } from '../../model/function-facts.js';
import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { descendantsOf } from '../../syntax/descendants.js';
import { type FunctionNode, isFunction } from '../../syntax/functions.js';
import { globalNameOf } from '../../syntax/globals.js';
import { isReturningByName } from '../../syntax/loggers.js';
import { isDiscarded } from '../../syntax/positions.js';
import { returnedBy } from '../../syntax/returns.js';
import { innermost, outermost } from '../../syntax/transparent.js';
import { lookUp } from '../../syntax/variables.js';
import type { Evaluator } from '../evaluator.js';
import { exportNamedBy } from '../modules.js';
import { redirectThrownBy } from '../redirects.js';
import { callbackPassedOnBy } from './callbacks.js';
import { callbackInSignatureOf } from './generic-signatures.js';
import { isPlainValue } from './timing.js';

type Call = TSESTree.CallExpression;

const EXIT = /^(?:process\.(?:exit|abort)|Deno\.exit)$/;

/** Each fact is worked out when asked for: most never are, and some mean reading files. */
export class SourceFacts implements FunctionFacts {
  private readonly answers = new Map<unknown, unknown>();

  constructor(
    private readonly fn: FunctionNode,
    readonly givesNoResult: boolean,
    private readonly evaluator: Evaluator,
  ) {}

  get isAsync(): boolean {
    return this.fn.async && !this.fn.generator;
  }

  get isNotGeneric(): boolean {
    return !this.fn.typeParameters && hasOneSignature(this.fn, this.evaluator.sourceCode);
  }

  get returnsPlainValue(): boolean {
    return this.once(returnsPlainValue) ?? false;
  }

  get passesOn(): PassedOnCallback | undefined {
    return this.once(passesOn);
  }

  get neverReturns(): boolean {
    return this.once(neverReturns) ?? false;
  }

  get alwaysReturns(): boolean {
    return !!this.once(hasNoWayToLeave) && !this.neverReturns;
  }

  get throwsRedirect(): string | undefined {
    return this.once(throwsRedirect);
  }

  private once<T>(fact: (fn: FunctionNode, evaluator: Evaluator) => T): T | undefined {
    return this.evaluator.once(fact, () => fact(this.fn, this.evaluator), this.answers);
  }
}

function returnsPlainValue(fn: FunctionNode, { sourceCode }: Evaluator): boolean {
  return !fn.async && !fn.generator && returnedBy(fn, sourceCode).every((node) => isPlainValue(node, sourceCode));
}

function passesOn(fn: FunctionNode, { sourceCode }: Evaluator): PassedOnCallback | undefined {
  return callbackPassedOnBy(fn, sourceCode) ?? callbackInSignatureOf(fn, sourceCode);
}

function neverReturns(fn: FunctionNode, evaluator: Evaluator): boolean {
  if (fn.generator || fn.returnType?.typeAnnotation.type === 'TSNeverKeyword') return !fn.generator;
  const returns = (node: Node): boolean => node.type === 'ReturnStatement' && !endsAbruptly(node, evaluator);
  return endsAbruptly(fn.body, evaluator) && !runBy(fn, evaluator).some(returns);
}

function hasNoWayToLeave(fn: FunctionNode, evaluator: Evaluator): boolean {
  const declared = fn.returnType?.typeAnnotation;
  const isAssertion = declared?.type === 'TSTypePredicate' && declared.asserts;
  return !isAssertion && !runBy(fn, evaluator).some((node) => mayLeave(node, evaluator));
}

/** The code that a call of `fn` runs. */
function runBy(fn: FunctionNode, { sourceCode }: Evaluator): Node[] {
  return fn.generator ? [] : descendantsOf(fn.body, sourceCode, isFunction);
}

function hasOneSignature(fn: FunctionNode, sourceCode: SourceCode): boolean {
  if (fn.type === 'FunctionDeclaration') return !fn.id || lookUp(fn.id.name, fn.parent, sourceCode)?.defs.length === 1;
  return fn.parent.type === 'VariableDeclarator' && !fn.parent.id.typeAnnotation;
}

/** Whether no path gets past `node`, as far as its last statements show. */
function endsAbruptly(start: Node | null | undefined, evaluator: Evaluator): boolean {
  let node = start && innermost(start);
  for (; node?.type === 'IfStatement'; node = node.alternate) {
    if (!endsAbruptly(node.consequent, evaluator)) return false;
  }
  switch (node?.type) {
    case 'ThrowStatement':
      return true;
    case 'BlockStatement':
      return endsAbruptly(node.body.at(-1), evaluator);
    case 'ExpressionStatement':
      return endsAbruptly(node.expression, evaluator);
    case 'ReturnStatement':
    case 'AwaitExpression':
      return endsAbruptly(node.argument, evaluator);
    case 'CallExpression': {
      if (EXIT.test(globalNameOf(node.callee, evaluator.sourceCode))) return true;
      if (redirectThrownBy(node, evaluator.sourceCode)) return true;
      const facts = evaluator.factsOf(node.callee);
      return !!facts?.neverReturns && (!facts.isAsync || isAwaited(node));
    }
    default:
      return false;
  }
}

/** A call that is made for its value is taken to return. One that is made for its effect may be there to throw. */
function mayLeave(node: Node, evaluator: Evaluator): boolean {
  if (node.type === 'ThrowStatement') return true;
  if (node.type !== 'CallExpression' || !isMadeForEffect(node)) return false;
  return !(evaluator.factsOf(node.callee)?.alwaysReturns ?? isReturningByName(node));
}

function throwsRedirect(fn: FunctionNode, evaluator: Evaluator): string | undefined {
  const calls = runBy(fn, evaluator)
    .filter((node) => node.type === 'CallExpression')
    .filter((call) => !isCaughtIn(fn, call));
  for (const call of calls) {
    const router = redirectThrownBy(call, evaluator.sourceCode);
    // A helper's `error(404)` is how it fails, and its caller may well have a fallback.
    if (router && exportNamedBy(call.callee, evaluator.sourceCode)?.name !== 'error') return router;
  }
  for (const call of calls) {
    // Following every method too would read most of a project, and a helper that redirects is seldom one.
    const isHelper = call.callee.type === 'Identifier' && (isMadeForEffect(call) || isAwaited(call));
    const facts = isHelper ? evaluator.factsOf(call.callee) : undefined;
    const isLeftRunning = facts?.isAsync && isDiscarded(call);
    if (!isLeftRunning && facts?.throwsRedirect) return facts.throwsRedirect;
  }
  return undefined;
}

function isCaughtIn(fn: FunctionNode, node: Node): boolean {
  for (let inner = node; inner !== fn; inner = inner.parent!) {
    if (inner.parent?.type === 'TryStatement' && inner.parent.block === inner && inner.parent.handler) return true;
  }
  return false;
}

function isMadeForEffect(call: Call): boolean {
  const node = isAwaited(call) ? outermost(call).parent! : call;
  return isDiscarded(node) || /^(?:ReturnStatement|ArrowFunctionExpression)$/.test(outermost(node).parent!.type);
}

function isAwaited(call: Call): boolean {
  return outermost(call).parent?.type === 'AwaitExpression';
}
