import { type AbstractValue, asFunction, resultsIn } from '../model/abstract-values.js';
import type { FunctionFacts } from '../model/function-facts.js';
import { startRound } from '../project/cache.js';
import { pathOf } from '../project/manifests.js';
import type { Context, Node, SourceCode } from '../syntax/ast.js';
import { callOf, dottedNameOf } from '../syntax/calls.js';
import { isImported, perFile } from '../syntax/per-file.js';
import { innermost, outermost } from '../syntax/transparent.js';
import { findKnownExport } from './imports/find-export.js';
import { Summaries } from './imports/summaries.js';
import { isHookCall } from './inference/functions.js';
import { isOwnObject } from './inference/source-values.js';
import { ModuleEvaluator } from './module-evaluator.js';
import { mayShowResults } from './own-results.js';
import { configuredSourcesOf, followsImports } from './settings.js';
import { typesOf } from './types/type-info.js';
import { isWorthTyping, partTakenOf } from './types/worth-typing.js';

const MAX_STEPS = 200;

const IMPORT_HINT = /\b(?:import|require)\b/;

/** Says which expressions of the linted file are results, or lead to them. */
export class Recognizer {
  readonly sourceCode: SourceCode;
  /** False where a look at the file's text shows that there is nothing to find. */
  readonly mayFindResults: boolean;
  /** Goes by this file alone, if its text gives any reason to look. */
  private readonly local: ModuleEvaluator | undefined;
  /** Also reads the files that this one imports, where the settings allow. */
  private readonly full: ModuleEvaluator;
  private readonly isTypeScript: boolean;

  constructor(readonly context: Context) {
    const { sourceCode, cwd, filename, settings } = context;
    // oxlint reuses its context for the next file, and summaries outlive this one.
    const setup = { cwd, settings: { errslot: settings.errslot } };
    const parsed = { ...setup, filename, sourceCode };
    const path = pathOf(context);
    const local = new ModuleEvaluator(parsed, (imported) => findKnownExport(imported, path, setup), MAX_STEPS);
    const summaries = followsImports(parsed) && IMPORT_HINT.test(sourceCode.text) ? new Summaries(setup) : undefined;
    const hasOwnResults = configuredSourcesOf(parsed).length > 0 || !!typesOf(sourceCode) || mayShowResults(sourceCode);

    this.sourceCode = sourceCode;
    this.isTypeScript = /\.[cm]?tsx?$/.test(path);
    this.local = hasOwnResults ? local : undefined;
    this.full = summaries ? new ModuleEvaluator(parsed, (each) => summaries.find(each, path), MAX_STEPS) : local;
    this.mayFindResults = hasOwnResults || summaries !== undefined;
    if (!isImported(sourceCode)) startRound(path);
  }

  /** What `node` evaluates to, which may also be a function or an object that leads to results. */
  readonly evaluate = (node: Node): AbstractValue | undefined =>
    this.isWorthReadingFor(node) ? this.full.evaluate(node) : undefined;

  /** The same, but only if it is a result, a promise of one, or a list of those. */
  resultValueOf(node: Node): AbstractValue | undefined {
    const evaluated = this.mayFindResults ? this.evaluate(node) : undefined;
    return resultsIn(evaluated).length > 0 ? evaluated : undefined;
  }

  /** What is known about calling `callee`, if its source can be seen. */
  factsOf(callee: Node): FunctionFacts | undefined {
    return this.full.factsOf(callee);
  }

  /** Other files are read for a call only if a result would be at fault there, or to confirm what this file suggests. */
  private isWorthReadingFor(node: Node): boolean {
    const inner = innermost(node);
    const call = inner.type === 'CallExpression' || inner.type === 'AwaitExpression' ? inner : callOf(inner);
    if (call?.type === 'CallExpression' && isHookCall(call)) return false;
    if (!call || this.full === this.local || isGroup(call) || isWorthTyping(call, this.sourceCode)) return true;
    const isAwaited = call.type === 'AwaitExpression' || outermost(call).parent?.type === 'AwaitExpression';
    const taken = partTakenOf(call, this.sourceCode);
    // What is left is most of a file's calls, and in TypeScript the compiler reports most of what goes wrong there.
    if (this.isTypeScript ? taken === 'byPattern' || (taken && isAwaited) : taken || isAwaited) return true;
    const evaluated = this.local?.evaluate(node);
    return evaluated !== undefined && !isOwnObject(asFunction(evaluated)?.returns ?? evaluated);
  }
}

/** A list from `Promise.all` is read in too many ways to tell from its use whether it holds results. */
function isGroup(node: Node): boolean {
  const call = node.type === 'AwaitExpression' ? innermost(node.argument) : node;
  return call.type === 'CallExpression' && dottedNameOf(call.callee) === 'Promise.all';
}

const recognizerFor = perFile((_sourceCode, context: Context) => new Recognizer(context));

export function recognizerOf(context: Context): Recognizer {
  return recognizerFor(context.sourceCode, context);
}
