// Suggestions that call the runtime. There are none where it is not installed.
import { type Edit, insertAt } from '../../edits/edit.js';
import { importRuntime } from '../../edits/import.js';
import { keyFor } from '../../model/shapes.js';
import { runtimeExports } from '../../project/runtime-access.js';
import { exportNamedBy } from '../../recognition/modules.js';
import type { Context, Node } from '../../syntax/ast.js';
import { bindingOf, isUnusedName } from '../../syntax/references.js';
import { innermost } from '../../syntax/transparent.js';
import type { LostError } from '../faults.js';
import { replace } from './small-edits.js';

/** `await safeAwait(work)` to `await ignoreErrors(work)`; any other promise is wrapped as it is. */
export function ignoreOnPurpose(dropped: Node, context: Context): Edit[] | undefined {
  if (dropped.type !== 'AwaitExpression' || !runtimeExports('ignoreErrors', dropped, context)) return undefined;
  const work = innermost(dropped.argument);
  const callee = work.type === 'CallExpression' && work.arguments.length === 1 ? work.callee : undefined;
  const imported = callee && exportNamedBy(callee, context.sourceCode);
  if (!callee || imported?.module !== 'errslot' || imported.name !== 'safeAwait')
    return wrapIn('ignoreErrors', dropped.argument, context);

  // An import that is left with no use would be the next linter's complaint.
  const binding = callee.type === 'Identifier' ? bindingOf(callee, context.sourceCode) : undefined;
  const specifier = binding?.references.length === 1 ? binding.defs[0]?.node : undefined;
  if (specifier?.type === 'ImportSpecifier' && isUnusedName('ignoreErrors', dropped, context.sourceCode))
    return [replace(specifier, 'ignoreErrors'), replace(callee, 'ignoreErrors')];
  const runtime = importRuntime(context, dropped, ['ignoreErrors']);
  return runtime.resolved ? [...runtime.edits, replace(callee, runtime.names.ignoreErrors)] : undefined;
}

/** `const [, row] = result` to `const row = unwrapOr(result, undefined)`. */
export function takeValueOrNothing({ site, result }: LostError, context: Context): Edit[] | undefined {
  const pattern = site?.target;
  const declarator = pattern?.parent;
  if (pattern?.type !== 'ArrayPattern' || declarator?.type !== 'VariableDeclarator' || !declarator.init)
    return undefined;
  const [, name, ...more] = pattern.elements;
  const isPlain = name?.type === 'Identifier' && more.length === 0 && !pattern.typeAnnotation;
  // A variable that is never used would stay so, and an error that is read somewhere is still needed.
  const isNeeded = site!.error && bindingOf(site!.error, context.sourceCode)?.references.length !== 1;
  if (!isPlain || isNeeded || keyFor('error', result.shape) !== '0' || result.isPartial) return undefined;
  const wrapping = wrapIn('unwrapOr', declarator.init, context, ', undefined');
  return wrapping && [replace(pattern, name.name), ...wrapping];
}

export function throwWhatWasThrown(error: Node, context: Context): Edit[] | undefined {
  return wrapIn('thrownValue', error, context);
}

function wrapIn(name: string, node: Node, context: Context, moreArguments = ''): Edit[] | undefined {
  const runtime = importRuntime(context, node, [name]);
  if (!runtime.resolved || node.type === 'SequenceExpression') return undefined;
  const [start, end] = node.range;
  return [...runtime.edits, insertAt(start, `${runtime.names[name]}(`), insertAt(end, `${moreArguments})`)];
}
