import { type AbstractValue, memberOf, type ObjectValue, promise, resultsIn } from '../model/abstract-values.js';
import type { FunctionFacts } from '../model/function-facts.js';
import type { Node, ParsedModule, SourceCode, TSESTree } from '../syntax/ast.js';
import { isFunction } from '../syntax/functions.js';
import { keyOf } from '../syntax/keys.js';
import { type Binding, bindingOf } from '../syntax/references.js';
import { innermost } from '../syntax/transparent.js';
import type { Evaluator } from './evaluator.js';
import { type ModuleView, valueOfFound } from './imports/module-view.js';
import { DEFAULT_EXPORT, type Outline, outlineOf, WHOLE_MODULE } from './imports/outline.js';
import { evaluateAwait, evaluateCall, evaluateNew } from './inference/calls.js';
import { evaluateClass, evaluateThis } from './inference/classes.js';
import { commonJsExportsOf } from './inference/common-js.js';
import { evaluateFunction, evaluateSignature } from './inference/functions.js';
import { evaluateArrayLiteral, evaluateObjectLiteral } from './inference/objects.js';
import { isOwnObject, oneOfKnown, sourceObject, withoutResults } from './inference/source-values.js';
import { evaluateBinding } from './inference/variables.js';
import { isSupabaseClient } from './libraries/supabase-client.js';
import { SUPABASE_CLIENT } from './libraries/supabase.js';
import { type Imported, moduleLoadedBy } from './modules.js';
import { ANY_ITEM } from './written-types/collections.js';
import { evaluateWrittenType } from './written-types/evaluate-type.js';
import type { BoundType } from './written-types/expand.js';
import { annotatedType } from './written-types/written-type.js';

/** Says what the expressions of one parsed module evaluate to. It is the same for the linted file and for an import. */
export class ModuleEvaluator implements Evaluator, ModuleView {
  readonly sourceCode: SourceCode;
  private readonly answers = new Map<unknown, unknown>();
  private steps = 0;

  /** Past `maxSteps` from an expression to its source, the answer is "unknown". That protects the call stack. */
  constructor(
    readonly parsed: ParsedModule,
    readonly find: ModuleView['find'],
    private readonly maxSteps: number,
  ) {
    this.sourceCode = parsed.sourceCode;
  }

  get outline(): Outline {
    return outlineOf(this.sourceCode);
  }

  readonly evaluate = (node: Node): AbstractValue | undefined => {
    const inner = innermost(node);
    const evaluated =
      inner.type === 'Identifier'
        ? this.variable(bindingOf(inner, this.sourceCode))
        : this.once(inner, () => this.compute(inner));
    if (node.type !== 'TSAsExpression' && node.type !== 'TSTypeAssertion') return evaluated;
    const isStandIn = inner.type === 'ObjectExpression' && inner.properties.length === 0;
    return evaluated && !isStandIn ? evaluated : (withoutResults(this.evaluateType(node.typeAnnotation)) ?? evaluated);
  };

  resultValueOf(node: Node): AbstractValue | undefined {
    const evaluated = this.evaluate(node);
    return resultsIn(evaluated).length > 0 ? evaluated : undefined;
  }

  member(node: Node, key: string): AbstractValue | undefined {
    const owner = this.evaluate(node);
    const found = owner && memberOf(owner, key);
    if (found || (owner && !isOwnObject(owner))) return found;
    const service = key === 'default' ? undefined : memberOf(SUPABASE_CLIENT, key);
    return service && isSupabaseClient(node, this.sourceCode) ? service : undefined;
  }

  factsOf(callee: Node): FunctionFacts | undefined {
    const evaluated = this.evaluate(callee);
    return evaluated?.isPartial ? undefined : evaluated?.facts;
  }

  imported(imported: Imported): AbstractValue | undefined {
    return this.once(`${imported.name} ${imported.module}`, () => valueOfFound(this.find(imported)));
  }

  valueOf(local: string): AbstractValue | undefined {
    const { ast, scopeManager } = this.sourceCode;
    if (local === WHOLE_MODULE) return commonJsExportsOf(this);
    if (local === DEFAULT_EXPORT) {
      const statement = ast.body.findLast((each) => each.type === 'ExportDefaultDeclaration');
      return statement && this.evaluate(statement.declaration);
    }
    const [outermostScope, moduleScope] = scopeManager?.scopes ?? [];
    const own = moduleScope?.block.type === 'Program' ? moduleScope.set.get(local) : undefined;
    return this.variable(own ?? outermostScope?.set.get(local));
  }

  typeOf(annotation: Node): BoundType {
    return { type: annotatedType(annotation, this.sourceCode), view: this, given: [] };
  }

  evaluateType(annotation: Node | null | undefined): AbstractValue | undefined {
    return annotation ? this.once(annotation, () => evaluateWrittenType(this.typeOf(annotation))) : undefined;
  }

  objectWith(find: (key: string) => AbstractValue | undefined): ObjectValue {
    const members = new Map<unknown, unknown>();
    return sourceObject((key) => this.once(key, () => find(key), members));
  }

  lazily<T>(compute: () => T): () => T | undefined {
    return () => this.once(compute, compute);
  }

  private variable(binding: Binding | undefined): AbstractValue | undefined {
    return binding && this.once(binding, () => evaluateBinding(binding, this));
  }

  once<T>(key: unknown, compute: () => T, answers = this.answers): T | undefined {
    if (answers.has(key) || this.steps >= this.maxSteps) return answers.get(key) as T | undefined;
    // Whatever depends on itself finds "unknown".
    answers.set(key, undefined);
    this.steps++;
    const answer = compute();
    this.steps--;
    answers.set(key, answer);
    return answer;
  }

  private compute(node: Node): AbstractValue | undefined {
    if (isFunction(node)) return evaluateFunction(node, this);
    switch (node.type) {
      case 'TSDeclareFunction':
      case 'TSEmptyBodyFunctionExpression':
        return evaluateSignature(node, this);
      case 'ClassDeclaration':
      case 'ClassExpression':
        return evaluateClass(node, this);
      case 'ThisExpression':
      case 'Super':
        return evaluateThis(node, this);
      case 'CallExpression':
      case 'TaggedTemplateExpression':
        return evaluateCall(node, this);
      case 'NewExpression':
        return evaluateNew(node, this);
      case 'AwaitExpression':
        return evaluateAwait(node, this);
      case 'ImportExpression': {
        const module = moduleLoadedBy(node, this.sourceCode);
        const loaded = module === undefined ? undefined : this.imported({ module, name: WHOLE_MODULE });
        return loaded && promise(loaded);
      }
      case 'MemberExpression':
        return this.memberAccess(node);
      case 'ConditionalExpression':
        return oneOfKnown([this.evaluate(node.consequent), this.evaluate(node.alternate)]);
      case 'LogicalExpression':
        return oneOfKnown([node.operator === '&&' ? undefined : this.evaluate(node.left), this.evaluate(node.right)]);
      case 'AssignmentExpression':
        // `return (client ??= connect())`.
        return /^(?:\?\?|\|\|)?=$/.test(node.operator) ? withoutResults(this.evaluate(node.right)) : undefined;
      case 'SequenceExpression':
        return this.evaluate(node.expressions.at(-1)!);
      case 'ArrayExpression':
        return evaluateArrayLiteral(node, this);
      case 'ObjectExpression':
        return evaluateObjectLiteral(node, this);
      default:
        return undefined;
    }
  }

  private memberAccess(node: TSESTree.MemberExpression): AbstractValue | undefined {
    const key = node.property.type === 'PrivateIdentifier' ? `#${node.property.name}` : keyOf(node);
    return key === undefined ? this.evaluate(node.object)?.findMember?.(ANY_ITEM) : this.member(node.object, key);
  }
}
