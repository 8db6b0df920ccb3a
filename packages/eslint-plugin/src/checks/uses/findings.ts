import { type PromiseValue, resultsIn, type ResultValue, type AbstractValue } from '../../model/abstract-values.js';
import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { addToGroup } from '../../syntax/grouping.js';
import { entriesOf } from '../../syntax/patterns.js';
import { isDereferenced, targetOf } from '../../syntax/positions.js';
import { contains } from '../../syntax/roots.js';
import { innermost, outermost } from '../../syntax/transparent.js';
import type { Fault } from '../faults.js';
import { isForeignKey, swapOf, wrongFormOf } from './misreads.js';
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
    const pointAt = ({ origin }: ResultValue): Node => (origin && contains(place, origin) ? origin : place);
    const expression = how === 'statement' ? place : undefined;
    const unawaited = unawaitedIn(evaluated);

    if (unawaited && unread[0]) {
      const isList = how === 'statement' && evaluated.kind === 'list';
      const { origin } = unread[0];
      const floating = { kind: 'floating', node: pointAt(unread[0]), origin, isLazy: !!unawaited.isLazy } as const;
      this.faults.push({ ...floating, how: isList ? 'list' : how, expression });
      return;
    }
    for (const result of unread) {
      const { origin, shape } = result;
      const dropped = evaluated.kind === 'result' || evaluated.kind === 'promise' ? expression : undefined;
      this.faults.push({
        kind: 'lostError',
        how: 'dropped',
        node: pointAt(result),
        origin,
        shape,
        dropped,
        isValueChecked: false,
      });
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

  kept(name: TSESTree.Identifier, result: ResultValue): void {
    if (!result.isShared) this.sites.push(wholeSite(name, result));
  }

  destructured(pattern: TSESTree.ArrayPattern | TSESTree.ObjectPattern, result: ResultValue): void {
    const site = emptySite(pattern, result);
    for (const [key, entry] of entriesOf(pattern)) addPart(site, key, entry);
    const wrongForm = wrongFormOf(pattern, result);
    const misread = result.isPartial ? undefined : (wrongForm ?? swapOf(site, this.sourceCode));
    if (misread) this.faults.push(misread);
    if (!wrongForm && !result.isShared) this.sites.push(site);
  }

  indexed(member: TSESTree.MemberExpression, key: string, result: ResultValue): void {
    const { shape, origin, isPartial, isShared } = result;
    if (isForeignKey(key, shape)) {
      if (!isPartial) this.faults.push({ kind: 'wrongForm', node: member.property, origin, shape });
      return;
    }
    if (isShared || !shape.roles.has(key)) return;

    const target = targetOf(member);
    if (target?.type === 'Identifier' && outermost(member).parent?.type === 'VariableDeclarator') {
      const site = emptySite(target, result);
      addPart(site, key, target);
      this.sites.push(site);
    } else if (shape.roles.get(key) === 'value') {
      const node = member.property;
      const isValueChecked = isChecked(member, shape.failedValue === 'emptyFields', this.sourceCode);
      this.faults.push({ kind: 'lostError', how: 'elided', node, origin, shape, isValueChecked });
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
