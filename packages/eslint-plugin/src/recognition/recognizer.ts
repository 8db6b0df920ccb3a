import { itemOf, memberOf, object, oneOf, promise, resultsIn, type AbstractValue } from '../model/abstract-values.js';
import type { FunctionFacts } from '../model/function-facts.js';
import type { Context, Node, SourceCode, TSESTree } from '../syntax/ast.js';
import { isFunction } from '../syntax/functions.js';
import { keyOf } from '../syntax/keys.js';
import { perFile } from '../syntax/per-file.js';
import { type Binding, bindingOf } from '../syntax/references.js';
import { innermost } from '../syntax/transparent.js';
import { USE_HINT } from './by-use.js';
import type { Evaluator } from './evaluator.js';
import { evaluateAwait, evaluateCall } from './inference/calls.js';
import { factsOfFunction } from './inference/facts.js';
import { functionBehind } from './inference/timing.js';
import { ownMemberOf, evaluateFunction } from './inference/functions.js';
import { LITERAL_HINT } from './inference/literals.js';
import { evaluateBinding } from './inference/variables.js';
import { isSupabaseClient, SUPABASE_HINT } from './libraries/supabase-client.js';
import { SUPABASE_CLIENT } from './libraries/supabase.js';
import { LIBRARY_HINT, moduleLoadedBy, evaluateModule } from './modules.js';
import { configuredSourcesOf } from './settings.js';
import { typesOf } from './types/type-info.js';

/** Past this many steps from an expression to its source, the answer is "unknown". It protects the call stack. */
const MAX_STEPS = 200;

const HINTS = [LIBRARY_HINT, USE_HINT, SUPABASE_HINT, LITERAL_HINT];

/** Says which expressions of one file are results, or lead to them. */
export class Recognizer implements Evaluator {
  readonly sourceCode: SourceCode;
  /** False for most files, by a look at their text alone. */
  readonly mayFindResults: boolean;
  private readonly answers = new Map<Node | Binding | string, AbstractValue | undefined>();
  private readonly facts = new Map<Node, FunctionFacts | undefined>();
  private steps = 0;

  constructor(readonly context: Context) {
    this.sourceCode = context.sourceCode;
    this.mayFindResults =
      configuredSourcesOf(context).length > 0 ||
      typesOf(this.sourceCode) !== undefined ||
      HINTS.some((hint) => hint.test(this.sourceCode.text));
  }

  resultValueOf(node: Node): AbstractValue | undefined {
    const evaluated = this.mayFindResults ? this.evaluate(node) : undefined;
    return resultsIn(evaluated).length > 0 ? evaluated : undefined;
  }

  readonly evaluate = (node: Node): AbstractValue | undefined => {
    const inner = innermost(node);
    if (inner.type !== 'Identifier') return this.once(inner, () => this.compute(inner));
    const binding = bindingOf(inner, this.sourceCode);
    return binding && this.once(binding, () => evaluateBinding(binding, this));
  };

  factsOf(callee: Node): FunctionFacts | undefined {
    const fn = functionBehind(callee, this.sourceCode);
    if (!fn || this.facts.has(fn) || this.steps >= MAX_STEPS) return fn && this.facts.get(fn);
    this.facts.set(fn, undefined);
    this.steps++;
    this.facts.set(fn, factsOfFunction(fn, this));
    this.steps--;
    return this.facts.get(fn);
  }

  module(name: string): AbstractValue | undefined {
    return this.once(name, () => evaluateModule(name, this.context));
  }

  member(node: Node, key: string): AbstractValue | undefined {
    const owner = this.evaluate(node);
    if (owner) return memberOf(owner, key);
    const service = key === 'default' ? undefined : memberOf(SUPABASE_CLIENT, key);
    return service && isSupabaseClient(node, this.sourceCode) ? service : undefined;
  }

  private once(key: Node | Binding | string, compute: () => AbstractValue | undefined): AbstractValue | undefined {
    if (this.answers.has(key) || this.steps >= MAX_STEPS) return this.answers.get(key);
    // Whatever depends on itself finds "unknown".
    this.answers.set(key, undefined);
    this.steps++;
    const answer = compute();
    this.steps--;
    this.answers.set(key, answer);
    return answer;
  }

  private compute(node: Node): AbstractValue | undefined {
    if (isFunction(node)) return evaluateFunction(node, this.evaluate, this.sourceCode);
    switch (node.type) {
      case 'CallExpression':
        return evaluateCall(node, this);
      case 'AwaitExpression':
        return evaluateAwait(node, this);
      case 'ImportExpression': {
        const module = this.module(moduleLoadedBy(node, this.sourceCode) ?? '');
        return module && promise(module);
      }
      case 'MemberExpression':
        return this.memberAccess(node);
      case 'ConditionalExpression':
        return oneOf([this.evaluate(node.consequent), this.evaluate(node.alternate)]);
      case 'LogicalExpression':
        return oneOf([node.operator === '&&' ? undefined : this.evaluate(node.left), this.evaluate(node.right)]);
      case 'SequenceExpression':
        return this.evaluate(node.expressions.at(-1)!);
      case 'ArrayExpression':
        return this.arrayLiteral(node);
      case 'ObjectExpression':
        return this.objectLiteral(node);
      default:
        return undefined;
    }
  }

  private memberAccess(node: TSESTree.MemberExpression): AbstractValue | undefined {
    const own = node.object.type === 'ThisExpression' ? ownMemberOf(node) : undefined;
    const declared = own && this.evaluate(own);
    // A field that holds a promise may since have been replaced or read.
    if (declared?.kind === 'function' || declared?.kind === 'object') return declared;
    const key = keyOf(node);
    return key === undefined ? undefined : this.member(node.object, key);
  }

  private arrayLiteral({ elements }: TSESTree.ArrayExpression): AbstractValue | undefined {
    const firstSpread = elements.findIndex((element) => element?.type === 'SpreadElement');
    const placed = firstSpread < 0 ? elements : elements.slice(0, firstSpread);
    const items = placed.map((element) => (element ? this.resultValueOf(element) : undefined));
    const each = oneOf(
      elements.slice(placed.length).map((element) => {
        if (element?.type !== 'SpreadElement') return element ? this.resultValueOf(element) : undefined;
        const spread = this.resultValueOf(element.argument);
        return spread?.kind === 'list' ? itemOf(spread) : undefined;
      }),
    );
    return each || items.some(Boolean) ? { kind: 'list', items, each } : undefined;
  }

  private objectLiteral({ properties }: TSESTree.ObjectExpression): AbstractValue | undefined {
    const methods = properties.flatMap((property) => {
      if (property.type !== 'Property' || property.kind !== 'init') return [];
      const [key, value] = [keyOf(property), this.evaluate(property.value)];
      return key !== undefined && value?.kind === 'function' ? [[key, value] as const] : [];
    });
    return methods.length > 0 ? object(Object.fromEntries(methods)) : undefined;
  }
}

const recognizerFor = perFile((_sourceCode, context: Context) => new Recognizer(context));

export function recognizerOf(context: Context): Recognizer {
  return recognizerFor(context.sourceCode, context);
}
