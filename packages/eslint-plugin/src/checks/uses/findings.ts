import { type PromiseYield, resultsIn, type ResultYield, type Yield } from '../../model/abstract-values.js';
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

  discarded(place: Node, yielded: Yield, how: Fault<'floating'>['how']): void {
    const owed = resultsIn(yielded).filter(({ isShared }) => !isShared);
    const pointAt = ({ origin }: ResultYield): Node => (origin && contains(place, origin) ? origin : place);
    const expression = how === 'statement' ? place : undefined;
    const unawaited = unawaitedIn(yielded);

    if (unawaited && owed[0]) {
      const isList = how === 'statement' && yielded.kind === 'list';
      const { origin } = owed[0];
      const floating = { kind: 'floating', node: pointAt(owed[0]), origin, isLazy: !!unawaited.isLazy } as const;
      this.faults.push({ ...floating, how: isList ? 'list' : how, expression });
      return;
    }
    for (const result of owed) {
      const { origin, shape } = result;
      const dropped = yielded.kind === 'result' || yielded.kind === 'promise' ? expression : undefined;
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

  notAwaited(node: Node, promised: PromiseYield, how: Fault<'notAwaited'>['how']): void {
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

  tested(node: Node, yielded: Yield): void {
    if (yielded.kind === 'promise' && !yielded.mayBeSync) return this.notAwaited(node, yielded, 'tested');
    const result = yielded.kind === 'promise' ? yielded.of : yielded;
    // Whether a variable is set at all is for the flow analysis to say.
    if (result.kind !== 'result' || result.isPartial || innermost(node).type === 'Identifier') return;
    this.faults.push({ kind: 'wholeTested', node, origin: result.origin, shape: result.shape });
  }

  kept(name: TSESTree.Identifier, result: ResultYield): void {
    if (!result.isShared) this.sites.push(wholeSite(name, result));
  }

  destructured(pattern: TSESTree.ArrayPattern | TSESTree.ObjectPattern, result: ResultYield): void {
    const site = emptySite(pattern, result);
    for (const [key, entry] of entriesOf(pattern)) addPart(site, key, entry);
    const wrongForm = wrongFormOf(pattern, result);
    const misread = result.isPartial ? undefined : (wrongForm ?? swapOf(site, this.sourceCode));
    if (misread) this.faults.push(misread);
    if (!wrongForm && !result.isShared) this.sites.push(site);
  }

  indexed(member: TSESTree.MemberExpression, key: string, result: ResultYield): void {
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
      const isValueChecked = isChecked(member, shape.failedValue === 'hollow', this.sourceCode);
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

function unawaitedIn(yielded: Yield | undefined): PromiseYield | undefined {
  if (yielded?.kind === 'list') return [...yielded.items, yielded.each].map(unawaitedIn).find(Boolean);
  return yielded?.kind === 'promise' && !yielded.mayBeSync ? yielded : undefined;
}
