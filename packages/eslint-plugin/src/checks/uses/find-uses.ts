import {
  asFunction,
  awaited,
  itemOf,
  type ListValue,
  memberOf,
  type AbstractValue,
} from '../../model/abstract-values.js';
import { takingReadsOf } from '../../recognition/inference/variables.js';
import type { Recognizer } from '../../recognition/recognizer.js';
import type { Node, TSESTree } from '../../syntax/ast.js';
import { callTaking, lastNameOf, memberAccessOn, methodCallOn } from '../../syntax/calls.js';
import { isTruthTested } from '../../syntax/conditions.js';
import { isFunction } from '../../syntax/functions.js';
import { keyOf } from '../../syntax/keys.js';
import { nodeIndexOf } from '../../syntax/node-index.js';
import { entriesOf, withoutDefault } from '../../syntax/patterns.js';
import { isDiscarded, isPattern, isVoided, targetOf } from '../../syntax/positions.js';
import { type Binding, bindingOf } from '../../syntax/references.js';
import { outermost } from '../../syntax/transparent.js';
import { isSeenOutside } from '../../syntax/visibility.js';
import { Findings } from './findings.js';
import { outermostHolderOf } from './outermost-holder.js';
import { continuesKept, judgePromiseMember } from './promise-members.js';
import { judgeGivenTo, judgeMutation } from './rejection-readers.js';
import { judgeReturned } from './returned-results.js';

/** Follows each result from the call that makes it to where it is dropped, misused, handed on or put in variables. */
export function findUses(recognizer: Recognizer): Findings {
  const follower = new Follower(recognizer);
  const { producers, taggedTemplates } = nodeIndexOf(recognizer.sourceCode);
  for (const node of [...producers, ...taggedTemplates]) follower.start(node);
  return follower.findings;
}

/** What the reads of a variable do with it. */
interface Fate {
  readonly isWaitedFor: boolean;
  readonly isUnused: boolean;
}

class Follower {
  readonly findings: Findings;
  private readonly visited = new Set<Node>();
  private readonly fates = new Map<Binding, Fate>();
  private readonly pending: Node[] = [];

  constructor(private readonly recognizer: Recognizer) {
    this.findings = new Findings(recognizer.sourceCode);
  }

  start(producer: Node): void {
    const { recognizer } = this;
    if (producer.type === 'CallExpression' && lastNameOf(producer.callee) === 'forEach' && producer.arguments[0]) {
      const returned = asFunction(recognizer.evaluate(producer.arguments[0]))?.returns;
      if (returned) this.findings.discarded(producer.arguments[0], returned, 'callback');
    }
    if (producer.type === 'CallExpression') judgeMutation(producer, recognizer, this.findings);
    if (recognizer.resultValueOf(producer)) this.pending.push(producer);

    for (let next = this.pending.pop(); next; next = this.pending.pop()) {
      const node = outermostHolderOf(next, recognizer, this.visited);
      const evaluated = node && recognizer.resultValueOf(node);
      if (node && evaluated) this.use(node, evaluated);
    }
  }

  private use(node: Node, evaluated: AbstractValue): void {
    const parent = node.parent!;
    const target = targetOf(node);
    const member = memberAccessOn(node);
    const callee = callTaking(node)?.callee;

    if (isDiscarded(node) || (isVoided(node) && evaluated.kind === 'promise' && evaluated.isLazy)) {
      if (!continuesKept(node, this.recognizer)) this.findings.discarded(node, evaluated, 'statement');
    } else if (target) {
      // The value of `(x = result)` goes somewhere else as well.
      if (parent.type === 'VariableDeclarator' || isDiscarded(parent)) this.bind(target, evaluated, node);
    } else if (member) {
      this.access(node, member, evaluated);
    } else if (parent.type === 'ForOfStatement' && parent.right === node && evaluated.kind === 'list') {
      const item = itemOf(evaluated);
      const left = parent.left.type === 'VariableDeclaration' ? parent.left.declarations[0].id : parent.left;
      if (item) this.bind(left, parent.await ? awaited(item) : item, undefined);
    } else if (isTruthTested(node) && !evaluated.isPartial) {
      this.findings.tested(node, evaluated);
    } else if (callee?.type === 'MemberExpression' && keyOf(callee) === 'push' && callee.object.type === 'Identifier') {
      const list = this.recognizer.resultValueOf(callee.object);
      if (list) this.bindName(callee.object, list);
    } else if (parent.type === 'SpreadElement') {
      if (evaluated.kind === 'promise' && !evaluated.mayBeSync) this.findings.notAwaited(node, evaluated, 'spread');
    } else if (callee) {
      judgeGivenTo(node, evaluated, this.findings, this.recognizer.sourceCode);
    } else {
      judgeReturned(node, evaluated, this.findings, this.recognizer.sourceCode);
    }
  }

  private access(node: Node, member: TSESTree.MemberExpression, evaluated: AbstractValue): void {
    const step = methodCallOn(node);
    const key = keyOf(member);
    if (key === undefined) return;

    if (evaluated.kind === 'list') {
      const item = step && /^(?:map|flatMap|forEach)$/.test(key) ? itemOf(evaluated) : undefined;
      const [callback] = step?.call.arguments ?? [];
      if (item && isFunction(callback) && callback.params.length < 3 && callback.params[0]) {
        this.bind(callback.params[0], item, undefined);
      }
    } else if (evaluated.kind === 'promise' && (key in Promise.prototype || !evaluated.mayBeSync)) {
      const [callback] = step?.name === 'then' ? step.call.arguments : [];
      if (isFunction(callback) && callback.params[0]) this.bind(callback.params[0], evaluated.of, undefined);
      else judgePromiseMember(member, key, evaluated, this.findings, this.recognizer);
    } else {
      const result = awaited(evaluated);
      if (result.kind === 'result') this.findings.indexed(member, key, result);
    }
  }

  /** `source` is the expression on the right, where there is one that an `await` could go before. */
  private bind(entry: Node, evaluated: AbstractValue, source: Node | undefined): void {
    const target = withoutDefault(entry);
    if (target.type === 'Identifier') this.bindName(target, evaluated);
    if (!isPattern(target)) return;

    if (evaluated.kind === 'list') this.bindItems(target, evaluated);
    else if (evaluated.kind === 'result') this.findings.destructured(target, evaluated);
    else if (evaluated.kind !== 'promise') return;
    else if (evaluated.mayBeSync) this.bind(target, awaited(evaluated), source);
    else if (!entriesOf(target).some(([key]) => key !== undefined && key in Promise.prototype)) {
      this.findings.notAwaited(source ?? target, evaluated, 'destructured');
    }
  }

  private bindName(name: TSESTree.Identifier, evaluated: AbstractValue): void {
    const binding = bindingOf(name, this.recognizer.sourceCode);
    if (!binding) return;
    const { isWaitedFor, isUnused } = this.followVariable(name, binding);
    const held = evaluated.kind === 'promise' && evaluated.mayBeSync && !isWaitedFor ? awaited(evaluated) : evaluated;
    if (held.kind === 'result') this.findings.kept(name, held);
    else if (isUnused) this.findings.discarded(name, held, 'variable');
  }

  private bindItems(pattern: TSESTree.ArrayPattern | TSESTree.ObjectPattern, list: ListValue): void {
    const entries = entriesOf(pattern);
    for (const [key, entry] of entries) {
      // Only `safeSettled` gives a list that is read by name.
      const item = key === undefined || key === 'length' ? undefined : (memberOf(list, key) ?? list.each);
      if (item) this.bind(entry, item, undefined);
    }
    const taken = new Set(entries.map(([key]) => key));
    if (taken.has(undefined)) return;
    const source = pattern.parent;
    list.items.forEach((item, index) => {
      if (item && !taken.has(String(index))) this.findings.discarded(source, item, 'list');
    });
  }

  private followVariable(name: TSESTree.Identifier, binding: Binding): Fate {
    let fate = this.fates.get(binding);
    if (fate) return fate;
    const reads = takingReadsOf(binding);
    fate = {
      isWaitedFor: reads.some(
        (read) => outermost(read).parent?.type === 'AwaitExpression' || methodCallOn(read)?.name === 'then',
      ),
      isUnused:
        reads.length === 0 &&
        !isNamedInType(binding) &&
        !name.name.startsWith('_') &&
        !isSeenOutside(binding, this.recognizer.context),
    };
    this.fates.set(binding, fate);
    if (this.recognizer.resultValueOf(name)) for (const read of reads.reverse()) this.pending.push(read);
    return fate;
  }
}

/** `QueryData<typeof query>` needs the query only for its type. */
function isNamedInType({ references }: Binding): boolean {
  return references.some(({ identifier }) => identifier.parent?.type === 'TSTypeQuery');
}
