import type { Condition } from '../../flow/graph.js';
import type { Node, SourceCode } from '../../syntax/ast.js';
import { encloses } from '../../syntax/ordered.js';
import { innermost } from '../../syntax/transparent.js';
import type { Call } from './slots.js';

/** Only the last few calls under one condition are kept, so that an edge takes bounded time. */
const MAX_CALLS = 16;
const LONGEST_CONDITION = 120;

/**
 * The conditions under which each call is made. In `if (a) [err] = …; if (a && err) …` no run both makes the call and
 * skips the check, though the graph has such a path.
 */
export class PathConditions {
  private readonly calls = new Map<string, Call[]>();

  constructor(
    calls: readonly Call[],
    root: Node,
    private readonly sourceCode: SourceCode,
  ) {
    for (const call of calls) {
      const declaration = call.slots.find(({ variable }) => variable)?.variable?.binding.defs[0]?.name;
      for (let node = call.site.target; node.parent && node !== root; node = node.parent) {
        const { parent } = node;
        if (declaration && encloses(parent, declaration)) break;
        if (parent.type === 'IfStatement' && parent.test !== node)
          this.add(parent.test, parent.consequent === node, call);
      }
    }
  }

  /** The calls that cannot have been made on a path where `condition` came out this way. */
  ruledOutBy({ node, holds }: Condition): readonly Call[] {
    const key = this.calls.size > 0 ? this.keyOf(node, !holds) : undefined;
    return (key && this.calls.get(key)) || [];
  }

  private add(test: Node, holds: boolean, call: Call): void {
    let node = innermost(test);
    for (; node.type === 'LogicalExpression' && (node.operator === '&&') === holds; node = innermost(node.left)) {
      this.add(node.right, holds, call);
    }
    if (node.type === 'UnaryExpression' && node.operator === '!') return this.add(node.argument, !holds, call);
    const key = this.keyOf(node, holds);
    if (key) this.calls.set(key, [...(this.calls.get(key) ?? []).slice(1 - MAX_CALLS), call]);
  }

  /** A call may answer differently each time, so it is no path condition. */
  private keyOf(node: Node, holds: boolean): string | undefined {
    const [start, end] = innermost(node).range;
    const text = end - start <= LONGEST_CONDITION ? this.sourceCode.text.slice(start, end) : '(';
    return text.includes('(') ? undefined : `${holds} ${text}`;
  }
}
