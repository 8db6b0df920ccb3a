import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { groupBy } from '../../syntax/grouping.js';
import { keyOf } from '../../syntax/keys.js';
import { nodeIndexOf } from '../../syntax/node-index.js';
import { perFile } from '../../syntax/per-file.js';
import { isGlobal } from '../../syntax/references.js';
import { flowRootOf } from '../../syntax/roots.js';
import { innermost } from '../../syntax/transparent.js';

/** Only these are known to take a `cause`. An AggregateError already keeps its errors. */
const BUILT_IN_ERROR = /^(?:Eval|Range|Reference|Syntax|Type|URI)?Error$/;

const causelessOf = perFile((sourceCode) => {
  const thrown = nodeIndexOf(sourceCode).throws.map(({ argument }) => innermost(argument));
  const causeless = thrown
    .filter((node) => node.type === 'NewExpression')
    .filter((node) => lacksCause(node, sourceCode));
  return groupBy(causeless, flowRootOf);
});

/** The `new Error(…)` of each `throw` in `root` that surely has no cause. */
export function errorsThrownIn(root: Node, sourceCode: SourceCode): readonly TSESTree.NewExpression[] {
  return causelessOf(sourceCode).get(root) ?? [];
}

function lacksCause({ callee, arguments: given }: TSESTree.NewExpression, sourceCode: SourceCode): boolean {
  if (callee.type !== 'Identifier' || !BUILT_IN_ERROR.test(callee.name) || !isGlobal(callee, sourceCode)) return false;
  if (given.some(({ type }) => type === 'SpreadElement')) return false;
  const options = given[1];
  if (!options) return true;
  if (options.type !== 'ObjectExpression') return false;
  return options.properties.every((entry) => entry.type === 'Property' && (keyOf(entry) ?? 'cause') !== 'cause');
}
