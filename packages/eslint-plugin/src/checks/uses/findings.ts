import {
  awaited,
  type PromiseValue,
  resultsIn,
  type ResultValue,
  type AbstractValue,
} from '../../model/abstract-values.js';
import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { callOf } from '../../syntax/calls.js';
import { addToGroup } from '../../syntax/grouping.js';
import { entriesOf } from '../../syntax/patterns.js';
import { isDereferenced, targetOf } from '../../syntax/positions.js';
import { encloses } from '../../syntax/ordered.js';
import { innermost, outermost } from '../../syntax/transparent.js';
import type { Fault } from '../faults.js';
import { isForeignKey, isMisreadWhole, misreadWholeOf, swapOf, unknownKeyOf, wrongFormOf } from './misreads.js';
import { addPart, emptySite, type Site, wholeSite } from './sites.js';
import { isChecked } from './value-checks.js';

/** Judges each use of a result: it is a fault, a site for the flow analysis to follow, or fine. */
export class Findings {
  readonly faults: Fault[] = [];
  readonly sites: Site[] = [];
  private readonly unawaitedUses = new Map<Node | undefined, Node[]>();

  constructor(private readonly sourceCode: SourceCode) {}

  discarded(place: Node, evaluated: AbstractValue, how: Fault<'floating'>['how']): void {
    const unread = resultsIn(evaluated).filter(({ isShared }) => !isShared);
    const pointAt = ({ origin }: ResultValue): Node => (origin && encloses(place, origin) ? origin : place);
    const expression = how === 'statement' ? place : undefined;
    const unawaited = unawaitedIn(evaluated);

    if (unawaited && unread[0]) {
      const isList = how === 'statement' && evaluated.kind === 'list';
      const [result] = unread;
      const floating = { kind: 'floating', node: pointAt(result), origin: result.origin, result } as const;
      this.faults.push({ ...floating, how: isList ? 'list' : how, isLazy: !!unawaited.isLazy, expression });
      return;
    }
    for (const result of unread) {
      const lost = { kind: 'lostError', how: 'dropped', node: pointAt(result), origin: result.origin } as const;
      this.faults.push({ ...lost, result, dropped: expression, isValueChecked: false, exposedReads: [] });
    }
  }

  notAwaited(node: Node, promised: PromiseValue, how: Fault<'notAwaited'>['how']): void {
    const origin = resultsIn(promised)[0]?.origin;
    // All misuses of one promise are mended together.
    addToGroup(this.unawaitedUses, origin, node);
    const uses = this.unawaitedUses.get(origin)!;
    if (uses.length > 1) return;
    this.faults.push({
      kind: 'notAwaited',
      how,
      node,
      origin,
      uses,
      couldWork: how === 'tested' || !!promised.isPartial,
    });
  }

  tested(node: Node, evaluated: AbstractValue): void {
    if (evaluated.kind === 'promise' && !evaluated.mayBeSync) return this.notAwaited(node, evaluated, 'tested');
    const result = evaluated.kind === 'promise' ? evaluated.of : evaluated;
    // Whether a variable is set at all is for the flow analysis to say.
    if (result.kind !== 'result' || result.isPartial || innermost(node).type === 'Identifier') return;
    this.faults.push({ kind: 'wholeTested', node, origin: result.origin, shape: result.shape });
  }

  /** The result is returned to `filter` or its like, which asks only whether it is truthy. */
  testedByCaller(node: Node, evaluated: AbstractValue): void {
    const result = awaited(evaluated);
    if (result.kind !== 'result' || result.isPartial || result.isShared) return;
    this.faults.push({ kind: 'wholeTested', node, origin: result.origin, shape: result.shape });
  }

  /** A promise of a result, or a result, goes to code that takes whatever it resolves with for a success. */
  takenForSuccess(node: Node, evaluated: AbstractValue, taker: string): void {
    const [result] = resultsIn(evaluated);
    const origin = result?.origin && encloses(node, result.origin) ? result.origin : node;
    if (result && !result.isShared) this.faults.push({ kind: 'takenForSuccess', node: origin, origin, taker });
  }

  noSuchMethod(member: TSESTree.MemberExpression, method: string): void {
    this.faults.push({ kind: 'noSuchMethod', node: member.property, origin: callOf(member), method });
  }

  kept(name: TSESTree.Identifier, result: ResultValue): void {
    if (!result.isShared) this.sites.push(wholeSite(name, result));
  }

  destructured(pattern: TSESTree.ArrayPattern | TSESTree.ObjectPattern, result: ResultValue): void {
    const site = emptySite(pattern, result);
    for (const [key, entry] of entriesOf(pattern)) addPart(site, key, entry);
    const wrongForm = wrongFormOf(pattern, result);
    const misread = result.isPartial
      ? undefined
      : (wrongForm ?? unknownKeyOf(pattern, result) ?? swapOf(site, this.sourceCode));
    if (misread) this.faults.push(misread);
    if (!wrongForm && !result.isShared) this.sites.push(site);
  }

  indexed(member: TSESTree.MemberExpression, key: string, result: ResultValue): void {
    const { shape, origin, isPartial, isShared } = result;
    if (isForeignKey(key, shape)) {
      if (!isPartial) this.faults.push({ kind: 'wrongForm', node: member.property, origin, shape });
      return;
    }
    // A variable is for the flow analysis to judge.
    const isDirect = innermost(member.object).type !== 'Identifier';
    if (isDirect && !isPartial && isMisreadWhole(member.object, result))
      this.faults.push(misreadWholeOf(member.object, result));
    if (isShared || !shape.roles.has(key)) return;

    const target = targetOf(member);
    if (target?.type === 'Identifier' && outermost(member).parent?.type === 'VariableDeclarator') {
      const site = emptySite(target, result);
      addPart(site, key, target);
      this.sites.push(site);
    } else if (shape.roles.get(key) === 'value') {
      const node = member.property;
      const isValueChecked = isChecked(member, shape.failedValue === 'emptyFields', this.sourceCode);
      const exposedReads = [member];
      this.faults.push({ kind: 'lostError', how: 'elided', node, origin, result, isValueChecked, exposedReads });
      if (isDereferenced(member) && (shape.failedValue === 'undefined' || shape.failedValue === 'null')) {
        this.faults.push({
          kind: 'uncheckedValue',
          how: 'dereferenced',
          node: member,
          origin,
          hasFailed: false,
          error: undefined,
        });
      }
    }
  }
}

function unawaitedIn(evaluated: AbstractValue | undefined): PromiseValue | undefined {
  if (evaluated?.kind === 'list') return [...evaluated.items, evaluated.each].map(unawaitedIn).find(Boolean);
  return evaluated?.kind === 'promise' && !evaluated.mayBeSync ? evaluated : undefined;
}
